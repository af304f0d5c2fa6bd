import { isAscii, isUtf8, transcode } from "node:buffer";
import { InputError } from "../errors";

/** Turns whole lines into text. `position` is where `bytes` lies in the file. */
export type Decode = (bytes: Buffer, position: number) => string;

const CONVERT = "Convert the file to UTF-8";

function firstInvalidByte(bytes: Buffer): number {
  let index = 0;
  while (index < bytes.length) {
    const lead = bytes[index];
    const length = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (length > 1 && !isUtf8(bytes.subarray(index, index + length))) break;
    index += length;
  }
  return index;
}

export function utf8Decoder(path: string, invalidBytes: "error" | "replace"): Decode {
  return (bytes, position) => {
    if (isAscii(bytes)) return bytes.toString("latin1");
    // Node's SIMD transcoder is three times as fast as V8's decoder. A Node built without ICU lacks it.
    if (isUtf8(bytes)) return transcode?.(bytes, "utf8", "utf16le").toString("utf16le") ?? bytes.toString();
    if (invalidBytes === "replace") return bytes.toString();
    const index = firstInvalidByte(bytes);
    throw new InputError(
      "INPUT_MALFORMED",
      `"${path}" is not valid UTF-8 at byte ${position + index} (0x${bytes.toString("hex", index, index + 1)}), ` +
        `so it is in another encoding or is not text. ${CONVERT}, ` +
        `or pass { invalidBytes: "replace" } to read such bytes as U+FFFD.`,
    );
  };
}

/** Latin text in UTF-16 is also valid UTF-8, but every other byte of it is zero. */
function looksLikeUtf16(head: Buffer): boolean {
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i % 2]++;
  const most = Math.max(zeros[0], zeros[1]);
  return most >= 2 && most > head.length / 4 && Math.min(zeros[0], zeros[1]) <= most / 8;
}

/** Gives the length of the byte-order mark in `head`, the first bytes of a file, and refuses a wider encoding. */
export function skipByteOrderMark(path: string, head: Buffer, zerosAreText: boolean): number {
  const mark = head.toString("hex", 0, 4);
  if (mark.startsWith("efbbbf")) return 3;
  if (/^(fffe|feff|0000feff)/.test(mark)) {
    const encoding = mark === "fffe0000" || mark === "0000feff" ? "UTF-32" : "UTF-16";
    const problem = `"${path}" begins with the byte-order mark of ${encoding}, an encoding that is not supported.`;
    throw new InputError("INPUT_MALFORMED", `${problem} ${CONVERT}.`);
  }
  if (zerosAreText || !looksLikeUtf16(head)) return 0;
  throw new InputError(
    "INPUT_MALFORMED",
    `"${path}" begins like UTF-16, an encoding that is not supported. ${CONVERT}, ` +
      `or pass { encoding: "utf-8" } if its zero bytes are part of the text.`,
  );
}
