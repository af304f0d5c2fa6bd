import { checkOptions, preview } from "@rddjs/codec/internal";
import { InputError, invalidArgument, serverFailure, type InputFormat, type TaskContext } from "@rddjs/io/internal";
import { clusterOf, describeReason, request, type Cluster, type IndexOptions, type Reason } from "./cluster";
import { MAX_SLICES, MUST_EXIST, planScrolls, type Scroll } from "./scrolls";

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
  /** How many partitions to read. By default, one for each shard. */
  partitions?: number;
}

interface Page {
  readonly _scroll_id?: string;
  readonly timed_out: boolean;
  readonly _shards: {
    readonly total: number;
    readonly successful: number;
    readonly failures?: readonly { reason: Reason }[];
  };
  readonly hits: {
    readonly total: { value: number };
    readonly hits: readonly { _index: string; _id: string; _source?: unknown }[];
  };
}

const PAGE_HITS = 2000;
/** How long the server waits for the next request, and so the longest that a task may spend on one page. */
const KEEP_ALIVE = "10m";

/** A shard that fails or has no copy leaves its hits out of a response that still has the status 200. */
function checkShards({ _shards: { total, successful, failures } }: Page): void {
  if (successful >= total && !failures?.length) return;
  const reason = failures?.length ? `, ${describeReason(failures[0].reason)}` : "";
  throw new Error(`${total - successful} of ${total} shards did not answer${reason}`);
}

/** A class, so that tasks get its fields and find its code in this package. */
export class Search<T> implements InputFormat<[string, T], Scroll[]> {
  constructor(
    private readonly cluster: Cluster,
    private readonly query: object | undefined,
    private readonly partitions: number | undefined,
  ) {}

  splits(): Promise<Scroll[][]> {
    return planScrolls(this.cluster, this.partitions).catch((error: unknown) => {
      throw serverFailure("read from", this.cluster.server, error);
    });
  }

  async *read(scrolls: Scroll[], { signal }: TaskContext): AsyncGenerator<[string, T]> {
    try {
      for (const scroll of scrolls) {
        for await (const hits of this.pages(scroll, signal)) {
          for (const { _index, _id, _source } of hits) {
            if (_source === undefined) {
              const problem = `The index ${preview(_index)} does not keep its documents, since its mapping disables _source.`;
              throw new InputError("INPUT_MALFORMED", `${problem} Read them from where they came.`);
            }
            yield [_id, _source as T];
          }
        }
      }
    } catch (error) {
      throw serverFailure("read from", this.cluster.server, error);
    }
  }

  private async *pages({ shard, slice }: Scroll, signal: AbortSignal): AsyncGenerator<Page["hits"]["hits"]> {
    const { cluster } = this;
    // The request names what the user named, so that an alias keeps its filter and its permissions. A first pass over
    // the shards then drops those of the other indices, before any of them opens a context.
    const only = shard ? `&preference=_shards:${shard.number}&pre_filter_shard_size=1` : "";
    const query = shard ? { bool: { must: this.query, filter: { term: { _index: shard.index } } } } : this.query;
    const path = `${cluster.index}/_search?scroll=${KEEP_ALIVE}&allow_partial_search_results=false&${MUST_EXIST}${only}`;
    let scrollId: string | undefined;
    try {
      let page = await request<Page>(cluster, "POST", path, { query, size: PAGE_HITS, sort: ["_doc"], slice }, signal);
      for (let left = page.hits.total.value; ;) {
        scrollId = page._scroll_id ?? scrollId;
        checkShards(page);
        if (page.timed_out || (page.hits.hits.length === 0 && left > 0))
          throw new Error(`the search ended ${left} documents early`);
        yield page.hits.hits;
        if ((left -= page.hits.hits.length) <= 0) return;
        page = await request<Page>(
          cluster,
          "POST",
          "_search/scroll",
          { scroll: KEEP_ALIVE, scroll_id: scrollId },
          signal,
        );
      }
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
