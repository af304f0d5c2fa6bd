import { corrupt, RDDError } from "@rddjs/codec/internal";
import { close, closeSync, mkdirSync, openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { dirname } from "node:path";
import type { Batch } from "./batch";
import { FRAME_HEADER, verifyBlock } from "./checksummed";
import { readFrame, withScratch, writeBatch } from "./frame";
import { explainScratchFailure } from "./write-failures";

/** The system can take seconds to free a large file. */
const SLOW_TO_FREE_BYTES = 64 * 2 ** 20;

/** A stretch of a file, from `start` up to `end`. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** A scratch file of frames. It is synchronous, so that a partition callback can stream from it. */
export class FrameFile {
  length = 0;
  /** The first error in reading it. */
  readError: unknown;
  private prefetched: { readonly start: number; readonly bytes: Buffer } | undefined;

  private constructor(
    readonly path: string,
    private descriptor: number | undefined,
    private readonly base = 0,
  ) {}

  static create(path: string): FrameFile {
    try {
      return new FrameFile(path, openNew(path));
    } catch (error) {
      throw explainScratchFailure(error, path);
    }
  }

  /** Offsets count from `base`. */
  static open(path: string, base = 0): FrameFile {
    return new FrameFile(path, openSync(path, "r"), base);
  }

  /** Lends an open file, for as long as the call lasts. */
  static withFile<T>(path: string, use: (file: FrameFile) => T, base = 0): T {
    const file = FrameFile.open(path, base);
    try {
      return use(file);
    } finally {
      file.close();
    }
  }

  /** One that has been read whole already. */
  static inMemory(path: string, bytes: Buffer): FrameFile {
    const file = new FrameFile(path, undefined);
    file.prefetched = { start: 0, bytes };
    return file;
  }

  appendBytes(bytes: Uint8Array): void {
    try {
      for (let done = 0; done < bytes.length;) {
        done += writeSync(this.opened(), bytes, done, Math.min(bytes.length - done, 2 ** 30), this.length + done);
      }
    } catch (error) {
      throw explainScratchFailure(error, this.path);
    }
    this.length += bytes.length;
  }

  append(batches: Iterable<Batch>): Extent {
    const start = this.length;
    for (const batch of batches) this.appendFrame(batch, false);
    return { start, end: this.length };
  }

  /** Gives the length that its frame has uncompressed. */
  appendFrame(batch: Batch, mayCompress: boolean): number {
    return withScratch((out) => {
      const length = writeBatch(out, batch, mayCompress);
      this.appendBytes(out.written());
      return length;
    });
  }

  /** Lends the bytes of a stretch, which last only as long as the call. */
  withBytes<T>(start: number, length: number, use: (bytes: Buffer) => T): T {
    const held = this.prefetchedAt(start, length);
    if (held !== undefined) return use(held);
    return withScratch((out) => {
      out.claim(length);
      this.readInto(out.written(), start);
      return use(out.written());
    });
  }

  /** Reads a stretch in one system call, to serve later reads of its parts. */
  prefetch(start: number, length: number): void {
    const bytes = Buffer.allocUnsafe(length);
    this.readInto(bytes, start);
    this.prefetched = { start, bytes };
  }

  readInto(target: Uint8Array, start: number): void {
    const held = this.prefetchedAt(start, target.length);
    if (held !== undefined) return target.set(held);
    for (let done = 0; done < target.length;) {
      const most = Math.min(target.length - done, 2 ** 30);
      const count = readSync(this.opened(), target, done, most, this.base + start + done);
      if (count === 0) throw corrupt("the file ends early");
      done += count;
    }
  }

  read(extent: Extent): Generator<Batch, void, void> {
    return this.frames(extent, readFrame);
  }

  /** Throws unless every frame's checksum holds. */
  verify(extent: Extent): void {
    for (const checking = this.frames(extent, verifyBlock); !checking.next().done;);
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  delete(): void {
    const { descriptor } = this;
    if (descriptor === undefined || this.length < SLOW_TO_FREE_BYTES) {
      this.close();
      return removeFile(this.path);
    }
    this.descriptor = undefined;
    try {
      removeFile(this.path);
    } finally {
      // Its name is gone, and this last descriptor frees it on a pool thread.
      close(descriptor, () => undefined);
    }
  }

  private *frames<T>({ start, end }: Extent, use: (frame: Buffer) => T): Generator<T, void, void> {
    try {
      for (let position = start; position < end;) {
        const length = FRAME_HEADER + this.withBytes(position, FRAME_HEADER, (header) => header.readUInt32LE(0));
        if (position + length > end) throw corrupt("a frame runs past the end");
        yield this.withBytes(position, length, use);
        position += length;
      }
    } catch (error) {
      throw (this.readError ??= error);
    }
  }

  private prefetchedAt(start: number, length: number): Buffer | undefined {
    if (this.prefetched === undefined) return undefined;
    const from = start - this.prefetched.start;
    const { bytes } = this.prefetched;
    return from >= 0 && from + length <= bytes.length ? bytes.subarray(from, from + length) : undefined;
  }

  private opened(): number {
    if (this.descriptor !== undefined) return this.descriptor;
    throw new RDDError(
      "INVALID_ARGUMENT",
      "These rows were read after their task ended. Read them inside the callback.",
    );
  }
}

/** Whether an error in reading means that the file is missing or damaged, and so should be made again. */
export function isLostFile(error: unknown): boolean {
  const { code } = error as { code?: string };
  return code === "CORRUPT_DATA" || code === "ENOENT" || code === "EIO";
}

/** It may be gone already. This takes half the time of `rmSync`. */
export function removeFile(path: string): void {
  try {
    unlinkSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
  }
}

function openNew(path: string): number {
  try {
    return openSync(path, "w+", 0o600);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    // Something that cleans temporary folders took the scratch directory. What it held can be computed again.
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    return openSync(path, "w+", 0o600);
  }
}
