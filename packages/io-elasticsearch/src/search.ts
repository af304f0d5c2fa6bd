import { checkOptions } from "@rddjs/codec/internal";
import { invalidArgument, serverFailure, type InputFormat, type TaskContext } from "@rddjs/io/internal";
import { clusterOf, describeReason, request, type Cluster, type IndexOptions, type Reason } from "./cluster";

/**
 * Which documents to read.
 *
 * @example
 * ```ts
 * const options: SearchOptions = { url: "http://search.internal:9200", index: "books", query: { term: { year: 1851 } } };
 * ```
 */
export interface SearchOptions extends IndexOptions {
  /** In the query language. By default, every document. */
  query?: object;
  /** The slices of the scroll. By default, one for each shard. */
  partitions?: number;
}

interface Slice {
  readonly id: number;
  readonly max: number;
}

interface Page {
  readonly _scroll_id?: string;
  readonly timed_out: boolean;
  readonly _shards: { readonly failed: number; readonly failures?: readonly { reason: Reason }[] };
  readonly hits: { readonly total: { value: number }; readonly hits: readonly { _id: string; _source: unknown }[] };
}

const PAGE_HITS = 2000;
/** Otherwise a mistyped index, or a pattern that matches none, reads as empty. */
const MUST_EXIST = "ignore_unavailable=false&allow_no_indices=false";
/** How long the server waits for the next request, and so the longest that a task may spend on one page. */
const KEEP_ALIVE = "10m";
/** The servers' own default limit. */
const MAX_SLICES = 1024;

/** A class, so that tasks get its fields and find its code in this package. */
export class Search<T> implements InputFormat<[string, T], Slice> {
  constructor(
    private readonly cluster: Cluster,
    private readonly query: object | undefined,
    private readonly partitions: number | undefined,
  ) {}

  async splits(): Promise<Slice[]> {
    const { cluster } = this;
    try {
      const countShards = async (): Promise<number> =>
        (await request<{ shards: unknown[] }>(cluster, "GET", `${cluster.index}/_search_shards?${MUST_EXIST}`)).shards
          .length;
      const max = this.partitions ?? Math.min(await countShards(), MAX_SLICES);
      return Array.from({ length: max }, (_, id) => ({ id, max }));
    } catch (error) {
      throw serverFailure("read from", cluster.server, error);
    }
  }

  async *read(slice: Slice, { signal }: TaskContext): AsyncGenerator<[string, T]> {
    const { cluster, query } = this;
    // A single slice is refused.
    const search = { query, size: PAGE_HITS, sort: ["_doc"], slice: slice.max > 1 ? slice : undefined };
    let scrollId: string | undefined;
    try {
      let page = await request<Page>(
        cluster,
        "POST",
        `${cluster.index}/_search?scroll=${KEEP_ALIVE}&${MUST_EXIST}`,
        search,
        signal,
      );
      for (let left = page.hits.total.value; ;) {
        scrollId = page._scroll_id ?? scrollId;
        // A shard that fails leaves its hits out of a response that still has the status 200.
        if (page._shards.failed > 0)
          throw new Error(`a shard failed, ${describeReason(page._shards.failures?.[0]?.reason)}`);
        if (page.timed_out || (page.hits.hits.length === 0 && left > 0))
          throw new Error(`the search ended ${left} documents early`);
        for (const { _id, _source } of page.hits.hits) yield [_id, _source as T];
        if ((left -= page.hits.hits.length) <= 0) return;
        page = await request<Page>(
          cluster,
          "POST",
          "_search/scroll",
          { scroll: KEEP_ALIVE, scroll_id: scrollId },
          signal,
        );
      }
    } catch (error) {
      throw serverFailure("read from", cluster.server, error);
    } finally {
      // Otherwise it expires by itself.
      if (scrollId !== undefined)
        await request(cluster, "DELETE", "_search/scroll", { scroll_id: [scrollId] }).catch(() => undefined);
    }
  }
}

/**
 * The `[id, document]` pairs that match a query, for `sc.read`.
 *
 * @example
 * ```ts
 * const books = sc.read(elasticsearchQuery<{ title: string }>({ url: "http://search.internal:9200", index: "books", partitions: 4 }));
 * await books.getNumPartitions(); // => 4
 * ```
 */
export function elasticsearchQuery<T = Record<string, unknown>>(
  options: SearchOptions,
): InputFormat<[string, T], unknown> {
  checkOptions("elasticsearchQuery", options, ["url", "index", "apiKey", "query", "partitions"]);
  const { query, partitions } = options;
  if (query !== undefined && (typeof query !== "object" || query === null))
    throw invalidArgument("elasticsearchQuery", "query must be an object");
  if (partitions !== undefined && !(Number.isInteger(partitions) && partitions >= 1 && partitions <= MAX_SLICES)) {
    throw invalidArgument("elasticsearchQuery", `partitions must be a whole number from 1 to ${MAX_SLICES}`);
  }
  return new Search<T>(clusterOf("elasticsearchQuery", options), query, partitions);
}
