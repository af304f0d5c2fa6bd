// From a key to the addresses of the records that may have it, in 10 bytes a slot and none on the heap. Keys are
// digests, so their own bytes serve as hashes. Each of the 256 tables grows by itself, so growth needs little memory.

const MAX_LOAD = 0.85;
const GROWTH = 1.4;

/** In the order of the tags, so that growing reads and writes in order. */
const homeOf = (tag: number, slots: number): number => Math.floor((tag * slots) / 2 ** 32);

class Table {
  private count = 0;
  /** Zero in an empty slot. */
  private tags = new Uint32Array(0);
  private lows = new Uint32Array(0);
  private highs = new Uint16Array(0);

  add(tag: number, address: number): void {
    if (++this.count > MAX_LOAD * this.tags.length) this.grow();
    this.place(tag, address % 2 ** 32, address / 2 ** 32);
  }

  find<T>(tag: number, read: (address: number) => T | undefined): T | undefined {
    const { tags, lows, highs } = this;
    if (tags.length === 0) return undefined;
    for (let slot = homeOf(tag, tags.length); tags[slot] !== 0; slot = slot + 1 === tags.length ? 0 : slot + 1) {
      const found = tags[slot] === tag ? read(highs[slot] * 2 ** 32 + lows[slot]) : undefined;
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private place(tag: number, low: number, high: number): void {
    const { tags } = this;
    let slot = homeOf(tag, tags.length);
    while (tags[slot] !== 0) if (++slot === tags.length) slot = 0;
    tags[slot] = tag;
    this.lows[slot] = low;
    this.highs[slot] = high;
  }

  private grow(): void {
    const { tags, lows, highs } = this;
    const slots = Math.ceil(GROWTH * tags.length) + 16;
    [this.tags, this.lows, this.highs] = [new Uint32Array(slots), new Uint32Array(slots), new Uint16Array(slots)];
    for (let slot = 0; slot < tags.length; slot++)
      if (tags[slot] !== 0) this.place(tags[slot], lows[slot], highs[slot]);
  }
}

/** A key is the bytes at `at`. */
export class KeyIndex {
  private readonly tables = Array.from({ length: 256 }, () => new Table());

  add(bytes: Buffer, at: number, address: number): void {
    this.tables[bytes[at]].add(bytes.readUInt32LE(at + 1) || 1, address);
  }

  /** The first thing that `read` makes of a candidate. */
  find<T>(bytes: Buffer, at: number, read: (address: number) => T | undefined): T | undefined {
    return this.tables[bytes[at]].find(bytes.readUInt32LE(at + 1) || 1, read);
  }
}
