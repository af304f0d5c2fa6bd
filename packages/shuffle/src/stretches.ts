import { FrameFile } from "@rddjs/storage/internal";

/** Some bytes of a file. */
export interface Stretch {
  readonly path: string;
  readonly start: number;
  readonly length: number;
}

/** Their bytes end to end, in chunks of at most `chunkBytes` that the caller owns. It throws if they are not all there. */
export function* readStretches(stretches: readonly Stretch[], chunkBytes: number): Generator<Buffer, void, void> {
  let left = stretches.reduce((total, { length }) => total + length, 0);
  let file: FrameFile | undefined;
  let chunk: Buffer | undefined;
  let filled = 0;
  try {
    for (const { path, start, length } of stretches) {
      if (file?.path !== path) {
        file?.close();
        file = FrameFile.open(path);
      }
      for (let done = 0; done < length;) {
        chunk ??= Buffer.allocUnsafe(Math.min(left, chunkBytes));
        const count = Math.min(length - done, chunk.length - filled);
        file.readInto(chunk.subarray(filled, filled + count), start + done);
        done += count;
        left -= count;
        if ((filled += count) < chunk.length) continue;
        yield chunk;
        chunk = undefined;
        filled = 0;
      }
    }
  } finally {
    file?.close();
  }
}
