// Node's public zlib is either asynchronous or unbounded in its output. The handle under its streams is neither.
// npm's own tar reader drives it in the same way, so it has been stable since Node 9.
import type { Zlib } from "node:zlib";
import { BadArchive, cutShort, type Compressor } from "./codec";

interface Handle {
  onerror(message: string, errno: number, code: string): void;
  writeSync(flush: number, from: Uint8Array, start: number, bytes: number, to: Buffer, at: number, room: number): void;
}

type Engine = Zlib & { _handle: Handle; _writeState: Uint32Array };

const OUTPUT_BYTES = 60 * 1024;
/** The flush mode of zlib and zstd alike that says more input follows. */
export const NO_FLUSH = 0;
export const NO_BYTES = Buffer.alloc(0);

/** The last closed stream's buffer. Formats that compress each record open a stream for each. */
let spareOutput: Buffer | undefined;

export class SyncZlib {
  private readonly engine: Engine;
  private readonly output = spareOutput ?? Buffer.allocUnsafeSlow(OUTPUT_BYTES);
  private failure: BadArchive | undefined;

  constructor(stream: Zlib) {
    spareOutput = undefined;
    this.engine = stream as Engine;
    this.engine._handle.onerror = (message, _, code): void => {
      this.failure = code === "Z_BUF_ERROR" ? cutShort() : new BadArchive(message);
    };
  }

  /** Yields what `input` turns into, and returns how much of it lies past the end of the compressed stream. */
  *run(input: Uint8Array, flush: number): Generator<Buffer, number, unknown> {
    const { engine, output } = this;
    for (let unread = input.length; ;) {
      engine._handle.writeSync(flush, input, input.length - unread, unread, output, 0, output.length);
      if (this.failure !== undefined) throw this.failure;
      const room = engine._writeState[0];
      unread = engine._writeState[1];
      if (room < output.length) yield output.subarray(0, output.length - room);
      if (room > 0) return unread;
    }
  }

  close(): void {
    this.engine.close();
    spareOutput = this.output;
  }
}

export function zlibCompressor(stream: Zlib, finish: number): Compressor {
  const zlib = new SyncZlib(stream);
  return {
    write: (bytes) => zlib.run(bytes, NO_FLUSH),
    end: () => zlib.run(NO_BYTES, finish),
    close: () => zlib.close(),
  };
}
