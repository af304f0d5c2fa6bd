import { BadArchive } from "../codec";
import type { Bits } from "./bits";

const MAX_LENGTH = 20;
const QUICK_BITS = 10;

/** A canonical Huffman code. Codes are compared as the high bits of a 24-bit number. */
export class HuffmanTable {
  /** `32 * symbol + length` for each run of bits that begins with a short code, else 0. */
  private readonly quick = new Uint16Array(2 ** QUICK_BITS);
  /** In the order of their codes. */
  private readonly symbols: number[] = [];
  /** For each length, where its codes end, and how many symbols have one that long or shorter. */
  private readonly limits = [0];
  private readonly counts = [0];

  /** Reads the length of each symbol's code, which is stored as steps from the last one. */
  constructor(bits: Bits, symbolCount: number) {
    const byLength = Array.from({ length: MAX_LENGTH + 1 }, (): number[] => []);
    for (let symbol = 0, length = bits.read(5); symbol < symbolCount;) {
      if (length < 1 || length > MAX_LENGTH) throw new BadArchive("a code has an impossible length");
      if (bits.read(1) === 0) byLength[length].push(symbol++);
      else length += bits.read(1) === 0 ? 1 : -1;
    }
    for (let length = 1, code = 0; length <= MAX_LENGTH; length++) {
      for (const symbol of byLength[length]) {
        const next = code + (1 << (24 - length));
        if (next > 2 ** 24) throw new BadArchive("a block has too many codes");
        const shift = 24 - QUICK_BITS;
        if (length <= QUICK_BITS) this.quick.fill(32 * symbol + length, code >> shift, next >> shift);
        this.symbols.push(symbol);
        code = next;
      }
      this.limits.push(code);
      this.counts.push(this.symbols.length);
    }
  }

  read(bits: Bits): number {
    const ahead = bits.peek();
    const entry = this.quick[ahead >>> (24 - QUICK_BITS)];
    if (entry !== 0) {
      bits.position += entry & 31;
      return entry >>> 5;
    }
    for (let length = QUICK_BITS + 1; length <= MAX_LENGTH; length++) {
      if (ahead >= this.limits[length]) continue;
      bits.position += length;
      return this.symbols[this.counts[length - 1] + ((ahead - this.limits[length - 1]) >>> (24 - length))];
    }
    throw new BadArchive("a block has an unknown code");
  }
}
