// Each kind of column builds its arrays in a method of its own. V8 picks an array's representation by where it was
// allocated, so one shared loop would box every number once it had seen a string.
import { vectorMaker, type RowMaker } from "./row-maker";
import type { ValueReader } from "./value-reader";

/** Values that stay compact, and mostly off the heap, until someone reads them. */
export interface Column {
  readonly length: number;
  at(index: number): unknown;
  slice(from: number, to: number): unknown[];
}

export class Int32Column implements Column {
  readonly length: number;
  constructor(readonly data: Int32Array) {
    this.length = data.length;
  }
  at(index: number): number {
    return this.data[index];
  }
  slice(from: number, to: number): number[] {
    const values = new Array<number>(to - from);
    for (let i = from; i < to; i++) values[i - from] = this.data[i];
    return values;
  }
}

export class Float64Column implements Column {
  readonly length: number;
  constructor(readonly data: Float64Array) {
    this.length = data.length;
  }
  at(index: number): number {
    return this.data[index];
  }
  slice(from: number, to: number): number[] {
    const values = new Array<number>(to - from);
    for (let i = from; i < to; i++) values[i - from] = this.data[i];
    return values;
  }
}

export function isNumeric(column: Column): column is Int32Column | Float64Column {
  return column instanceof Int32Column || column instanceof Float64Column;
}

/** A column of objects or strings, made one at a time. */
abstract class ObjectColumn implements Column {
  constructor(readonly length: number) {}
  abstract at(index: number): unknown;
  slice(from: number, to: number): unknown[] {
    const values = new Array<unknown>(to - from);
    for (let i = from; i < to; i++) values[i - from] = this.at(i);
    return values;
  }
}

export class ComputedColumn extends ObjectColumn {
  constructor(
    length: number,
    private readonly compute: (index: number) => unknown,
  ) {
    super(length);
  }
  at(index: number): unknown {
    return this.compute(index);
  }
}

const MAX_LITERAL_WIDTH = 64;

export class ListColumn extends ObjectColumn {
  /** The length of them all, if they are short vectors of doubles that have one. */
  readonly width: number | undefined;
  constructor(
    private readonly ends: Uint32Array,
    readonly elements: Column,
  ) {
    super(ends.length);
    const width = ends[0];
    let even = 0;
    while (even < ends.length && ends[even] === (even + 1) * width) even++;
    if (even === ends.length && width <= MAX_LITERAL_WIDTH && elements instanceof Float64Column) this.width = width;
  }
  override slice(from: number, to: number): unknown[] {
    if (this.width === undefined) return super.slice(from, to);
    return vectorMaker(this.width)((this.elements as Float64Column).data, from * this.width, to - from);
  }
  at(index: number): unknown[] {
    const { elements, ends } = this;
    const from = index === 0 ? 0 : ends[index - 1];
    return elements instanceof Float64Column
      ? vectorOf(elements.data, from, ends[index])
      : elements.slice(from, ends[index]);
  }
}

/** Apart from `slice`, whose arrays meet the engine's shared loops and may come to be boxed. These go to users. */
function vectorOf(data: Float64Array, from: number, to: number): number[] {
  const vector = new Array<number>(to - from);
  for (let i = from; i < to; i++) vector[i - from] = data[i];
  return vector;
}

/** Tuples or records, with a column for each position or field. */
export class StructColumn implements Column {
  readonly length: number;
  constructor(
    readonly parts: readonly Column[],
    readonly maker: RowMaker,
  ) {
    this.length = parts[0].length;
  }
  at(index: number): unknown {
    return this.maker.one(this.parts, index);
  }
  slice(from: number, to: number): unknown[] {
    return this.maker.many(
      this.parts.map((part) => (isNumeric(part) ? part.data.subarray(from, to) : part.slice(from, to))),
    );
  }
}

export class GeneralColumn extends ObjectColumn {
  constructor(
    private readonly ends: Uint32Array,
    private readonly reader: ValueReader,
  ) {
    super(ends.length);
  }
  at(index: number): unknown {
    return this.reader.row(index === 0 ? 0 : this.ends[index - 1], this.ends[index]);
  }
}

/** Values that are already on the heap. A slice of the whole is the array itself, so readers must not change it. */
export class ArrayColumn implements Column {
  readonly length: number;
  constructor(private readonly values: unknown[]) {
    this.length = values.length;
  }
  at(index: number): unknown {
    return this.values[index];
  }
  slice(from: number, to: number): unknown[] {
    return to - from === this.length ? this.values : this.values.slice(from, to);
  }
}
