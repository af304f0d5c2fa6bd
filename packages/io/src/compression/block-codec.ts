import { bzip2 } from "./bzip2/blocks";
import { asBuffer, readOnlyCodec } from "./codec";
import { rawDeflate } from "./deflate";
import { encodeLz4Frame, expandLz4Frames } from "./lz4-frames";
import { rawSnappy } from "./raw-blocks";
import { loadZstd } from "./zstd";

/** Compresses the blocks inside a format's files. */
export interface BlockCodec {
  /** Throws if the block is damaged, or would expand past `maxBytes`. */
  decompress(bytes: Uint8Array, maxBytes: number): Buffer;
  /** Absent for bzip2. */
  compress?(bytes: Uint8Array): Buffer;
}

/**
 * The codecs that rddjs has, for a format of your own. deflate and snappy are raw, and lz4 is its frame format.
 *
 * @example
 * ```ts
 * const codec = await loadBlockCodec("zstd");
 * codec.decompress(codec.compress!(Buffer.from("abc")), 3).toString(); // => "abc"
 * ```
 */
export async function loadBlockCodec(name: "deflate" | "snappy" | "lz4" | "zstd" | "bzip2"): Promise<BlockCodec> {
  if (name === "lz4")
    return { ...readOnlyCodec(expandLz4Frames), compress: (bytes) => encodeLz4Frame(asBuffer(bytes)) };
  return name === "zstd" ? loadZstd() : { deflate: rawDeflate, snappy: rawSnappy, bzip2 }[name];
}
