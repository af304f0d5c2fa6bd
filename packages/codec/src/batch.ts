import { ByteReader, ByteWriter } from "./bytes";
import { readColumn } from "./column-reader";
import { ColumnWriter } from "./column-writer";
import type { Column } from "./columns";
import { ColumnTag } from "./format";
import { StringColumn } from "./string-column";
import { describeUnencodable } from "./unencodable";
import { valuesOf, type Values } from "./values";
import { NeedsReferences, Unencodable, type EncodeOptions } from "./value-writer";

/** Appends a count and a column. `root` is what an error calls each value: "row", "key" or "value". */
export function writeValues(out: ByteWriter, values: Values, root: string, options: EncodeOptions = {}): void {
  out.varint(values.length);
  const start = out.length;
  try {
    try {
      new ColumnWriter(out, options).column(values);
    } catch (error) {
      if (!(error instanceof NeedsReferences)) throw error;
      out.length = start;
      new ColumnWriter(out, options).general(values, true);
    }
  } catch (error) {
    throw error instanceof Unencodable ? describeUnencodable(error, values as unknown[], root) : error;
  }
}

/** The same for a column. Strings that are still bytes are copied as they are. */
export function writeColumn(out: ByteWriter, column: Column, root: string): void {
  if (!(column instanceof StringColumn) || column.isDecoded) return writeValues(out, valuesOf(column), root);
  const { ends, isWide } = column;
  out.varint(ends.length);
  out.byte(ColumnTag.String);
  out.bytes(new Uint8Array(ends.buffer, ends.byteOffset, ends.byteLength));
  out.varint(2 * (ends.at(-1) ?? 0) + Number(isWide));
  out.bytes(column.bytes);
}

export function readValues(input: ByteReader): Column {
  return readColumn(input, input.varint());
}

/**
 * Encodes rows as typed columns, chosen from their shape. Every row keeps its type and value.
 *
 * @example
 * ```ts
 * const bytes = encodeBatch([["a", 1], ["b", -0]]);
 * decodeBatch(bytes); // => [["a", 1], ["b", -0]]
 * ```
 */
export function encodeBatch(rows: readonly unknown[]): Uint8Array {
  const out = new ByteWriter(64 + 16 * rows.length);
  writeValues(out, rows, "row");
  return out.written();
}

/**
 * The rows that {@link encodeBatch} encoded.
 *
 * @example
 * ```ts
 * decodeBatch(encodeBatch([new Map([[1n, new Date(0)]])]));
 * ```
 */
export function decodeBatch(bytes: Uint8Array): unknown[] {
  const column = readValues(new ByteReader(bytes));
  return column.slice(0, column.length);
}
