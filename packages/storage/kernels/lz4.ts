// The LZ4 block format, in AssemblyScript. A general compressor takes longer than the file cache does, so this one
// searches only as hard as its matches repay: it keeps a debt, and takes longer strides as that grows.

export const MAX_BYTES: i32 = 1 << 22;
/** Copies go a vector at a time, and so may pass the end of a part. */
const PADDING = 64;
const HASH_BITS = 11;

const TABLE: usize = memory.data(4 << HASH_BITS, 16);
export const PLAIN: usize = memory.data(MAX_BYTES + PADDING, 16);
export const PACKED: usize = memory.data(MAX_BYTES + PADDING, 16);

const MAX_OFFSET: usize = 0xffff;
/** A shorter match costs more to code than its bytes do to write and read. */
const MIN_MATCH: usize = 16;
/** The format's own least, which a token leaves out. */
const BASE_MATCH: usize = 4;
/** The format ends a block with literals. This many also let a match be extended a vector at a time. */
const TAIL: usize = 32;
/** The debt is counted in probes, each of which takes about as long as a byte saves. */
const SEQUENCE_COST = 32;
const STRIDE_SHIFT = 4;

function copy(to: usize, from: usize, count: usize): void {
  const end = to + count;
  do {
    v128.store(to, v128.load(from));
    to += 16;
    from += 16;
  } while (to < end);
}

/** Writes the part of a length that its token cannot hold. */
function putLength(out: usize, length: usize): usize {
  if (length < 15) return out;
  for (length -= 15; length >= 255; length -= 255) store<u8>(out++, 255);
  store<u8>(out, length);
  return out + 1;
}

function putLiterals(out: usize, from: usize, count: usize, matchCode: usize): usize {
  store<u8>(out, (min<usize>(count, 15) << 4) | min<usize>(matchCode, 15));
  out = putLength(out + 1, count);
  copy(out, from, count);
  return out + count;
}

function matchEnd(at: usize, offset: usize, limit: usize): usize {
  for (; at < limit; at += 16) {
    const differing = i8x16.bitmask(i8x16.ne(v128.load(at), v128.load(at - offset)));
    if (differing != 0) return at + ctz(differing);
  }
  return at;
}

/** From PLAIN to PACKED. Gives the length, or -1 if that would be about `most` or more. */
export function compress(length: i32, most: i32): i32 {
  const end = PLAIN + length;
  const limit = end - TAIL;
  // The same bytes must give the same block, whatever came before them.
  memory.fill(TABLE, 0, 4 << HASH_BITS);
  let out = PACKED;
  let anchor = PLAIN;
  let debt = 0;
  for (let at = PLAIN + 1; at < limit;) {
    const word = load<u64>(at);
    const slot = TABLE + (usize((word * 0x9e3779b185ebca87) >> (64 - HASH_BITS)) << 2);
    const offset = at - PLAIN - load<u32>(slot);
    store<u32>(slot, at - PLAIN);
    if (offset <= MAX_OFFSET && load<u64>(at - offset) == word) {
      const stop = matchEnd(at + 8, offset, limit);
      let start = at;
      while (start > anchor && start - offset > PLAIN && load<u8>(start - 1) == load<u8>(start - offset - 1)) start--;
      debt += SEQUENCE_COST;
      if (stop - start >= MIN_MATCH) {
        if (i32(out - PACKED + start - anchor) >= most) return -1;
        out = putLiterals(out, anchor, start - anchor, stop - start - BASE_MATCH);
        store<u16>(out, offset);
        out = putLength(out + 2, stop - start - BASE_MATCH);
        debt = max(0, debt - i32(stop - start));
        at = anchor = stop;
        continue;
      }
    }
    at += 1 + (++debt >> STRIDE_SHIFT);
  }
  if (i32(out - PACKED + end - anchor) >= most) return -1;
  return i32(putLiterals(out, anchor, end - anchor, 0) - PACKED);
}

/** For a match that overlaps itself within a vector. */
function repeat(out: usize, offset: usize, count: usize): void {
  for (let i: usize = 0; i < 16; i++) store<u8>(out + i, load<u8>(out + i - offset));
  const pattern = v128.load(out);
  const stride: usize = 16 - (16 % offset);
  for (let i = stride; i < count; i += stride) v128.store(out + i, pattern);
}

/** From PACKED to PLAIN. Gives the length, or -1 if it is no block. */
export function decompress(length: i32): i32 {
  const end = PACKED + length;
  const limit = PLAIN + MAX_BYTES;
  let out = PLAIN;
  for (let at = PACKED; at < end;) {
    const token: usize = load<u8>(at++);
    let count = token >> 4;
    for (let more: usize = count == 15 ? 255 : 0; more == 255 && at < end; count += more) more = load<u8>(at++);
    if (count > end - at || count > limit - out) return -1;
    copy(out, at, count);
    at += count;
    out += count;
    if (at == end) return i32(out - PLAIN);
    const offset: usize = load<u16>(at);
    at += 2;
    count = token & 15;
    for (let more: usize = count == 15 ? 255 : 0; more == 255 && at < end; count += more) more = load<u8>(at++);
    count += BASE_MATCH;
    if (offset == 0 || offset > out - PLAIN || count > limit - out) return -1;
    if (offset >= 16) copy(out, out - offset, count);
    else repeat(out, offset, count);
    out += count;
  }
  return -1;
}
