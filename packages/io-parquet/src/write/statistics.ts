// A column chunk's statistics, by which readers skip row groups.
import type { ByteWriter } from "@rddjs/codec/internal";
import { boundsOf, floatBoundsOf, type Bounds } from "./bounds";
import type { ColumnBuffer } from "./column-buffer";
import { ThriftWriter } from "./thrift";

/** A longer string or byte array is cut, to keep the footer small. */
const MAX_BOUND_BYTES = 64;
const MAX_CODE_POINT = 0x10ffff;
const [LAST_BEFORE_SURROGATES, FIRST_AFTER_SURROGATES] = [0xd7ff, 0xe000];

/** Text is cut between characters, since readers decode it. */
function prefixOf(value: Buffer, isText: boolean): Buffer {
  let end = MAX_BOUND_BYTES;
  while (isText && (value[end] & 0xc0) === 0x80) end--;
  return value.subarray(0, end);
}

/** A value above all that begin with `prefix`, if there is one. */
function successorOf(prefix: Buffer, isText: boolean): Buffer | undefined {
  const units = isText ? Array.from(prefix.toString(), (character) => character.codePointAt(0)!) : [...prefix];
  while (units.at(-1) === (isText ? MAX_CODE_POINT : 0xff)) units.pop();
  const last = units.pop();
  if (last === undefined) return undefined;
  units.push(last === LAST_BEFORE_SURROGATES ? FIRST_AFTER_SURROGATES : last + 1);
  return isText ? Buffer.from(String.fromCodePoint(...units)) : Buffer.from(units);
}

function writeBounds(thrift: ThriftWriter, { min, max }: Bounds, { element, width }: ColumnBuffer): void {
  const isText = element.converted_type === "UTF8";
  const isWhole = (bound: Buffer): boolean => width > 0 || bound.length <= MAX_BOUND_BYTES;
  const upper = isWhole(max) ? max : successorOf(prefixOf(max, isText), isText);
  // Some readers take either bound to mean that both are there.
  if (upper === undefined) return;
  thrift.binary(5, upper).binary(6, isWhole(min) ? min : prefixOf(min, isText));
  thrift.boolean(7, isWhole(max)).boolean(8, isWhole(min));
}

/** Writes a `Statistics` struct. The column's dictionary, if it has one, is quicker to search than its values. */
export function writeStatistics(output: ByteWriter, column: ColumnBuffer, distinct = column.values): void {
  const { element, width, values, nulls } = column;
  const floats = element.type === "FLOAT" || element.type === "DOUBLE" ? floatBoundsOf(width, values) : undefined;
  const bounds = floats ? floats.bounds : boundsOf(element, distinct);
  const thrift = new ThriftWriter(output).i64(3, nulls);
  if (bounds !== undefined) writeBounds(thrift, bounds, column);
  thrift.i64(9, floats?.nans).end();
}
