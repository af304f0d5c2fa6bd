import { estimateSize, gatherValues, sliceValues, type Values } from "@rddjs/codec/internal";
import { batchesOfPairs, type Batch, type BatchLimits } from "@rddjs/storage/internal";
import type { Folder } from "./folder";
import { inHashOrder } from "./hash-order";
import { KeyTable, MAX_KEYS, PROBE_ROWS } from "./key-table";

const MAX_ROWS_BETWEEN_WEIGHINGS = 2 ** 14;
const SAMPLED_COMBINERS = 128;
const RECENT_ROWS = 32;

/**
 * A combiner for each key, in memory. It is weighed at row counts that depend on the rows alone, not on how they
 * were batched, so a task that runs again fills it at the same row.
 */
export class CombiningTable {
  rowCount = 0;
  private readonly table = new KeyTable();
  private readonly recentIds = new Int32Array(RECENT_ROWS);
  private weighAt = 1;

  constructor(private readonly folder: Folder) {}

  get keyCount(): number {
    return this.table.count;
  }

  /** Whether its pairs are as cheap to shuffle as any. */
  get isNumeric(): boolean {
    return this.table.keys instanceof Int32Array && typeof this.folder.at(0) === "number";
  }

  get isDueForWeighing(): boolean {
    return this.rowCount === this.weighAt;
  }

  /** Takes rows from `from` on, until they end or a weighing is due. Returns the index of the first row not taken. */
  add(keys: Values, values: Values, from: number): number {
    const { table } = this;
    const end = Math.min(keys.length, from + this.weighAt - this.rowCount);
    while (from < end) {
      const to = Math.min(from + PROBE_ROWS, end);
      table.lookUp(keys, from, to);
      this.folder.fold(table.ids, values, from, to);
      for (let i = Math.max(0, this.weighAt - RECENT_ROWS - this.rowCount); i < to - from; i++) {
        this.recentIds[(this.rowCount + i) % RECENT_ROWS] = table.ids[i];
      }
      this.rowCount += to - from;
      from = to;
    }
    return end;
  }

  /** Estimates the bytes held, and sets the next weighing well before they could pass `limit`. */
  weigh(limit: number): number {
    const count = this.keyCount;
    if (count >= MAX_KEYS) return Infinity;
    const bytes = this.table.bytes + 12 * count + this.combinerBytes(count);
    const rowsThatFit = ((limit - bytes) * this.rowCount) / bytes;
    this.weighAt += Math.ceil(Math.max(1, Math.min(rowsThatFit / 2, 3 * this.rowCount, MAX_ROWS_BETWEEN_WEIGHINGS)));
    return bytes;
  }

  *pairs(limits: BatchLimits, by: "hash" | "arrival"): Generator<Batch, void, void> {
    const columns = [this.table.keys, this.folder.all()];
    const order = by === "hash" ? inHashOrder(columns[0]) : undefined;
    for (let from = 0; from < this.keyCount; from += limits.rows) {
      const to = Math.min(from + limits.rows, this.keyCount);
      const [keys, combiners] = columns.map((all) =>
        order ? gatherValues(all, order, from, to) : sliceValues(all, from, to),
      );
      yield* batchesOfPairs(keys, combiners, limits);
    }
  }

  private combinerBytes(count: number): number {
    const sampled = Math.min(count, SAMPLED_COMBINERS);
    let sampledBytes = 0;
    for (let i = 0; i < sampled; i++) {
      sampledBytes += estimateSize(this.folder.at(Math.floor(((i + 0.5) * count) / sampled)));
    }
    if (sampled === count) return sampledBytes;
    // An even sample misses the few hot keys whose combiners grow, but the latest rows are likely to have them.
    let hotBytes = 0;
    for (const id of new Set(this.recentIds)) hotBytes += estimateSize(this.folder.at(id));
    return (sampledBytes * count) / sampled + hotBytes;
  }
}
