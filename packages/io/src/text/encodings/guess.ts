import { isAscii } from "node:buffer";
import type * as chardet from "chardet";
import { encodingNamed } from "./by-name";
import type { Encoding } from "./encoding";
import { utf16be, utf16le, utf8 } from "./unicode";

export const SAMPLE_BYTES = 32 * 1024;

/** What Windows calls by these names are its own code pages, which have more characters. */
const SUPERSETS: Record<string, string | undefined> = {
  "ISO-8859-1": "windows-1252",
  "ISO-8859-9": "windows-1254",
};

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Whether text without a byte-order mark begins as it would in this form of UTF-16. */
function beginsAs(encoding: Encoding, head: Buffer): boolean {
  const text = encoding.decode(head.subarray(0, encoding.wholeCharacters(head)));
  if (typeof text !== "string" || text.includes("\0")) return false;
  const ascii = count(text, /[^\u0080-\uffff]/g);
  // Read in the wrong order, an ASCII character has a low byte of zero.
  let swapped = 0;
  for (let i = 0; i < text.length; i++) if ((text.charCodeAt(i) & 0xff) === 0) swapped++;
  if (ascii >= 2 && ascii > text.length / 2 && swapped <= ascii / 8) return true;
  // Other scripts have few zero bytes, but their line ends and spaces do.
  if (!/[\t\n\r ]/.test(text) || ascii <= count(text, /\u0900|\u0a00|\u0d00|\u2000/g)) return false;
  if (typeof utf8.decode(head.subarray(0, utf8.wholeCharacters(head))) !== "string") return true;
  // These bytes are UTF-8 too, where a zero before a newline is not so rare, though one after it is.
  const isAlphabetic = count(text, /[^\u1000-\uffff]/g) > 0.9 * text.length;
  const lineEnds = count(text, /[\n\r]/g);
  return (
    isAlphabetic || (encoding === utf16le && lineEnds > 0 && 2 * lineEnds >= count(head.toString("latin1"), /[\n\r]/g))
  );
}

/** The form of UTF-16 that `head`, the first bytes of a file, seems to be in, if any. */
export function guessUtf16(head: Buffer): Encoding | undefined {
  return head.includes(0) ? [utf16le, utf16be].find((encoding) => beginsAs(encoding, head)) : undefined;
}

/** The lines that tell encodings apart, about `SAMPLE_BYTES` of them at most. */
function tellingLines(bytes: Buffer): Buffer {
  const first = bytes.findIndex((byte) => byte >= 0x80);
  const start = Math.max(bytes.lastIndexOf(10, first) + 1, first - 1024);
  const lines = bytes.toString("latin1", start, start + 4 * SAMPLE_BYTES).split("\n");
  const telling = lines.filter((line) => /[\x80-\xff]/.test(line)).join("\n");
  return Buffer.from(telling.slice(0, SAMPLE_BYTES), "latin1");
}

/** The likeliest encoding in which `bytes` are valid, or UTF-8 if they nearly are in that. They may end anywhere. */
export function guessEncoding(bytes: Buffer): Encoding | undefined {
  if (isAscii(bytes)) return utf8;
  const sample = tellingLines(bytes);
  const asUtf8 = sample.toString();
  if (count(asUtf8, /[\u0080-\ufffc]/g) >= 2 * count(asUtf8, /\ufffd/g)) return utf8;
  for (const { name } of (require("chardet") as typeof chardet).analyse(sample)) {
    const encoding = /^(UTF|ASCII)/.test(name) ? undefined : encodingNamed(SUPERSETS[name] ?? name);
    if (encoding && typeof encoding.decode(sample.subarray(0, encoding.wholeCharacters(sample))) === "string") {
      return encoding;
    }
  }
  const western = encodingNamed("windows-1252")!;
  return typeof western.decode(sample) === "string" ? western : undefined;
}
