// The least and greatest of some PLAIN values, in the order that Parquet defines for their type.
import type { ByteWriter } from "@rddjs/codec/internal";
import type { SchemaElement } from "hyparquet";
import { endOfValue, LENGTH_BYTES, widthOf } from "./plain";

/** In the PLAIN encoding, less the length of a byte array. */
export interface Bounds {
  readonly min: Buffer;
  readonly max: Buffer;
}

/** Compares the values at two offsets. */
type IsLess = (view: DataView, a: number, b: number) => boolean;

function longOrder(isUnsigned: boolean): IsLess {
  const flip = isUnsigned ? 1 << 31 : 0;
  return (view, a, b) => {
    const highA = view.getInt32(a + 4, true) ^ flip;
    const highB = view.getInt32(b + 4, true) ^ flip;
    return highA === highB ? view.getUint32(a, true) < view.getUint32(b, true) : highA < highB;
  };
}

/** Unsigned bytes, but for the first of a decimal, which has its sign. */
function fixedOrder(width: number, isSigned: boolean): IsLess {
  return (view, a, b) => {
    let i = 0;
    while (i < width - 1 && view.getUint8(a + i) === view.getUint8(b + i)) i++;
    return i === 0 && isSigned ? view.getInt8(a) < view.getInt8(b) : view.getUint8(a + i) < view.getUint8(b + i);
  };
}

function byteArrayOrder(view: DataView, a: number, b: number): boolean {
  const lengthA = view.getInt32(a, true);
  const lengthB = view.getInt32(b, true);
  const end = LENGTH_BYTES + Math.min(lengthA, lengthB);
  for (let i = LENGTH_BYTES; i < end; i++) {
    const difference = view.getUint8(a + i) - view.getUint8(b + i);
    if (difference !== 0) return difference < 0;
  }
  return lengthA < lengthB;
}

function orderOf(element: SchemaElement): IsLess {
  const { type, logical_type: logical } = element;
  const isUnsigned = logical?.type === "INTEGER" && !logical.isSigned;
  if (type === "BYTE_ARRAY") return byteArrayOrder;
  if (type === "INT64") return longOrder(isUnsigned);
  if (type !== "INT32") return fixedOrder(widthOf(element), logical?.type === "DECIMAL");
  if (isUnsigned) return (view, a, b) => view.getUint32(a, true) < view.getUint32(b, true);
  return (view, a, b) => view.getInt32(a, true) < view.getInt32(b, true);
}

/** For any type but the floats. The bounds are valid until `values` changes. */
export function boundsOf(element: SchemaElement, { buffer, view, length }: ByteWriter): Bounds | undefined {
  if (length === 0) return undefined;
  const width = widthOf(element);
  const isLess = orderOf(element);
  let min = 0;
  let max = 0;
  for (let at = 0; at < length; at = endOfValue(view, at, width)) {
    if (isLess(view, max, at)) max = at;
    else if (isLess(view, at, min)) min = at;
  }
  const valueAt = (at: number): Buffer =>
    buffer.subarray(width > 0 ? at : at + LENGTH_BYTES, endOfValue(view, at, width));
  return { min: valueAt(min), max: valueAt(max) };
}

/** NaN is counted and left out. A least zero is written as -0 and a greatest as +0, as the specification asks. */
export function floatBoundsOf(width: number, { view, length }: ByteWriter): { bounds?: Bounds; nans: number } {
  let min = Infinity;
  let max = -Infinity;
  let nans = 0;
  for (let at = 0; at < length; at += width) {
    const value = width === 4 ? view.getFloat32(at, true) : view.getFloat64(at, true);
    if (value < min) min = value;
    if (value > max) max = value;
    if (value !== value) nans++;
  }
  const plain = (value: number): Buffer => {
    const bytes = Buffer.allocUnsafe(width);
    if (width === 4) bytes.writeFloatLE(value);
    else bytes.writeDoubleLE(value);
    return bytes;
  };
  return min > max ? { nans } : { bounds: { min: plain(min === 0 ? -0 : min), max: plain(max + 0) }, nans };
}
