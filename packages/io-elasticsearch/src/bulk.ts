import { checkOptions, preview, RDDError } from "@rddjs/codec/internal";
import {
  jsonDocument,
  Misfit,
  serverFailure,
  wellFormed,
  type OutputFormat,
  type TaskContext,
} from "@rddjs/io/internal";
import { setTimeout as sleep } from "node:timers/promises";
import {
  BUSY,
  clusterOf,
  describeReason,
  request,
  RETRY_DELAYS_MS,
  type Cluster,
  type IndexOptions,
  type Reason,
} from "./cluster";

interface Outcomes {
  readonly items: readonly { index: { _id: string; status: number; error?: Reason } }[];
}

const MAX_ITEMS = 5000;
const MAX_CHARACTERS = 4 * 2 ** 20;
const MAX_ID_BYTES = 512;
const FAILURES_SHOWN = 3;

/** As JSON, neither line can hold a line break. */
function linesOf(id: string, document: object): string {
  if (id === "" || Buffer.byteLength(wellFormed(id)) > MAX_ID_BYTES)
    throw new Misfit(`its id must be from 1 to ${MAX_ID_BYTES} bytes long`);
  const json = jsonDocument(document, "entries");
  if (!json.startsWith("{")) throw new Misfit("a document must be an object with fields");
  return `{"index":{"_id":${JSON.stringify(id)}}}\n${json}\n`;
}

/** Both lines of a bulk item. */
function itemOf(row: unknown): string {
  const [id, document] = Array.isArray(row) && row.length === 2 ? (row as unknown[]) : [];
  if (["string", "number", "bigint"].includes(typeof id) && typeof document === "object" && document !== null) {
    try {
      return linesOf(String(id), document);
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
      throw new RDDError("INVALID_ROW", `The row ${preview(row)} cannot be indexed: ${error.message}.`);
    }
  }
  throw new RDDError(
    "INVALID_ROW",
    `Expected an [id, document] pair, but the row is ${preview(row)}. Make ids with keyBy.`,
  );
}

/** A class, so that tasks get its fields and find its code in this package. */
export class Bulk<T> implements OutputFormat<T, void> {
  constructor(private readonly cluster: Cluster) {}

  async write(batches: AsyncIterable<T[]>, { signal }: TaskContext): Promise<void> {
    let [items, characters] = [[] as string[], 0];
    const flush = (): Promise<void> =>
      this.send(items, signal).catch((error: unknown) =>
        Promise.reject(serverFailure("write to", this.cluster.server, error)),
      );
    for await (const rows of batches) {
      for (const row of rows) {
        const item = itemOf(row);
        items.push(item);
        characters += item.length;
        if (items.length < MAX_ITEMS && characters < MAX_CHARACTERS) continue;
        await flush();
        [items, characters] = [[], 0];
      }
    }
    await flush();
  }

  /** Makes the documents searchable now. A user who may not ask for that sees them at the index's next refresh. */
  async commit(): Promise<void> {
    await request(this.cluster, "POST", `${this.cluster.index}/_refresh`).catch(() => undefined);
  }

  /** The response has the status 200 whatever became of the items. */
  private async send(items: readonly string[], signal: AbortSignal): Promise<void> {
    const path = `${this.cluster.index}/_bulk?filter_path=items.*._id,items.*.status,items.*.error`;
    for (let attempt = 0; items.length > 0; attempt++) {
      if (attempt > 0) await sleep(RETRY_DELAYS_MS[attempt - 1], undefined, { signal });
      const outcomes = (await request<Outcomes>(this.cluster, "POST", path, items.join(""), signal)).items.map(
        ({ index }) => index,
      );
      const refused = outcomes.filter(
        ({ error, status }) => error && (status !== BUSY || attempt === RETRY_DELAYS_MS.length),
      );
      if (refused.length > 0) {
        const shown = refused
          .slice(0, FAILURES_SHOWN)
          .map(({ _id, error }) => `${preview(_id)} (${describeReason(error)})`);
        throw new Error(
          `${refused.length} of ${items.length} documents in a request were refused, such as ${shown.join(", ")}`,
        );
      }
      items = items.filter((_, i) => outcomes[i].status === BUSY);
    }
  }
}

/**
 * Indexes `[id, document]` pairs, for `rdd.write`. A document replaces any with its id, so a task that runs again
 * adds nothing twice.
 *
 * @example
 * ```ts
 * const books = elasticsearchIndex<{ title: string }>({ url: "http://search.internal:9200", index: "books" });
 * ```
 */
export function elasticsearchIndex<T extends object = object>(
  options: IndexOptions,
): OutputFormat<readonly [id: string | number | bigint, document: T], unknown> {
  checkOptions("elasticsearchIndex", options, ["url", "index", "apiKey"]);
  return new Bulk(clusterOf("elasticsearchIndex", options));
}
