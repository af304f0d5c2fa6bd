import { types } from "node:util";
import type { ByteWriter } from "./bytes";
import {
  allAreArrays,
  allAreLike,
  allInherit,
  canonical,
  hasTypeOf,
  numbersOf,
  splitFields,
  type Elements,
} from "./column-shapes";
import { ColumnTag, MAX_COLUMN_DEPTH, MAX_COLUMN_PARTS } from "./format";
import { kindOf, type Fields } from "./object-kind";
import { encodableClassOf, ValueWriter, type EncodeOptions } from "./value-writer";
import { concatenate, isInt32, type Values } from "./values";
import { splitVariants } from "./variants";

const MAX_TUPLE_LENGTH = 32;
/** Reading a record column compiles a constructor for its shape, which a few rows do not repay. */
const MIN_RECORD_ROWS = 4;
const MIN_VARIANT_ROWS = 32;
const MAX_JOINED_LENGTH = 2 ** 28;
const MAX_LIST_ELEMENTS = 2 ** 24;

/** Writes values as the typed column that fits them all. Each attempt returns false, having written nothing that counts. */
export class ColumnWriter {
  /** The shapes of the enclosing records. One that recurs may be a cycle, which columns would unroll for ever. */
  private readonly enclosingShapes: string[] = [];

  constructor(
    private readonly out: ByteWriter,
    private readonly options: EncodeOptions,
  ) {}

  column(values: Values, depth = 0): void {
    const start = this.out.length;
    if (values.length > 0 && this.typed(values, depth)) return;
    this.out.length = start;
    if (!this.variants(values as Elements, depth)) this.general(values, false);
  }

  general(values: Values, withReferences: boolean): void {
    const out = this.out;
    out.byte(ColumnTag.General);
    out.byte(Number(withReferences));
    const ends = out.claim(4 * values.length);
    const start = out.length;
    const writer = new ValueWriter(out, this.options, withReferences);
    for (let i = 0; i < values.length; i++) {
      writer.row(values[i]);
      out.view.setUint32(ends + 4 * i, out.length - start, true);
    }
    this.names([...writer.names.keys()]);
  }

  private typed(values: Values, depth: number): boolean {
    if (ArrayBuffer.isView(values)) return this.numbers(values);
    const first = values[0];
    if (typeof first === "number") return this.int32s(values) || this.float64s(values, ColumnTag.Float64);
    if (typeof first === "string") return this.strings(values);
    if (typeof first === "boolean") return this.booleans(values);
    if (typeof first !== "object" || depth >= MAX_COLUMN_DEPTH) return false;
    if (first === null) return this.nulls(values);
    const { builtin, isInstance } = kindOf(first);
    if (builtin === "record") return this.records(values, depth + 1);
    if (isInstance) return false;
    if (builtin === "array")
      return allAreArrays(values, first.constructor) && this.arrays(values as Elements[], depth + 1);
    if (!types.isDate(first) || !allAreLike(values, first)) return false;
    return this.float64s(
      values.map((date) => (date as Date).getTime()),
      ColumnTag.Date,
    );
  }

