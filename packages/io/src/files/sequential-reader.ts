import { openNamelessFile } from "../scratch-file";
import type { FileReader, FileStatus } from "./file-system";

/** Formats look at the start of a file more than once. */
const KEPT_BYTES = 2 ** 20;

/**
 * Reads a file whose bytes come only in order, as from a zip archive or a server without ranges. A reader that goes back
 * past the kept start gets a second pass, which is copied to a scratch file as it is read.
 */
export class SequentialReader implements FileReader {
  private chunks: AsyncIterator<Buffer, void> | undefined;
  private chunk: Buffer = Buffer.alloc(0);
  /** Where `chunk` ends. */
  private end = 0;
  private kept: Buffer = Buffer.alloc(0);
  private copy: ReturnType<typeof openNamelessFile> | undefined;

  /** A chunk of `open` is valid until the next. It may throw after its last, as for a wrong checksum. */
  constructor(
    private readonly open: () => AsyncIterator<Buffer, void>,
    private readonly fileStatus: FileStatus,
  ) {}

  async read(target: Uint8Array, position: number): Promise<number> {
    if (position < this.kept.length) return this.kept.copy(target, 0, position);
    if (position < this.end - this.chunk.length) {
      if (this.copy !== undefined) {
        const count = Math.min(target.length, this.end - position);
        this.copy.readInto(Buffer.from(target.buffer, target.byteOffset, count), position);
        return count;
      }
      await this.chunks?.return?.();
      [this.chunks, this.chunk, this.end, this.copy] = [undefined, Buffer.alloc(0), 0, openNamelessFile()];
    }
    while (position >= this.end) if (!(await this.advance())) return 0;
    return this.chunk.copy(target, 0, position - (this.end - this.chunk.length));
  }

  status(): FileStatus {
    return this.fileStatus;
  }

  async close(): Promise<void> {
    this.copy?.close();
    this.copy = undefined;
    await this.chunks?.return?.();
  }

  private async advance(): Promise<boolean> {
    this.chunks ??= this.open();
    const { done, value } = await this.chunks.next();
    if (done) return false;
    if (this.end === this.kept.length && this.end < KEPT_BYTES) this.kept = Buffer.concat([this.kept, value]);
    this.copy?.appendBytes(value);
    this.end += value.length;
    this.chunk = value;
    if (this.end < this.fileStatus.bytes) return true;
    // No reader asks past the last byte, so the check that follows it must run now.
    this.chunk = Buffer.from(value);
    await this.chunks.next();
    return true;
  }
}
