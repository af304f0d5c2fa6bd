import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import type { FileReader, FileStatus } from "./file-system";

interface Range {
  readonly body: Readable;
  /** Of the file that the body is from. It is asked for once the first bytes have come. */
  status(): FileStatus | Promise<FileStatus>;
}

/** The bytes of a remote file from `position`, at most `length` of them. Undefined if the file ends there. */
export type OpenRange = (position: number, length: number) => Promise<Range | undefined>;

/** Ranges start short, since many reads are of a header or a split's edge, and grow while the reading goes straight on. */
const FIRST_RANGE_BYTES = 64 * 1024;
const MAX_RANGE_BYTES = 64 * 2 ** 20;
const RETRY_DELAYS_MS = [0, 200, 1000, 3000];
const STALL_MS = 60_000;

/** Reads a remote file by ranges, and goes on from where it was when a response is cut or stalls. */
export class ResumingReader implements FileReader {
  private response: (Range & { chunks: AsyncIterator<Buffer, void> }) | undefined;
  private lastStatus: FileStatus | undefined;
  private chunk: Buffer = Buffer.alloc(0);
  /** Of the first byte of `chunk`. */
  private position = 0;
  private rangeBytes = FIRST_RANGE_BYTES;

  constructor(private readonly openRange: OpenRange) {}

  async read(target: Uint8Array, position: number): Promise<number> {
    if (position !== this.position) {
      await this.close();
      [this.position, this.chunk, this.rangeBytes] = [position, Buffer.alloc(0), FIRST_RANGE_BYTES];
    }
    if (this.chunk.length === 0) await this.fill(target.length);
    const count = this.chunk.copy(target);
    this.chunk = this.chunk.subarray(count);
    this.position += count;
    return count;
  }

  status(): FileStatus {
    return this.lastStatus!;
  }

  close(): Promise<void> {
    this.response?.body.destroy();
    this.response = undefined;
    return Promise.resolve();
  }

  /** Leaves `chunk` empty only at the end of the file. */
  private async fill(wanted: number): Promise<void> {
    for (let failures = 0; ;) {
      const isFresh = this.response === undefined;
      const response = this.response ?? (await this.open(wanted));
      if (response === undefined) return;
      const stall = setTimeout(() => response.body.destroy(new Error("the response stalled")), STALL_MS);
      try {
        const next = await response.chunks.next();
        if (!next.done && isFresh) this.lastStatus = await response.status();
        if (!next.done) return void (this.chunk = next.value);
        this.response = undefined;
        if (isFresh) return;
      } catch (error) {
        await this.close();
        if (failures === RETRY_DELAYS_MS.length) throw error;
        await sleep(RETRY_DELAYS_MS[failures++]);
      } finally {
        clearTimeout(stall);
      }
    }
  }

  private async open(wanted: number): Promise<ResumingReader["response"]> {
    const range = await this.openRange(this.position, Math.max(wanted, this.rangeBytes));
    this.rangeBytes = Math.min(8 * this.rangeBytes, MAX_RANGE_BYTES);
    // An error between two reads is met again by the next.
    return (this.response = range && {
      ...range,
      chunks: range.body.on("error", () => undefined)[Symbol.asyncIterator]() as AsyncIterator<Buffer, void>,
    });
  }
}
