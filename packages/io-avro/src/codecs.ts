import { InputError, loadBlockCodec } from "@rddjs/io";
import { crc32 } from "node:zlib";
import type * as xz from "xz-decompress";
import { TooLarge } from "./container";
import { check } from "./wire-types";

const NAMES = { deflate: "deflate", snappy: "snappy", zstandard: "zstd", bzip2: "bzip2" } as const;

/** By the names that a save takes. */
export const WRITTEN: Record<string, keyof typeof NAMES | undefined> = {
  snappy: "snappy",
  deflate: "deflate",
  gzip: "deflate",
  zstd: "zstandard",
};

function checksumOf(bytes: Uint8Array): Buffer {
  return Buffer.from(Uint32Array.of(crc32(bytes)).buffer).reverse();
}

async function expandXz(bytes: Buffer, maxBytes: number): Promise<Buffer> {
  const { XzReadableStream } = require("xz-decompress") as typeof xz;
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of new XzReadableStream(
    new Blob([new Uint8Array(bytes)]).stream(),
  ) as AsyncIterable<Uint8Array>) {
    if ((length += chunk.length) > maxBytes) throw new TooLarge();
    chunks.push(Buffer.from(chunk));
  }
  return Buffer.concat(chunks);
}

export async function decompressorFor(
  path: string,
  name: string,
  maxBytes: number,
): Promise<(bytes: Buffer) => Buffer | Promise<Buffer>> {
  if (name === "null") return (bytes) => bytes;
  if (name === "xz") return (bytes) => expandXz(bytes, maxBytes);
  if (!Object.hasOwn(NAMES, name)) {
    throw new InputError(
      "INPUT_MALFORMED",
      `"${path}" uses the codec ${JSON.stringify(name)}, which is not supported. Write it with another.`,
    );
  }
  const codec = await loadBlockCodec(NAMES[name as keyof typeof NAMES]);
  if (name !== "snappy") return (bytes) => codec.decompress(bytes, maxBytes);
  return (bytes) => {
    const expanded = codec.decompress(bytes.subarray(0, -4), maxBytes);
    check(checksumOf(expanded).equals(bytes.subarray(-4)), "a block's checksum does not match");
    return expanded;
  };
}

export async function compressorFor(name: keyof typeof NAMES): Promise<(bytes: Buffer) => Buffer> {
  const codec = await loadBlockCodec(NAMES[name]);
  return (bytes) =>
    name === "snappy" ? Buffer.concat([codec.compress!(bytes), checksumOf(bytes)]) : codec.compress!(bytes);
}
