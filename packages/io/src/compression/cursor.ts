import type { Reading } from "../files/parser";

const READ_BYTES = 64 * 1024;

/** Reads a range of a file from front to back, asking for each byte once. What it gives lasts until its next call. */
export class Cursor {
  /** The bytes from `position` on that were read ahead. */
  private held: Buffer = Buffer.alloc(0);

  constructor(
    public position: number,
    private readonly end: number,
    private readonly pastEnd: () => Error,
  ) {}

  get remaining(): number {
    return this.end - this.position;
  }

  /** At least `count` bytes, or all that remain, without moving on. */
  *peek(count: number): Reading<Buffer> {
    const have = this.held.length;
    if (have >= Math.min(count, this.remaining)) return this.held;
    const kept = Buffer.from(this.held);
    const length = Math.min(Math.max(Math.ceil(1.5 * count) - have, READ_BYTES), this.remaining - have);
    const more = yield { position: this.position + have, length };
    this.held = have === 0 ? more : Buffer.concat([kept, more]);
    return this.held;
  }

  skip(count: number): void {
    if (count > this.remaining) throw this.pastEnd();
    this.position += count;
    this.held = this.held.subarray(count);
  }

  *take(count: number): Reading<Buffer> {
    if (count > this.remaining) throw this.pastEnd();
    const bytes = (yield* this.peek(count)).subarray(0, count);
    this.skip(count);
    return bytes;
  }
}
