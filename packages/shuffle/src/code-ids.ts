import type { KeyDictionary } from "./coded-keys";

/** Past this many, clearing every id is as quick as remembering which were set. */
const MAX_REMEMBERED = 4096;

const byDictionary = new WeakMap<KeyDictionary, CodeIds>();

/** The ids that one key table gave to a dictionary's codes. Tables take turns at it, so that a small one costs little. */
export class CodeIds {
  /** For each code, its key's id plus one, if that is known. */
  ids = new Int32Array(0);
  /** While all of the table's keys were appended from the dictionary, an unknown code is a new key. */
  appended = 0;
  private table = 0;
  private readonly set: number[] = [];

  static of(dictionary: KeyDictionary, table: number): CodeIds {
    let coded = byDictionary.get(dictionary);
    if (coded === undefined) byDictionary.set(dictionary, (coded = new CodeIds()));
    if (coded.table !== table) coded.handTo(table);
    const earlier = coded.ids;
    if (earlier.length < dictionary.keys.length) (coded.ids = new Int32Array(2 * dictionary.keys.length)).set(earlier);
    return coded;
  }

  /** For the codes at the first `count` of `indexes`. */
  willSet(codes: Int32Array, indexes: Uint32Array, count: number): void {
    for (let i = 0; i < count && this.set.length < MAX_REMEMBERED; i++) this.set.push(codes[indexes[i]]);
  }

  private handTo(table: number): void {
    if (this.set.length === MAX_REMEMBERED) this.ids.fill(0);
    else for (const code of this.set) this.ids[code] = 0;
    this.table = table;
    this.appended = this.set.length = 0;
  }
}
