import type { Column } from "@rddjs/codec/internal";

/** It only grows. */
export interface KeyDictionary {
  readonly keys: readonly unknown[];
  /** Whether those that are used are strings, of which no two are equal. */
  readonly isDistinctText: boolean;
}

/** Keys as their places in a dictionary, so that a table need look up each of those only once. */
export class CodedKeys implements Column {
  readonly length: number;

  constructor(
    readonly codes: Int32Array,
    readonly dictionary: KeyDictionary,
  ) {
    this.length = codes.length;
  }

  at(index: number): unknown {
    return this.dictionary.keys[this.codes[index]];
  }

  slice(from: number, to: number): unknown[] {
    const [{ codes }, { keys }, values] = [this, this.dictionary, new Array<unknown>(to - from)];
    for (let i = from; i < to; i++) values[i - from] = keys[codes[i]];
    return values;
  }
}
