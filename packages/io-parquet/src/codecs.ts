import { brotliDecompressSync, gunzipSync, gzipSync } from "node:zlib";
import { loadCodec, rawLz4, rawSnappy, type Compression, type Expand } from "@rddjs/io/internal";
import type { CompressionCodec } from "hyparquet";
import { check, Unsupported } from "./failures";
import { expandSnappy } from "./snappy-stream";

type Decompress = (bytes: Uint8Array, size: number) => Uint8Array;

/** Parquet's old LZ4 is Hadoop's framing from most writers, and a bare block from some. */
function oldLz4(bytes: Uint8Array, size: number): Uint8Array {
  try {
    return (loadCodec("lz4") as { decompress: Decompress }).decompress(bytes, size);
  } catch {
    return rawLz4.decompress(bytes, size);
  }
}

const DECOMPRESSORS: Partial<Record<CompressionCodec, Decompress>> = {
  UNCOMPRESSED: (bytes) => bytes,
  SNAPPY: (bytes, size) => rawSnappy.decompress(bytes, size),
  GZIP: (bytes, size) => gunzipSync(bytes, { maxOutputLength: size + 1 }),
  BROTLI: (bytes, size) => brotliDecompressSync(bytes, { maxOutputLength: size + 1 }),
  ZSTD: (bytes, size) => (loadCodec("zstd") as { decompress: Decompress }).decompress(bytes, size),
  LZ4: oldLz4,
  LZ4_RAW: (bytes, size) => rawLz4.decompress(bytes, size),
};

/** A promise, if one of these has a library that must start before `decompressPage` can use it. */
export function startCodecs(codecs: readonly CompressionCodec[]): unknown {
  return codecs.includes("ZSTD") ? loadCodec("zstd") : undefined;
}

export function decompressPage(codec: CompressionCodec, bytes: Uint8Array, size: number): Uint8Array {
  const decompress = DECOMPRESSORS[codec];
  if (decompress === undefined)
    throw new Unsupported(`is compressed with ${codec ?? "an unknown codec"}, which is not supported`);
  const page = decompress(bytes, size);
  check(page.length === size, "a page does not have the size that its header gives");
  return page;
}

/** A way to decompress a page in pieces, for the codecs that have one. */
export function pageExpander(codec: CompressionCodec): Expand | undefined {
  if (codec === "SNAPPY") return expandSnappy;
  if (codec !== "GZIP" && codec !== "ZSTD") return undefined;
  return (loadCodec(codec === "GZIP" ? "gzip" : "zstd") as { expand: Expand }).expand;
}

export interface PageCompressor {
  readonly codec: CompressionCodec;
  readonly compress: (bytes: Uint8Array) => Uint8Array;
}

export async function pageCompressor(compression: Compression): Promise<PageCompressor> {
  if (compression === "snappy") return { codec: "SNAPPY", compress: (bytes) => rawSnappy.compress(bytes) };
  if (compression === "lz4") return { codec: "LZ4_RAW", compress: (bytes) => rawLz4.compress(bytes) };
  // Parquet has deflate only inside gzip.
  if (compression !== "zstd") return { codec: "GZIP", compress: (bytes) => gzipSync(bytes) };
  const zstd = await loadCodec("zstd");
  return { codec: "ZSTD", compress: (bytes) => zstd.compress(bytes) };
}