  /** The same bytes as for a plain array of these numbers. */
  private numbers(numbers: Int32Array | Float64Array): boolean {
    if (numbers instanceof Float64Array) numbers = canonical(numbers);
    this.out.byte(numbers instanceof Int32Array ? ColumnTag.Int32 : ColumnTag.Float64);
    this.out.bytes(new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength));
    return true;
  }

  private int32s(values: Elements): boolean {
    const out = this.out;
    const start = out.claim(1 + 4 * values.length);
    const view = out.view;
    view.setUint8(start, ColumnTag.Int32);
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (!isInt32(value)) {
        out.length = start;
        return false;
      }
      view.setInt32(start + 1 + 4 * i, value, true);
    }
    return true;
  }

  private float64s(values: Elements, tag: number): boolean {
    this.out.byte(tag);
    const start = this.out.claim(8 * values.length);
    const view = this.out.view;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (typeof value !== "number") return false;
      view.setFloat64(start + 8 * i, value === value ? value : NaN, true);
    }
    return true;
  }

  private nulls(values: Elements): boolean {
    this.out.byte(ColumnTag.Null);
    const start = this.out.claim(Math.ceil(values.length / 8));
    this.out.buffer.fill(0, start, this.out.length);
    return values.every((value) => value === null);
  }

  private booleans(values: Elements): boolean {
    this.out.byte(ColumnTag.Boolean);
    const start = this.out.claim(values.length);
    for (let i = 0; i < values.length; i++) {
      if (typeof values[i] !== "boolean") return false;
      this.out.buffer[start + i] = values[i] ? 1 : 0;
    }
    return true;
  }

  private strings(values: Elements): boolean {
    this.out.byte(ColumnTag.String);
    const start = this.out.claim(4 * values.length);
    const view = this.out.view;
    let end = 0;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (typeof value !== "string") return false;
      end += value.length;
      view.setUint32(start + 4 * i, end, true);
    }
    if (end > MAX_JOINED_LENGTH) return false;
    this.out.texts(values as readonly string[], end);
    return true;
  }

  private arrays(arrays: readonly Elements[], depth: number): boolean {
    const first = arrays[0];
    const width = first.length;
    const isTupleLike = width <= 3 || (width <= MAX_TUPLE_LENGTH && !first.every(hasTypeOf(first[0])));
    if (width === 0 || !isTupleLike || arrays.some((array) => array.length !== width)) return this.lists(arrays, depth);
    this.out.byte(ColumnTag.Tuple);
    this.out.varint(width);
    for (let position = 0; position < width; position++) {
      const column = new Array<unknown>(arrays.length);
      for (let i = 0; i < arrays.length; i++) column[i] = arrays[i][position];
      this.column(column, depth);
    }
    return true;
  }

  private lists(lists: readonly Elements[], depth: number): boolean {
    this.out.byte(ColumnTag.List);
    const start = this.out.claim(4 * lists.length);
    let end = 0;
    for (let i = 0; i < lists.length; i++) this.out.view.setUint32(start + 4 * i, (end += lists[i].length), true);
    if (end > MAX_LIST_ELEMENTS) return false;
    this.column((end > 0 && numbersOf(lists, end)) || concatenate(lists), depth);
    return true;
  }

  private records(rows: Elements, depth: number): boolean {
    const first = rows[0] as Fields;
    const prototype = Object.getPrototypeOf(first) as object | null;
    const names = Object.keys(first);
    if (prototype === null || rows.length < MIN_RECORD_ROWS || names.length > MAX_COLUMN_PARTS) return false;
    if (names.length === 0 || Reflect.ownKeys(first).length !== names.length || names.includes("__proto__"))
      return false;
    const rowClass = kindOf(first).isInstance ? encodableClassOf(first, this.options) : undefined;
    if (rowClass !== undefined && (rowClass.encode !== undefined || names.some((name) => name in prototype)))
      return false;
    const shape = names.join();
    if (this.enclosingShapes.includes(shape) || !allInherit(rows, prototype)) return false;
    const columns = splitFields(rows as Fields[], names);
    if (columns === undefined) return false;
    this.out.byte(ColumnTag.Record);
    this.out.text(rowClass?.id ?? "");
    this.names(names);
    this.enclosingShapes.push(shape);
    for (const column of columns) this.column(column, depth);
    this.enclosingShapes.pop();
    return true;
  }

  private variants(values: Elements, depth: number): boolean {
    const split = values.length >= MIN_VARIANT_ROWS && depth < MAX_COLUMN_DEPTH && splitVariants(values);
    if (!split) return false;
    this.out.byte(ColumnTag.Variants);
    this.out.byte(split.parts.length);
    this.out.bytes(split.variants);
    for (const part of split.parts) this.column(part, depth + 1);
    return true;
  }

  private names(names: readonly string[]): void {
    this.out.varint(names.length);
    for (const name of names) this.out.text(name);
  }
}
