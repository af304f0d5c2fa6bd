// Neither Node's decoder nor the WebAssembly one reports a frame that ends early, so the frames are walked here.
// Giving them one block at a time also bounds their output.
import * as zlib from "node:zlib";
import type { ByteStream } from "../files/byte-stream";
import { BadArchive, writableCodec, type WritableCodec } from "./codec";
import type { Cursor } from "./cursor";
import { skipMetadataFrame } from "./skippable-frames";
import { NO_FLUSH, SyncZlib, zlibCompressor } from "./sync-zlib";
import { loadWasmZstd, MAX_BLOCK_BYTES, type FrameDecoder, type ZstdEngine } from "./zstd-wasm";

const MAGIC = 0xfd2fb528;
const REPEATED_BYTE = 1;
const END_FRAME = 2;
const CHECKSUM_PARAMETER = 201;

function headerBytes(descriptor: number): number {
  const isSingleSegment = (descriptor >> 5) & 1;
  const dictionaryBytes = [0, 1, 2, 4][descriptor & 3];
  const sizeBytes = [isSingleSegment, 2, 4, 8][descriptor >> 6];
  return 5 + (1 - isSingleSegment) + dictionaryBytes + sizeBytes;
}

function* expandFrame(decoder: FrameDecoder, input: Cursor): ByteStream {
  const head = yield* input.peek(5);
  if (head.length >= 4 && head.readUInt32LE() !== MAGIC) throw new BadArchive("no frame begins there");
  const descriptor = head[4];
  yield* decoder.decode(yield* input.take(headerBytes(descriptor)), false);
  for (let isLast = false; !isLast;) {
    const bytes = yield* input.peek(3);
    const header = bytes[0] | (bytes[1] << 8) | (bytes[2] << 16);
    isLast = (header & 1) === 1;
    if (header >> 3 > MAX_BLOCK_BYTES) throw new BadArchive("a block has an impossible length");
    const length = ((header >> 1) & 3) === REPEATED_BYTE ? 1 : header >> 3;
    const checksumBytes = isLast ? descriptor & 4 : 0;
    yield* decoder.decode(yield* input.take(3 + length + checksumBytes), header >> 3 > 0);
  }
  decoder.finish?.();
}

function zstdOver(engine: ZstdEngine): WritableCodec {
  return writableCodec(function* (input) {
    do {
      if (yield* skipMetadataFrame(input)) continue;
      const decoder = engine.decoder();
      try {
        yield* expandFrame(decoder, input);
      } finally {
        decoder.close();
      }
    } while (input.remaining > 0);
  }, engine.compressor);
}

type CreateStream = (options: { chunkSize: number; params?: Record<number, number> }) => zlib.Zlib;

/** Node has zstd from 22.15. */
function nativeZstd(): ZstdEngine | undefined {
  const { createZstdCompress, createZstdDecompress } = zlib as unknown as Record<string, CreateStream | undefined>;
  if (createZstdCompress === undefined || createZstdDecompress === undefined) return undefined;
  const chunkSize = zlib.constants.Z_MIN_CHUNK;
  return {
    compressor: () => zlibCompressor(createZstdCompress({ chunkSize, params: { [CHECKSUM_PARAMETER]: 1 } }), END_FRAME),
    decoder() {
      const stream = new SyncZlib(createZstdDecompress({ chunkSize }));
      return { decode: (bytes) => stream.run(bytes, NO_FLUSH), close: () => stream.close() };
    },
  };
}

let loaded: WritableCodec | Promise<WritableCodec> | undefined;

export function loadZstd(): WritableCodec | Promise<WritableCodec> {
  if (loaded !== undefined) return loaded;
  const native = nativeZstd();
  return (loaded = native ? zstdOver(native) : loadWasmZstd().then((engine) => (loaded = zstdOver(engine))));
}
