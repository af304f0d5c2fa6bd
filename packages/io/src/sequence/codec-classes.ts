import type { CodecName } from "../compression/codecs";
import { BadData, quoted } from "./writables/bad-data";

const PACKAGE = "org.apache.hadoop.io.compress.";
const CLASSES: Record<CodecName, string> = {
  deflate: "DefaultCodec",
  gzip: "GzipCodec",
  bzip2: "BZip2Codec",
  snappy: "SnappyCodec",
  lz4: "Lz4Codec",
  zstd: "ZStandardCodec",
};

export function codecClassOf(codec: CodecName): string {
  return PACKAGE + CLASSES[codec];
}

export function codecOfClass(codecClass: string): CodecName {
  if (codecClass === `${PACKAGE}DeflateCodec`) return "deflate";
  const codec = (Object.keys(CLASSES) as CodecName[]).find((name) => codecClassOf(name) === codecClass);
  if (codec !== undefined) return codec;
  throw new BadData(
    `it is compressed with ${quoted(codecClass)}, which rddjs does not have`,
    `Write it with one of Hadoop's ${Object.values(CLASSES).join(", ")}.`,
  );
}
