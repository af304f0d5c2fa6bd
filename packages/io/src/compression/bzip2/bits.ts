/** Reads bits, the highest first. Past the end they are zeros, and `isPastEnd` tells. */
export class Bits {
  constructor(
    readonly bytes: Uint8Array,
    public position: number,
  ) {}

  get isPastEnd(): boolean {
    return this.position > 8 * this.bytes.length;
  }

  /** The next 24 bits. */
  peek(): number {
    const { bytes, position } = this;
    const i = position >>> 3;
    const word =
      i + 3 < bytes.length
        ? (bytes[i] << 24) | (bytes[i + 1] << 16) | (bytes[i + 2] << 8) | bytes[i + 3]
        : this.lastWord(i);
    return (word << (position & 7)) >>> 8;
  }

  /** At most 24 bits. */
  read(count: number): number {
    const value = this.peek() >>> (24 - count);
    this.position += count;
    return value;
  }

  readInt32(): number {
    return (this.read(16) << 16) | this.read(16);
  }

  private lastWord(start: number): number {
    let word = 0;
    for (let i = start; i < start + 4; i++) word = (word << 8) | (i < this.bytes.length ? this.bytes[i] : 0);
    return word;
  }
}
