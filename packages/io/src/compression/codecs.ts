import { InputError } from "../errors";
import { bzip2 } from "./bzip2/blocks";
import type { Codec, WritableCodec } from "./codec";
import { deflate, gzip } from "./deflate";
import { lz4, snappy } from "./hadoop-blocks";
import { loadZstd } from "./zstd";

export type Compression = "gzip" | "deflate" | "zstd" | "snappy" | "lz4";
export type CodecName = Compression | "bzip2";

export const COMPRESSIONS: readonly Compression[] = ["gzip", "deflate", "zstd", "snappy", "lz4"];

/** The first of each is Hadoop's. */
const EXTENSIONS: Record<CodecName, readonly string[]> = {
  gzip: [".gz", ".gzip"],
  deflate: [".deflate"],
  zstd: [".zst", ".zstd"],
  snappy: [".snappy"],
  lz4: [".lz4"],
  bzip2: [".bz2", ".bzip2"],
};
const UNSUPPORTED = /\.(zip|7z|rar|xz|lzma|lzo|lzo_deflate|br|sz|tar|tar\.(gz|bz2|xz|zst|lz4)|tgz|tbz2?|txz)$/i;

/** The compression that a file's extension names, if any. */
export function codecNameOf(path: string): CodecName | undefined {
  const unsupported = UNSUPPORTED.exec(path);
  if (unsupported !== null) {
    throw new InputError(
      "INPUT_UNREADABLE",
      `"${path}" is a ${unsupported[0]} archive, which is not supported here. Unpack it, or use a glob that leaves it out. ` +
        `Files compressed with ${COMPRESSIONS.join(", ")} or bzip2 are read as they are.`,
    );
  }
  const extension = path.slice(path.lastIndexOf(".")).toLowerCase();
  return (Object.keys(EXTENSIONS) as CodecName[]).find((name) => EXTENSIONS[name].includes(extension));
}

/* eslint-disable no-control-regex -- these match bytes, read as Latin-1 */
const SIGNATURES: readonly (readonly [CodecName, RegExp])[] = [
  ["gzip", /^\x1f\x8b\x08/],
  ["zstd", /^(\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18)/],
  ["lz4", /^\x04\x22\x4d\x18/],
  ["bzip2", /^BZh\d(1AY&SY|\x17rE8P\x90)/],
];
/* eslint-enable no-control-regex */

/** The compression that a file's first ten bytes show, if any. */
export function codecNameIn(head: Buffer): CodecName | undefined {
  const text = head.toString("latin1");
  return SIGNATURES.find(([, signature]) => signature.test(text))?.[0];
}

export function extensionOf(name: CodecName | undefined): string {
  return name === undefined ? "" : EXTENSIONS[name][0];
}

/** Gives a promise only while a library has yet to start, so that reading can stay synchronous. */
export function loadCodec(name: Compression): WritableCodec | Promise<WritableCodec>;
export function loadCodec(name: CodecName): Codec | Promise<Codec>;
export function loadCodec(name: CodecName): Codec | Promise<Codec> {
  return name === "zstd" ? loadZstd() : { gzip, deflate, snappy, lz4, bzip2 }[name];
}

async function* compressed(name: Compression, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
  const compressor = (await loadCodec(name)).compressor();
  try {
    for await (const chunk of chunks) yield* compressor.write(chunk);
    yield* compressor.end();
  } finally {
    compressor.close();
  }
}

/** The bytes of a sink's file, compressed as one stream. */
export function compressChunks(
  compression: Compression | undefined,
  chunks: AsyncIterable<Uint8Array>,
): AsyncIterable<Uint8Array> {
  return compression === undefined ? chunks : compressed(compression, chunks);
}
