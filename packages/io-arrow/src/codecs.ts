import { loadBlockCodec } from "@rddjs/io";
import { CompressionType, setCompressionCodec } from "@uwdata/flechette";
import { check } from "./layout";

export const CODECS = { lz4: CompressionType.LZ4_FRAME, zstd: CompressionType.ZSTD };

/** The file is sound, but a batch cannot be held in memory. */
export class TooLarge extends Error {}

/** What the buffers of the batch that is being decoded may still expand to. */
export const room = { bytes: 0 };

let loading: Promise<unknown> | undefined;

async function load(name: keyof typeof CODECS): Promise<void> {
  const codec = await loadBlockCodec(name);
  setCompressionCodec(CODECS[name], {
    encode: (bytes) => codec.compress!(bytes),
    decode(bytes, length = 0) {
      if ((room.bytes -= length) < 0) throw new TooLarge();
      // A copy, since typed arrays must be aligned.
      const expanded = new Uint8Array(codec.decompress(bytes, length));
      check(expanded.length === length, "a buffer does not have the size that it declares");
      return expanded;
    },
  });
}

/** flechette keeps one table of codecs for the process. */
export function loadCodecs(): Promise<unknown> {
  return (loading ??= Promise.all([load("lz4"), load("zstd")]));
}
