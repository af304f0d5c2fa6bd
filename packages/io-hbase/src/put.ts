import { checkOptions, preview } from "@rddjs/codec/internal";
import { serverFailure, type OutputFormat, type TaskContext } from "@rddjs/io/internal";
import { errorOf, TransientError, RetryPolicy } from "./failures";
import { regionNamed } from "./messages";
import { mutationMaker, type Mutation } from "./mutation";
import { regionOf, Session, type Region } from "./session";
import { tableOf, type Table, type TableOptions } from "./table";

/**
 * A key and its values by `family:qualifier`. Strings are written as UTF-8, and null and undefined are left out.
 *
 * @example
 * ```ts
 * const row: HBaseRow = ["order-1", { "f:total": "9.95", "f:photo": Uint8Array.of(255, 216) }];
 * ```
 */
export type HBaseRow = readonly [
  key: string | Uint8Array,
  values: Readonly<Record<string, string | Uint8Array | null | undefined>>,
];

const MAX_ROWS = 2000;
const MAX_BYTES = 2 * 2 ** 20;

/** Sends mutations to their regions, and finds the regions again when they have moved. */
class Sender {
  private regions: Region[] | undefined;

  constructor(
    private readonly session: Session,
    private readonly signal: AbortSignal,
  ) {}

  async send(mutations: readonly Mutation[]): Promise<void> {
    const unsent = new Set(mutations);
    for (const retries = new RetryPolicy(this.signal); ;) {
      const regions = (this.regions ??= await this.session.regions(this.signal));
      const byRegion = new Map<Region, Mutation[]>();
      for (const mutation of unsent) {
        const region = regionOf(regions, mutation.row);
        if (!byRegion.has(region)) byRegion.set(region, []);
        byRegion.get(region)?.push(mutation);
      }
      try {
        for (const [region, group] of byRegion) {
          await this.sendTo(region, group);
          for (const mutation of group) unsent.delete(mutation);
          retries.reset();
        }
        return;
      } catch (error) {
        this.regions = undefined;
        await retries.backOff(error);
      }
    }
  }

  /** The call succeeds whatever became of its rows. */
  private async sendTo({ name, server }: Region, mutations: readonly Mutation[]): Promise<void> {
    const actions = mutations.map((mutation, index) => ({ index, mutation }));
    const answer = await this.session.to(server).call("Multi", { regions: [{ region: regionNamed(name), actions }] });
    const [{ failure, outcomes }] = answer.regions;
    if (failure !== null) throw errorOf(failure);
    const failed = outcomes.flatMap(({ index, failure }) =>
      failure === null ? [] : [{ index, error: errorOf(failure) }],
    );
    const refused = failed.filter(({ error }) => !(error instanceof TransientError));
    if (refused.length > 0) {
      const [{ index, error }] = refused;
      const example = `${preview(mutations[index].row.toString())} (${error.message})`;
      throw new Error(`${refused.length} of ${mutations.length} rows in a request were refused, such as ${example}`);
    }
    if (failed.length > 0) throw failed[0].error;
  }
}

/** A class, so that tasks get its fields and find its code in this package. */
export class Put implements OutputFormat<HBaseRow, void> {
  constructor(private readonly table: Table) {}

  async write(batches: AsyncIterable<HBaseRow[]>, { signal }: TaskContext): Promise<void> {
    const session = new Session(this.table);
    const sender = new Sender(session, signal);
    const [makeMutation, mutations] = [mutationMaker(), [] as Mutation[]];
    let bytes = 0;
    const flush = (): Promise<void> =>
      sender
        .send(mutations.splice(0))
        .catch((error: unknown) => Promise.reject(serverFailure("write to", this.table.server, error)));
    try {
      for await (const rows of batches) {
        for (const mutation of rows.map(makeMutation)) {
          bytes += mutation.families.reduce((sum, { values }) => sum + values[0].value.length, mutation.row.length);
          mutations.push(mutation);
          if (mutations.length < MAX_ROWS && bytes < MAX_BYTES) continue;
          await flush();
          bytes = 0;
        }
      }
      await flush();
    } finally {
      session.close();
    }
  }
}

/**
 * Puts rows into a table, for `rdd.write`. A value replaces that of its cell, so a task that runs again adds no row.
 *
 * @example
 * ```ts
 * const orders = hbasePut({ url: "hbase://master1", table: "orders" });
 * ```
 */
export function hbasePut(options: TableOptions): OutputFormat<HBaseRow, unknown> {
  checkOptions("hbasePut", options, ["url", "table"]);
  return new Put(tableOf("hbasePut", options));
}
