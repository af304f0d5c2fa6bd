import { INPUT, setWord, WORDS } from "./memory";

/**
 * Decodes Parquet's runs of one repeated value, or of values packed in `bits` each, from `length` bytes of input into
 * `count` words. Gives the greatest, or -1 if the runs are not well formed.
 */
export function decodeRuns(length: i32, bits: i32, count: i32): i32 {
  const mask = (1 << bits) - 1;
  let i = 0;
  for (let filled = 0; filled < count;) {
    let header = 0;
    for (let shift = 0, byte = 128; byte >= 128; shift += 7) {
      if (i >= length || shift > 21) return -1;
      byte = load<u8>(INPUT + i++);
      header |= (byte & 127) << shift;
    }
    const isPacked = (header & 1) == 1;
    const values = min(count - filled, isPacked ? 4 * (header - 1) : header >> 1);
    const end = i + (((isPacked ? values * bits : bits) + 7) >> 3);
    if (end > length) return -1;
    if (isPacked) {
      // Two values at a time, since they lie within one load. The spare one lands in padding, or is overwritten.
      for (let k = 0, bit = i << 3; k < values; k += 2, bit += 2 * bits) {
        const pair = load<u64>(INPUT + (bit >> 3)) >> (bit & 7);
        setWord(filled + k, (<i32>pair) & mask);
        setWord(filled + k + 1, (<i32>(pair >> bits)) & mask);
      }
    } else {
      const value = load<i32>(INPUT + i) & (<i32>(((<i64>1) << ((end - i) << 3)) - 1));
      if (value > mask || value < 0) return -1;
      for (let k = 0; k < values; k += 4) v128.store(WORDS + ((filled + k) << 2), i32x4.splat(value));
    }
    filled += values;
    i = end;
  }
  v128.store(WORDS + (count << 2), i32x4.splat(0));
  let most = i32x4.splat(0);
  for (let k = 0; k < count; k += 4) most = i32x4.max_s(most, v128.load(WORDS + (k << 2)));
  return max(
    max(i32x4.extract_lane(most, 0), i32x4.extract_lane(most, 1)),
    max(i32x4.extract_lane(most, 2), i32x4.extract_lane(most, 3)),
  );
}
