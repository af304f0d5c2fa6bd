import type { Column, Values } from "@rddjs/codec/internal";
import type { Batch } from "@rddjs/storage/internal";
import { KeyTable, MAX_KEYS, PROBE_ROWS } from "./key-table";

/** Four list items, of up to eight bytes with their spare room. */
const BYTES_PER_ROW = 32;

/** The pairs of a small input, by key. Values stay encoded, so each reader gets a copy of its own. */
export class LookupTable {
  private readonly table = new KeyTable();
  /** Of each key, by id: its first row and its last. */
  private readonly firsts: number[] = [];
  private readonly lasts: number[] = [];
  /** Of each row: the next of its key or -1, its column, and its index there. */
  private readonly nexts: number[] = [];
  private readonly columns: Column[] = [];
  private readonly indexes: number[] = [];
  private valueBytes = 0;

  constructor(private readonly keepsValues: boolean) {}

  get bytes(): number {
    return this.table.count >= MAX_KEYS ? Infinity : this.table.bytes + this.valueBytes;
  }

  /** `keys` are those of `pairs`. */
  add(keys: Values, pairs: Batch): void {
    const { table, firsts, lasts, nexts } = this;
    for (let from = 0; from < keys.length; from += PROBE_ROWS) {
      const to = Math.min(from + PROBE_ROWS, keys.length);
      table.lookUp(keys, from, to);
      for (let i = from; i < to && this.keepsValues; i++) {
        const [id, row] = [table.ids[i - from], nexts.push(-1) - 1];
        if (id === firsts.length) firsts.push(row);
        else nexts[lasts[id]] = row;
        lasts[id] = row;
        this.columns.push(pairs.columns[1]);
        this.indexes.push(i);
      }
    }
    if (this.keepsValues) this.valueBytes += pairs.bytes + BYTES_PER_ROW * keys.length;
  }

  /** The id of each key, or -1 for one that it lacks. */
  find(keys: Values): Int32Array {
    const ids = new Int32Array(keys.length);
    for (let from = 0; from < keys.length; from += PROBE_ROWS) {
      const to = Math.min(from + PROBE_ROWS, keys.length);
      this.table.find(keys, from, to);
      ids.set(this.table.ids.subarray(0, to - from), from);
    }
    return ids;
  }

  firstRowOf(id: number): number {
    return this.firsts[id];
  }

  /** -1 after the last of its key. */
  rowAfter(row: number): number {
    return this.nexts[row];
  }

  valueAt(row: number): unknown {
    return this.columns[row].at(this.indexes[row]);
  }
}
