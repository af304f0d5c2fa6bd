// Cuts text into words and numbers the distinct ones, in AssemblyScript. In JavaScript it takes four times as long.
// src/word-space.ts lays out the memory.

/** A slot is 16 bytes. A word of up to this many bytes is in it, then its length, and last its id plus one. */
const MAX_INLINE = 11;
/** In place of the length, for a word that is in the arena. Its slot begins with its hash, and then its place there. */
const IN_ARENA: i32 = 0xff << 24;
/** Words are looked up this many at a time, so that their cache misses overlap. */
const GROUP = 64;
const KEYS = memory.data(16 * GROUP, 16);
const HOMES = memory.data(4 * GROUP, 16);

let gaps: usize, units: usize, bytes: usize, gapBits: usize, lineEnds: usize, bounds: usize;
let origins: usize, ids: usize, fresh: usize, arena: usize, slots: usize, slotMask: u32;
let isWide = false;
export let wordCount: i32 = 0;
export let arenaBytes: i32 = 0;
/** Only here so that the loads which fill the cache are not optimised away. */
export let touched: i32 = 0;

export function placeInput(gapsAt: usize, unitsAt: usize, bytesAt: usize, gapBitsAt: usize, lineEndsAt: usize): void {
  gaps = gapsAt;
  units = unitsAt;
  bytes = bytesAt;
  gapBits = gapBitsAt;
  lineEnds = lineEndsAt;
}

export function placeOutput(boundsAt: usize, originsAt: usize, idsAt: usize, freshAt: usize): void {
  bounds = boundsAt;
  origins = originsAt;
  ids = idsAt;
  fresh = freshAt;
}

export function placeTable(arenaAt: usize, slotsAt: usize, slotCount: u32): void {
  arena = arenaAt;
  slots = slotsAt;
  slotMask = 16 * slotCount - 1;
}

/** For each low half of a byte, a bit for each of eight high halves from `first` with which it is a gap. */
function gapsByHalves(first: i32): v128 {
  for (let low = 0; low < 16; low++) {
    let bits = 0;
    for (let high = 0; high < 8; high++) bits |= i32(load<u8>(gaps + 16 * (first + high) + low)) << high;
    store<u8>(KEYS + low, bits);
  }
  return v128.load(KEYS);
}

function markNarrowGaps(length: i32): void {
  const lower = gapsByHalves(0);
  const upper = gapsByHalves(8);
  const bitOf = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128);
  for (let i = 0; i <= length; i += 16) {
    const text = v128.load(bytes + i);
    const low = v128.and(text, i8x16.splat(15));
    const row = v128.bitselect(i8x16.swizzle(upper, low), i8x16.swizzle(lower, low), i8x16.lt_s(text, i8x16.splat(0)));
    const found = v128.and(row, i8x16.swizzle(bitOf, i8x16.shr_u(text, 4)));
    store<u16>(gapBits + (i >> 3), i8x16.bitmask(i8x16.ne(found, i8x16.splat(0))));
  }
}

/** It also makes the bytes, in which a unit past Latin-1 is 255. */
function markWideGaps(length: i32): void {
  for (let i = 0; i <= length; i += 8) {
    let bits = 0;
    for (let j = 0; j < 8; j++) {
      const unit: i32 = load<u16>(units + 2 * (i + j));
      bits |= i32(load<u8>(gaps + unit)) << j;
      store<u8>(bytes + i + j, min(unit, 255));
    }
    store<u8>(gapBits + (i >> 3), bits);
  }
}

/** Notes the bounds and the line of each word, and gives their number. One character lies between two lines. */
export function findWords(length: i32, lineCount: i32, hasWideUnits: bool, takesRuns: bool): i32 {
  isWide = hasWideUnits;
  if (isWide) markWideGaps(length);
  else markNarrowGaps(length);
  for (let line = 0; line < lineCount; line++) {
    const end = load<i32>(lineEnds + 4 * line);
    store<u8>(gapBits + (end >> 3), load<u8>(gapBits + (end >> 3)) | (u8(1) << u8(end & 7)));
  }
  let count = 0;
  let start = 0;
  let line = 0;
  let lineStart = 0;
  let lineEnd = load<i32>(lineEnds);
  for (let at = 0; at <= length; at += 64) {
    for (let bits = load<u64>(gapBits + (at >> 3)); bits != 0; bits &= bits - 1) {
      const end = at + i32(ctz(bits));
      // A run of gaps makes no empty word inside a line.
      if (!takesRuns || end != start || start == lineStart || end == lineEnd) {
        store<i32>(bounds + 8 * count, start);
        store<i32>(bounds + 8 * count, end, 4);
        store<i32>(origins + 4 * count++, line);
      }
      start = end + 1;
      if (end != lineEnd) continue;
      if (++line == lineCount) return count;
      lineStart = start;
      lineEnd = load<i32>(lineEnds + 4 * line);
    }
  }
  return count;
}

