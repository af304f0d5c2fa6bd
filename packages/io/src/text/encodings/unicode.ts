import { isAscii, isUtf8, transcode } from "node:buffer";
import { kernels } from "../../kernels";
import type { Encoding } from "./encoding";

/** A small file does not repay loading the kernels. */
const MIN_KERNEL_BYTES = 2 ** 14;

const utf8Length = (lead: number): number => (lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);

function firstInvalidByte(bytes: Buffer): number {
  let index = 0;
  while (index < bytes.length) {
    const length = utf8Length(bytes[index]);
    if (length > 1 && !isUtf8(bytes.subarray(index, index + length))) break;
    index += length;
  }
  return index;
}

export const utf8: Encoding = {
  name: "UTF-8",
  unitBytes: 1,
  encode: (text) => Buffer.from(text),
  isSearchable: () => true,
  wholeCharacters(bytes) {
    for (let i = bytes.length - 1; i >= Math.max(0, bytes.length - 3); i--) {
      if (bytes[i] >> 6 !== 2) return i + utf8Length(bytes[i]) > bytes.length ? i : bytes.length;
    }
    return bytes.length;
  },
  decode(bytes) {
    if (isAscii(bytes)) return bytes.toString("latin1");
    const latin1 = bytes.length >= MIN_KERNEL_BYTES ? kernels()?.latin1Of(bytes) : undefined;
    if (latin1 !== undefined) return latin1;
    // Node's SIMD transcoder is three times as fast as V8's decoder. A Node built without ICU lacks it.
    if (isUtf8(bytes)) return transcode?.(bytes, "utf8", "utf16le").toString("utf16le") ?? bytes.toString();
    return firstInvalidByte(bytes);
  },
  decodeLeniently: (bytes) => bytes.toString(),
};

function utf16(name: string, isBigEndian: boolean): Encoding {
  const inOrder = (bytes: Buffer): Buffer => (isBigEndian ? Buffer.from(bytes).swap16() : bytes);
  const unitsOf = (bytes: Buffer): string =>
    inOrder(bytes.subarray(0, bytes.length - (bytes.length % 2))).toString("utf16le");
  return {
    name,
    unitBytes: 2,
    encode: (text) => inOrder(Buffer.from(text, "utf16le")),
    isSearchable: () => true,
    wholeCharacters(bytes) {
      const end = bytes.length - (bytes.length % 2);
      const endsInLeadSurrogate = end > 0 && bytes[end - (isBigEndian ? 2 : 1)] >> 2 === 0xd8 >> 2;
      return endsInLeadSurrogate ? end - 2 : end;
    },
    decode(bytes) {
      const text = unitsOf(bytes);
      if (!text.isWellFormed()) return 2 * text.search(/\p{Surrogate}/u);
      return bytes.length % 2 === 0 ? text : bytes.length - 1;
    },
    decodeLeniently: (bytes) => unitsOf(bytes).toWellFormed() + "\uFFFD".repeat(bytes.length % 2),
  };
}

export const utf16le: Encoding = utf16("UTF-16LE", false);
export const utf16be: Encoding = utf16("UTF-16BE", true);
