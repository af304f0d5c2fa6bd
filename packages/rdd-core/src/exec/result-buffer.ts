import { ByteWriter } from "@rddjs/codec/internal";
import { FrameFile, readFrames, writeFrame, type Batch } from "@rddjs/storage/internal";
import { rmSync } from "node:fs";
import { drainAsync, type Flow, type FlowHost } from "./flow";

/** Where a result that is too large for memory may go. */
export interface Overflow {
  readonly afterBytes: number;
  readonly path: string;
}

/** The encoded rows that one task sent to the driver. */
export class ResultBuffer {
  bytes = 0;
  private readonly chunks: Uint8Array[] = [];
  private file: FrameFile | undefined;

  constructor(private readonly overflow?: Overflow) {}

  add(frames: Uint8Array): void {
    this.bytes += frames.length;
    if (this.overflow === undefined || this.bytes <= this.overflow.afterBytes) return void this.chunks.push(frames);
    if (this.file === undefined) {
      this.file = FrameFile.create(this.overflow.path);
      // Nameless, it cannot be tampered with, and goes when it is closed.
      rmSync(this.overflow.path, { force: true });
    }
    this.file.appendBytes(frames);
  }

  /** Reads the rows once, letting go of each chunk as it does. */
  *batches(): Generator<Batch, void, void> {
    try {
      for (let chunk; (chunk = this.chunks.shift());) yield* readFrames(chunk);
      if (this.file !== undefined) yield* this.file.read({ start: 0, end: this.file.length });
    } finally {
      this.discard();
    }
  }

  discard(): void {
    this.chunks.length = 0;
    this.file?.close();
  }
}

const CHUNK_BYTES = 2 ** 20;
/** Most results are one small summary. */
const FIRST_BYTES = 512;
const NO_ROWS = new Uint8Array(0);

/** Encodes a task's rows as frames. `emit` gets them a megabyte or so at a time, and the rest is returned. */
export async function encodeResult(
  rows: Flow,
  host: FlowHost,
  emit: (frames: Uint8Array) => void,
): Promise<Uint8Array> {
  let out: ByteWriter | undefined;
  await drainAsync(rows, host, (batch) => {
    writeFrame((out ??= new ByteWriter(FIRST_BYTES)), batch.values());
    if (out.length < CHUNK_BYTES) return;
    emit(out.written());
    out = new ByteWriter(2 * CHUNK_BYTES);
  });
  return out?.written() ?? NO_ROWS;
}
