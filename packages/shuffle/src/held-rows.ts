import { ROW_BITS, type Column } from "@rddjs/codec/internal";
import { compact, MAX_BATCH_ROWS, type Batch } from "@rddjs/storage/internal";

const MAX_BATCHES = 2 ** (31 - ROW_BITS);
/** Well below V8's limit on the length of an array. */
const MAX_ROWS = 2 ** 25;

/** Pairs that wait to be reordered. They stay encoded, and are known by their address: batch, then row. */
export class HeldRows {
  readonly keys: Column[] = [];
  readonly values: Column[] = [];
  count = 0;
  bytes = 0;

  get isFull(): boolean {
    return this.values.length === MAX_BATCHES || this.count >= MAX_ROWS;
  }

  add(pairs: Batch): void {
    const held = pairs.isCached ? pairs : compact(pairs);
    this.keys.push(held.columns[0]);
    this.values.push(held.columns[1]);
    this.count += held.length;
    this.bytes += held.bytes;
  }

  /** The address of every row, in order of arrival. */
  addresses(): Uint32Array {
    const addresses = new Uint32Array(this.count);
    let next = 0;
    this.values.forEach(({ length }, batch) => {
      for (let row = 0; row < length; row++) addresses[next++] = addressOf(batch, row);
    });
    return addresses;
  }

  keyAt(address: number): unknown {
    return this.keys[address >>> ROW_BITS].at(address & (MAX_BATCH_ROWS - 1));
  }
}

export function addressOf(batch: number, row: number): number {
  return (batch << ROW_BITS) | row;
}
