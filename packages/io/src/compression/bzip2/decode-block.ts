// Written here because a split must start at any block, and the JavaScript libraries are several times as slow.
import { BadArchive } from "../codec";
import type { Bits } from "./bits";
import { HuffmanTable } from "./huffman";
import { undoRandomising } from "./randomising";
import { checksumOfRuns } from "./runs";

const MAX_BLOCK_BYTES = 900_000;
const SYMBOLS_PER_TABLE = 50;

/** The last column of the block's sorted rotations in the low bytes, and later the order of its rows above them. */
let scratch: Int32Array | undefined;

function readAlphabet(bits: Bits): Uint8Array {
  const used: number[] = [];
  const ranges = bits.read(16);
  for (let high = 0; high < 16; high++) {
    const members = ranges & (0x8000 >> high) ? bits.read(16) : 0;
    for (let low = 0; low < 16; low++) if (members & (0x8000 >> low)) used.push(16 * high + low);
  }
  return Uint8Array.from(used);
}

/** The table for each group of symbols in turn. */
function readTables(bits: Bits, symbolCount: number): HuffmanTable[] {
  const tableCount = bits.read(3);
  if (symbolCount < 3 || tableCount < 2 || tableCount > 6) throw new BadArchive("a block's header is wrong");
  const recent = [0, 1, 2, 3, 4, 5];
  const choices = Array.from({ length: bits.read(15) }, () => {
    let rank = 0;
    while (bits.read(1) === 1) if (++rank === tableCount) throw new BadArchive("a block's header is wrong");
    recent.unshift(recent.splice(rank, 1)[0]);
    return recent[0];
  });
  const tables = Array.from({ length: tableCount }, () => new HuffmanTable(bits, symbolCount));
  return choices.map((choice) => tables[choice]);
}

/** Undoes the Huffman, zero-run and move-to-front stages, counts each byte, and gives the column's length. */
function readColumn(bits: Bits, column: Int32Array, counts: Int32Array): number {
  const recent = readAlphabet(bits);
  const endSymbol = recent.length + 1;
  const tables = readTables(bits, endSymbol + 1);
  let length = 0;
  let run = 0;
  let weight = 1;
  for (let group = 0; group < tables.length && !bits.isPastEnd; group++) {
    const table = tables[group];
    for (let i = 0; i < SYMBOLS_PER_TABLE; i++) {
      const symbol = table.read(bits);
      if (symbol < 2) {
        run += weight << symbol;
        weight <<= 1;
        if (length + run > MAX_BLOCK_BYTES) throw new BadArchive("a block is too long");
        continue;
      }
      if (run > 0) {
        const repeated = recent[0];
        counts[repeated] += run;
        for (; run > 0; run--) column[length++] = repeated;
        weight = 1;
      }
      if (symbol === endSymbol) return length;
      if (length === MAX_BLOCK_BYTES) throw new BadArchive("a block is too long");
      const byte = recent[symbol - 1];
      for (let rank = symbol - 1; rank > 0; rank--) recent[rank] = recent[rank - 1];
      recent[0] = byte;
      counts[byte]++;
      column[length++] = byte;
    }
  }
  throw new BadArchive("a block has no end");
}

/** The inverse Burrows-Wheeler transform. */
function unsort(column: Int32Array, length: number, counts: Int32Array, origin: number): Uint8Array {
  const starts = new Int32Array(256);
  for (let byte = 1; byte < 256; byte++) starts[byte] = starts[byte - 1] + counts[byte - 1];
  for (let i = 0; i < length; i++) column[starts[column[i] & 0xff]++] |= i << 8;
  const bytes = new Uint8Array(length);
  for (let i = 0, entry = column[origin]; i < length; i++) {
    entry = column[entry >>> 8];
    bytes[i] = entry;
  }
  return bytes;
}

export interface Block {
  /** The block's bytes with runs still shortened, for `expandRuns`. In full they can take 45 MB. */
  readonly runs: Uint8Array;
  readonly checksum: number;
}

/** Decodes and checks the block that follows a block's mark. */
export function decodeBlock(bits: Bits): Block {
  const checksum = bits.readInt32();
  const isRandomised = bits.read(1) === 1;
  const origin = bits.read(24);
  const column = (scratch ??= new Int32Array(MAX_BLOCK_BYTES));
  const counts = new Int32Array(256);
  const length = readColumn(bits, column, counts);
  if (origin >= length) throw new BadArchive("a block's header is wrong");
  const runs = unsort(column, length, counts, origin);
  if (isRandomised) undoRandomising(runs);
  if (checksumOfRuns(runs) !== checksum) throw new BadArchive("a block's checksum does not match");
  return { runs, checksum };
}
