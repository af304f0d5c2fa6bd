// The two encodings whose readers in hyparquet trust a length, so that one damaged byte costs seconds or gigabytes,
// and the one whose reader loses a value.
import { check } from "./failures";
import { reading, type Cursor } from "./libraries";

/** A value may begin at any of the 8 bits of a byte, and must lie within 32. */
const MAX_WORD_BITS = 25;

function unpack(view: DataView, at: number, bits: number, output: Uint8Array | Int32Array, from: number, to: number): void {
  const mask = (1 << bits) - 1;
  for (let i = from, bit = 0; i < to; i++, bit += bits) output[i] = (view.getInt32(at + (bit >>> 3), true) >> (bit & 7)) & mask;
}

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
      // Whole groups of eight, which end at a byte, as far as a word can be read for each value.
      const groups = bits > MAX_WORD_BITS ? 0 : Math.max(0, Math.min((stop - filled) >> 3, Math.floor((end - 4 - i) / bits)));
      unpack(view, i, bits, output, filled, filled + 8 * groups);
      filled += 8 * groups;
      i += bits * groups;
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
