import type { Reading } from "../files/parser";
import type { ReadTask } from "../files/reading";
import { BadData } from "./writables/bad-data";

/** Reads start small, since a split may want only the header or a few records, and double up to the second size. */
const FIRST_READ_BYTES = 4096;
const READ_BYTES = 512 * 1024;

/** The next bytes of a file. Each is asked for once and in order, which lets a remote store keep its response open. */
export class FileWindow {
  /** The unread bytes are those from `offset` to `end`. */
  buffer = Buffer.alloc(0);
  offset = 0;
  end = 0;
  /** The position in the file of `buffer[0]`. */
  private base = 0;
  private readBytes = FIRST_READ_BYTES;

  constructor(
    readonly fileBytes: number,
    private readonly task: ReadTask,
  ) {}

  get position(): number {
    return this.base + this.offset;
  }

  get unread(): Buffer {
    return this.buffer.subarray(this.offset, this.end);
  }

  /** Moves forward. */
  seek(position: number): void {
    if (position <= this.base + this.end) this.offset = position - this.base;
    else [this.base, this.offset, this.end] = [position, 0, 0];
  }

  /** Makes at least `count` bytes unread. Earlier bytes, and offsets into them, may be lost. */
  *need(count: number): Reading<void> {
    const kept = this.end - this.offset;
    if (kept >= count) return;
    const left = this.fileBytes - this.position;
    if (count > left) throw new BadData(`the file ends after ${left} of the next ${count} bytes`);
    const wanted = Math.min(left, Math.max(count, this.readBytes));
    const buffer = wanted > this.buffer.length ? Buffer.allocUnsafeSlow(wanted) : this.buffer;
    this.buffer.copy(buffer, 0, this.offset, this.end);
    [this.buffer, this.base, this.offset, this.end] = [buffer, this.position, 0, kept];
    this.readBytes = Math.min(2 * this.readBytes, READ_BYTES);
    while (this.end < wanted) {
      const length = Math.min(wanted - this.end, READ_BYTES);
      this.end += (yield { position: this.base + this.end, length }).copy(buffer, this.end);
      this.task.addInputBytes(length);
    }
  }

  /** Moves past the next bytes and gives them, valid until more are needed. */
  *take(count: number): Reading<Buffer> {
    yield* this.need(count);
    return this.buffer.subarray(this.offset, (this.offset += count));
  }

  /** Moves to the next copy of `mark` that starts before `limit`, if there is one. */
  *find(mark: Buffer, limit: number): Reading<boolean> {
    while (this.position < limit && this.position + mark.length <= this.fileBytes) {
      yield* this.need(mark.length);
      const index = this.unread.indexOf(mark);
      this.offset = index >= 0 ? this.offset + index : this.end - mark.length + 1;
      if (index >= 0) return this.position < limit;
    }
    return false;
  }
}
