import { avalanche, isInt32, sliceValues, type Values } from "@rddjs/codec/internal";
import { CodeIds } from "./code-ids";
import type { CodedKeys } from "./coded-keys";
import { FingerprintTable } from "./fingerprint-table";
import { inHashOrder } from "./hash-order";
import { IntegerTable } from "./integer-table";
import { ids, PROBE_ROWS } from "./probe";

export { PROBE_ROWS };
/** Well below V8's limit on the length of an array. */
export const MAX_KEYS = 2 ** 24;

/** On average, with the old slots beside the new while it grows, and four words to put the keys in order. */
const BYTES_PER_INTEGER = 56;
const BYTES_PER_FINGERPRINT = 80;

const integers = new Int32Array(PROBE_ROWS);
const unknown = new Uint32Array(PROBE_ROWS);
let tablesMade = 0;

/** Numbers distinct keys from 0, in order of first appearance. Keys are equal by content. */
export class KeyTable {
  /** The ids that the last `lookUp` found, until any table's next. */
  readonly ids = ids;
  private readonly number = ++tablesMade;
  // Keys that arrive in another table's slot order would pile up in one run of this table, were its hash the same.
  private readonly salt = avalanche(this.number);
  private table: IntegerTable | FingerprintTable = new IntegerTable(this.salt);

  get count(): number {
    return this.table.count;
  }

  /** The first key seen of each id. */
  get keys(): Values {
    return this.table.keys;
  }

  /** The ids below `count`, in hash order. */
  inHashOrder(count = this.count): Uint32Array {
    const { table } = this;
    const known = table instanceof IntegerTable ? table.order(count) : undefined;
    return known ?? inHashOrder(sliceValues(table.keys, 0, count));
  }

  /** It depends on the keys alone, not on how they were batched. */
  get bytes(): number {
    const { table } = this;
    if (table instanceof IntegerTable) return BYTES_PER_INTEGER * table.count;
    return BYTES_PER_FINGERPRINT * table.count + table.keyBytes;
  }

  /** Fills `ids` for up to `PROBE_ROWS` keys, adding those that are new. */
  lookUp(keys: Values, from: number, to: number): void {
    let { table } = this;
    if (table instanceof IntegerTable) {
      if (keys instanceof Int32Array) return table.lookUp(keys, from, to);
      if (copyIntegers(keys, from, to)) return table.lookUp(integers, 0, to - from);
      const known = table.keys;
      table = this.table = new FingerprintTable(this.salt);
      for (let i = 0; i < known.length; i += PROBE_ROWS) {
        table.lookUp(known, i, Math.min(i + PROBE_ROWS, known.length));
      }
    }
    table.lookUp(keys, from, to);
  }

  /** The same for keys in a dictionary. */
  lookUpCoded(keys: CodedKeys, from: number, to: number): void {
    const { codes, dictionary } = keys;
    const coded = CodeIds.of(dictionary, this.number);
    const known = coded.ids;
    let count = 0;
    for (let i = from; i < to; i++) ids[i - from] = known[codes[i]] - 1;
    for (let i = from; i < to; i++) if (ids[i - from] < 0) unknown[count++] = i;
    if (count === 0) return;
    coded.willSet(codes, unknown, count);
    if (dictionary.isDistinctText && coded.appended === this.count) {
      if (this.table instanceof IntegerTable) this.table = new FingerprintTable(this.salt);
      for (let i = 0; i < count; i++) {
        const code = codes[unknown[i]];
        ids[unknown[i] - from] = (known[code] ||= this.table.append(dictionary.keys[code] as string)) - 1;
      }
      coded.appended = this.count;
      return;
    }
    const fresh = new Array<unknown>(count);
    for (let i = 0; i < count; i++) fresh[i] = keys.at(unknown[i]);
    this.lookUp(fresh, 0, count);
    for (let i = 0; i < count; i++) known[codes[unknown[i]]] = ids[i] + 1;
    for (let i = from; i < to; i++) ids[i - from] = known[codes[i]] - 1;
  }

  /** Fills `ids` likewise, with -1 for a key that it lacks. */
  find(keys: Values, from: number, to: number): void {
    const { table } = this;
    if (table instanceof FingerprintTable) return table.lookUp(keys, from, to, false);
    if (keys instanceof Int32Array) return table.find(keys, from, to);
    for (let i = from; i < to; i++) integers[i - from] = typeof keys[i] === "number" ? (keys[i] as number) : 0;
    table.find(integers, 0, to - from);
    for (let i = from; i < to; i++) if (integers[i - from] !== keys[i]) ids[i - from] = -1;
  }
}

function copyIntegers(keys: Values, from: number, to: number): boolean {
  for (let i = from; i < to; i++) {
    const key = keys[i];
    if (!isInt32(key)) return false;
    integers[i - from] = key;
  }
  return true;
}