function unitAt(index: i32): i32 {
  return isWide ? i32(load<u16>(units + 2 * index)) : i32(load<u8>(bytes + index));
}

function keyOf(start: i32, end: i32): v128 {
  const length = end - start;
  const isOwn = i8x16.lt_s(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat(i8(length)));
  const word = v128.and(v128.load(bytes + start), isOwn);
  if (length <= MAX_INLINE && !v128.any_true(i8x16.eq(word, i8x16.splat(-1))))
    return i8x16.replace_lane(word, 11, i8(length));
  let hash = length;
  for (let i = start; i < end; i++) hash = rotl<i32>(hash ^ unitAt(i), 5) * 0x27d4eb2f;
  return i32x4(hash, 0, IN_ARENA, 0);
}

/** Of a key, or of a slot. */
function homeOf(key: v128): u32 {
  const third = i32x4.extract_lane(key, 2);
  const first = third == IN_ARENA ? u64(u32(i32x4.extract_lane(key, 0))) : u64(i64x2.extract_lane(key, 0));
  const mixed = (first ^ (first >> 29)) * 0x9e3779b97f4a7c15;
  return u32(((mixed ^ (mixed >> 32) ^ u64(u32(third))) * 0xc2b2ae3d27d4eb4f) >> 32) & slotMask & ~15;
}

/** The arena has each word's length, and then its units. */
function isInArena(place: i32, start: i32, end: i32): bool {
  if (load<i32>(arena + place) != end - start) return false;
  for (let i = start; i < end; i++) if (i32(load<u16>(arena + place + 2 * (i - start), 4)) != unitAt(i)) return false;
  return true;
}

function add(slot: usize, key: v128, start: i32, end: i32): i32 {
  v128.store(slot, i32x4.replace_lane(key, 3, ++wordCount));
  if (i32x4.extract_lane(key, 2) == IN_ARENA) {
    store<i32>(slot, arenaBytes, 4);
    store<i32>(arena + arenaBytes, end - start);
    for (let i = start; i < end; i++) store<u16>(arena + arenaBytes + 2 * (i - start), unitAt(i), 4);
    arenaBytes += 4 + 2 * (end - start);
  }
  return wordCount;
}

/** Gives each word its id. The index of each that is new goes to `fresh`, in the order of their ids. */
export function numberWords(count: i32): void {
  const known = wordCount;
  for (let from = 0; from < count; from += GROUP) {
    const size = min(GROUP, count - from);
    let seen = 0;
    for (let i = 0; i < size; i++) {
      const key = keyOf(load<i32>(bounds + 8 * (from + i)), load<i32>(bounds + 8 * (from + i), 4));
      v128.store(KEYS + 16 * i, key);
      store<u32>(HOMES + 4 * i, homeOf(key));
    }
    for (let i = 0; i < size; i++) seen |= load<i32>(slots + load<u32>(HOMES + 4 * i), 12);
    touched = seen;
    for (let i = 0; i < size; i++) {
      const key = v128.load(KEYS + 16 * i);
      const word = bounds + 8 * (from + i);
      let id: i32;
      for (let at = load<u32>(HOMES + 4 * i); ; at = (at + 16) & slotMask) {
        const slot = slots + at;
        const same = i32x4.bitmask(i32x4.eq(v128.load(slot), key));
        id = load<i32>(slot, 12);
        if (id == 0) {
          store<i32>(fresh + 4 * (wordCount - known), from + i);
          id = add(slot, key, load<i32>(word), load<i32>(word, 4));
          break;
        }
        if (i32x4.extract_lane(key, 2) != IN_ARENA) {
          if (same == 0b0111) break;
        } else if ((same & 0b0101) == 0b0101 && isInArena(load<i32>(slot, 4), load<i32>(word), load<i32>(word, 4)))
          break;
      }
      store<i32>(ids + 4 * (from + i), id - 1);
    }
  }
}

/** Takes slots of a smaller table, which lie at `at`. */
export function adopt(at: usize, count: i32): void {
  for (const end = at + 16 * count; at < end; at += 16) {
    const key = v128.load(at);
    if (i32x4.extract_lane(key, 3) == 0) continue;
    let home = homeOf(key);
    while (load<i32>(slots + home, 12) != 0) home = (home + 16) & slotMask;
    v128.store(slots + home, key);
  }
}
