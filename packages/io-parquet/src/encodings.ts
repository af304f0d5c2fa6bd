// The two encodings whose readers in hyparquet trust a length, so that one damaged byte costs seconds or gigabytes,
// and the one whose reader loses a value.
import { kernels } from "@rddjs/io/internal";
import { check } from "./failures";
import { reading, type Cursor } from "./libraries";

/** Two values, from any bit of a byte, must lie within 64. */
const MAX_KERNEL_BITS = 28;

/** Fills `output` from runs of one repeated value, or of values packed in `bits` each. Their length may come first. */
export function runs<Output extends Uint8Array | Int32Array>(
  at: Cursor,
  bits: number,
  output: Output,
  length?: number,
): Output {
  const { view } = at;
  let i = at.offset + (length === undefined ? 4 : 0);
  const end = i + (length ?? view.getUint32(at.offset, true));
  check(end <= view.byteLength && bits <= 30, "a run's length is impossible");
  at.offset = end;
  for (let filled = 0; bits > 0 && filled < output.length;) {
    let header = 0;
    for (let scale = 1, byte = 128; byte >= 128; scale *= 128) header += ((byte = view.getUint8(i++)) & 127) * scale;
    const isPacked = header % 2 === 1;
    const stop = Math.min(output.length, filled + (isPacked ? 4 * (header - 1) : header / 2));
    if (isPacked) {
      // `held` is the bits of the last byte that are not used yet.
      for (let held = 0, heldBits = 0; filled < stop; heldBits -= bits) {
        let value = held;
        for (; heldBits < bits; heldBits += 8) value |= view.getUint8(i++) << heldBits;
        output[filled++] = value & ((1 << bits) - 1);
        const spare = heldBits - bits;
        held = spare === 0 ? 0 : view.getUint8(i - 1) >> (8 - spare);
      }
    } else {
      let value = 0;
      for (let shift = 0; shift < bits; shift += 8) value |= view.getUint8(i++) << shift;
      output.fill(value, filled, stop);
      filled = stop;
    }
    check(i <= end && header < 2 ** 32, "a run goes past its end");
  }
  return output;
}

/** The same, by the kernel, for all the bytes that are left. Undefined if it cannot, or if a value is not below `limit`. */
export function quickRuns(bytes: Uint8Array, bits: number, count: number, limit: number): Int32Array | undefined {
  const found = kernels();
  if (!found || bits < 1 || bits > MAX_KERNEL_BITS || bytes.length > found.input.length || count > found.words.length)
    return undefined;
  found.input.set(bytes);
  const most = found.run.decodeRuns(bytes.length, bits, count);
  return most >= 0 && most < limit ? found.words.slice(0, count) : undefined;
}

/** Each value is some of the one before it, and then a suffix. */
export function prefixedByteArrays(at: Cursor, count: number): Uint8Array[] {
  const prefixLengths = new Int32Array(count);
  const values: Uint8Array[] = [];
  reading().deltaBinaryUnpack(at, count, prefixLengths);
  reading().deltaLengthByteArray(at, count, values);
  prefixLengths.forEach((length, i) => {
    check(length >= 0 && length <= (values[i - 1]?.length ?? 0), "a prefix is longer than the value before it");
    if (length > 0) values[i] = Buffer.concat([values[i - 1].subarray(0, length), values[i]]);
  });
  return values;
}

/** The day above 64 bits of nanoseconds. hyparquet lets the sign of those overwrite the day. */
export function plainInt96(at: Cursor, count: number): bigint[] {
  const values: bigint[] = [];
  for (; values.length < count; at.offset += 12) {
    values.push((BigInt(at.view.getInt32(at.offset + 8, true)) << 64n) | at.view.getBigUint64(at.offset, true));
  }
  return values;
}
