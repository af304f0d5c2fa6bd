// How the driver puts a file in a worker's scratch directory, a piece at a time.
import type { ByteSource } from "@rddjs/codec/internal";
import { appendFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";

const PIECE_BYTES = 2 ** 20;

export interface FilePiece {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A piece is read only when its bytes are asked for, so those that wait for a slow connection take no memory. */
export function* piecesOf(name: string, source: ByteSource): Generator<FilePiece, void, void> {
  for (let start = 0; start < source.length; start += PIECE_BYTES) {
    yield {
      name,
      get bytes(): Uint8Array {
        const bytes = Buffer.allocUnsafeSlow(Math.min(PIECE_BYTES, source.length - start));
        return succeeds(() => source.readInto(bytes, start)) ? bytes : new Uint8Array(0);
      },
    };
  }
}

export function appendPiece(directory: string, { name, bytes }: FilePiece): void {
  succeeds(() => {
    mkdirSync(directory, { recursive: true, mode: 0o700 });
    appendFileSync(join(directory, name), bytes, { mode: 0o600 });
  });
}

/** A closed source or a full disk leaves the file short. The task that reads it reports that, and the worker goes on. */
function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}
