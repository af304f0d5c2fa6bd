import { RDDError } from "@rddjs/codec/internal";
import { drainBytes, type ByteStream } from "../files/byte-stream";
import { Cursor } from "./cursor";

/** Compressed bytes cannot be read. The message is a clause, for whoever knows the file to put in an `InputError`. */
export class BadArchive extends RDDError {
  constructor(problem: string, cause?: unknown) {
    super("CORRUPT_DATA", problem, cause === undefined ? {} : { cause });
  }
}

export function cutShort(): BadArchive {
  return new BadArchive("it ends too early, as if it was cut short");
}

export function tooLarge(maxBytes: number): BadArchive {
  return new BadArchive(`it expands to more than ${maxBytes} bytes`);
}

/** Decompresses all that is left of `input`, a bounded piece at a time. */
export type Expand = (input: Cursor) => ByteStream;

/** Compresses one stream. A chunk is valid until the next one is asked for. */
export interface Compressor {
  write(bytes: Uint8Array): Iterable<Uint8Array>;
  end(): Iterable<Uint8Array>;
  close(): void;
}

/** A compression in the framing of Hadoop's codec of the same name. */
export interface Codec {
  readonly expand: Expand;
  decompress(bytes: Uint8Array, maxBytes: number): Buffer;
}

export interface WritableCodec extends Codec {
  compressor(): Compressor;
  compress(bytes: Uint8Array): Buffer;
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function joined(pieces: Buffer[]): Buffer {
  return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
}

export function readOnlyCodec(expand: Expand): Codec {
  return {
    expand,
    decompress(bytes, maxBytes) {
      const pieces: Buffer[] = [];
      let length = 0;
      for (const piece of drainBytes(expand(new Cursor(0, bytes.length, cutShort)), asBuffer(bytes))) {
        length += piece.length;
        if (length > maxBytes) throw tooLarge(maxBytes);
        pieces.push(Buffer.from(piece));
      }
      return joined(pieces);
    },
  };
}

export function writableCodec(expand: Expand, compressor: () => Compressor): WritableCodec {
  return {
    ...readOnlyCodec(expand),
    compressor,
    compress(bytes) {
      const stream = compressor();
      try {
        const pieces: Buffer[] = [];
        for (const piece of stream.write(bytes)) pieces.push(Buffer.from(piece));
        for (const piece of stream.end()) pieces.push(Buffer.from(piece));
        return joined(pieces);
      } finally {
        stream.close();
      }
    },
  };
}
