import {
  constants,
  createDeflate,
  createDeflateRaw,
  createGunzip,
  createGzip,
  createInflate,
  createInflateRaw,
  type Zlib,
} from "node:zlib";
import type { Reading } from "../files/parser";
import { writableCodec, type Expand, type WritableCodec } from "./codec";
import type { Cursor } from "./cursor";
import { NO_BYTES, NO_FLUSH, SyncZlib, zlibCompressor } from "./sync-zlib";

/** The stream's own buffer is never used. */
const OPTIONS = { chunkSize: constants.Z_MIN_CHUNK };

/** Tape and some loggers pad an archive with zeros. */
function* skipPadding(input: Cursor): Reading<void> {
  while (input.remaining > 0) {
    const bytes = yield* input.peek(1);
    const index = bytes.findIndex((byte) => byte !== 0);
    input.skip(index < 0 ? bytes.length : index);
    if (index >= 0) return;
  }
}

/** Nothing follows a raw stream, though some writers of Avro leave a part of zlib's checksum there. */
function inflating(create: () => Zlib, isRaw = false): Expand {
  return function* (input) {
    do {
      const zlib = new SyncZlib(create());
      try {
        let unread = 0;
        while (unread === 0 && input.remaining > 0) {
          const bytes = yield* input.peek(1);
          unread = yield* zlib.run(bytes, NO_FLUSH);
          input.skip(bytes.length - unread);
        }
        if (unread === 0) yield* zlib.run(NO_BYTES, constants.Z_FINISH);
      } finally {
        zlib.close();
      }
      if (isRaw) return;
      yield* skipPadding(input);
    } while (input.remaining > 0);
  };
}

export const gzip: WritableCodec = writableCodec(
  inflating(() => createGunzip(OPTIONS)),
  () => zlibCompressor(createGzip(OPTIONS), constants.Z_FINISH),
);

/** Hadoop's ".deflate" has zlib's header and checksum. */
export const deflate: WritableCodec = writableCodec(
  inflating(() => createInflate(OPTIONS)),
  () => zlibCompressor(createDeflate(OPTIONS), constants.Z_FINISH),
);

export const rawDeflate: WritableCodec = writableCodec(
  inflating(() => createInflateRaw(OPTIONS), true),
  () => zlibCompressor(createDeflateRaw(OPTIONS), constants.Z_FINISH),
);
