import { gatherValues, SliceGuard, sliceValues, type Values } from "@rddjs/codec/internal";
import { batchesOfPairs, type Batch, type BatchLimits, type RowMeter, type Workspace } from "@rddjs/storage/internal";
import { CodedKeys } from "./coded-keys";
import { CombinerSizes } from "./combiner-sizes";
import type { Admit, Folder } from "./folder";
import { KeyTable, MAX_KEYS, PROBE_ROWS } from "./key-table";

const MAX_ROWS_BETWEEN_WEIGHINGS = 2 ** 14;

function pick(all: Values, order: Uint32Array | undefined, from: number, to: number): Values {
  return order ? gatherValues(all, order, from, to) : sliceValues(all, from, to);
}

/**
 * A combiner for each key, in memory. It is weighed at rows that depend on the rows alone, not on how they were
 * batched, so a task that runs again fills it at the same row.
 */
export class CombiningTable {
  rowCount = 0;
  private readonly table = new KeyTable();
  private readonly values: RowMeter;
  private readonly newKeys: RowMeter;
  private readonly newCombiners: RowMeter;
  private readonly sizes: CombinerSizes;
  private readonly slices = new SliceGuard();
  private readonly maxRowsBetweenWeighings: number;
  private lastId = 0;
  /** It is weighed at this count of rows, or sooner if their values reach `weighAtBytes`. */
  private weighAt = 1;
  private weighAtBytes = Infinity;
  private weighed = { bytes: 0, room: Infinity, createdBytes: 0 };

  constructor(
    private readonly folder: Folder,
    workspace: Workspace,
  ) {
    this.values = workspace.meter();
    this.newKeys = workspace.meter();
    this.newCombiners = workspace.meter();
    this.sizes = new CombinerSizes(folder);
    this.maxRowsBetweenWeighings = Math.min(PROBE_ROWS * workspace.batchLimits.objectGap, MAX_ROWS_BETWEEN_WEIGHINGS);
  }

  /** The key table may have more, from rows after the one that filled it. */
  get keyCount(): number {
    return this.folder.combiners.length;
  }

  /** The last weight, and what is known to have come since. */
  get bytes(): number {
    return this.weighed.bytes + this.newBytes;
  }

  /** Whether its pairs are as cheap to shuffle as any. */
  get isNumeric(): boolean {
    return this.table.keys instanceof Int32Array && typeof this.folder.combiners.at(0) === "number";
  }

  get isDueForWeighing(): boolean {
    return this.rowCount === this.weighAt || this.values.bytes >= this.weighAtBytes || this.isFull;
  }

  /** Of the keys and combiners that were added since it was weighed. It is full once they outgrow the room it had. */
  private get newBytes(): number {
    return this.newKeys.bytes + this.newCombiners.bytes - this.weighed.createdBytes;
  }

  private get isFull(): boolean {
    return this.newBytes > this.weighed.room;
  }

  /** Takes rows from `from` on, until they end or a weighing is due. Returns the index of the first row not taken. */
  add(keys: Values | CodedKeys, values: Values, from: number): number {
    const { table } = this;
    const most = Math.min(keys.length, from + this.weighAt - this.rowCount);
    const end = this.values.addAll(values, undefined, from, most, this.weighAtBytes);
    while (from < end && !this.isFull) {
      const probed = Math.min(from + PROBE_ROWS, end);
      if (keys instanceof CodedKeys) table.lookUpCoded(keys, from, probed);
      else table.lookUp(keys, from, probed);
      const to = this.folder.fold(table.ids, keys, values, from, probed, this.admit);
      this.lastId = table.ids[to - from - 1];
      this.rowCount += to - from;
      from = to;
    }
    if (!ArrayBuffer.isView(values)) this.slices.checkHeld(this.folder.combiners);
    return from;
  }

  /** Estimates the bytes held, and sets the next weighing before they could pass `limit`. */
  weigh(limit: number): number {
    if (this.isFull || this.keyCount >= MAX_KEYS) return Infinity;
    const { rowCount, values, sizes } = this;
    const keyBytes = this.table.bytes + 12 * this.keyCount;
    const givenBytes = values.contentBytes + this.newCombiners.contentBytes;
    const bytes = keyBytes + sizes.estimate(rowCount, givenBytes, this.lastId, limit - keyBytes, limit);
    const room = limit - bytes;
    const rowsThatFit = room / Math.max(bytes / rowCount, sizes.bytesPerRow);
    this.weighAt =
      rowCount + Math.ceil(Math.max(1, Math.min(rowsThatFit / 2, 3 * rowCount, this.maxRowsBetweenWeighings)));
    this.weighAtBytes = values.bytes + Math.max(room / 4, limit / 64);
    this.weighed = { bytes, room: Math.max(0, room), createdBytes: this.newKeys.bytes + this.newCombiners.bytes };
    return bytes;
  }

  *pairs(limits: BatchLimits, by: "hash" | "arrival"): Generator<Batch, void, void> {
    const keys = sliceValues(this.table.keys, 0, this.keyCount);
    const combiners = this.folder.all();
    const order = by === "hash" ? this.table.inHashOrder(this.keyCount) : undefined;
    for (let from = 0; from < this.keyCount; from += limits.rows) {
      const to = Math.min(from + limits.rows, this.keyCount);
      yield* batchesOfPairs(pick(keys, order, from, to), pick(combiners, order, from, to), limits);
    }
  }

  private readonly admit: Admit = (key, combiner) => {
    this.newKeys.add(key);
    this.newCombiners.add(combiner);
    return !this.isFull;
  };
}
