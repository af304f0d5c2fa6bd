// How a pickle spells integers of any size, and strings that UTF-8 cannot hold.
import { isUtf8 } from "node:buffer";
import { exactInteger } from "../exact-integer";
import { BadData } from "../sequence/writables/bad-data";

/** Turning longer integers into text takes more than linear time. */
export const MAX_INTEGER_BYTES = 2 ** 16;

/** Two's complement, lowest byte first. */
export function integerFrom(bytes: Buffer): number | bigint {
  if (bytes.length <= 6) return bytes.length === 0 ? 0 : bytes.readIntLE(0, bytes.length);
  if (bytes.length > MAX_INTEGER_BYTES) {
    throw new BadData(`an integer takes more than ${MAX_INTEGER_BYTES} bytes`, "Save it as bytes.");
  }
  return exactInteger(BigInt.asIntN(8 * bytes.length, BigInt(`0x${Buffer.from(bytes).reverse().toString("hex")}`)));
}

export function integerBytes(value: bigint): Buffer {
  const count = ((value < 0 ? ~value : value).toString(16).length >> 1) + 1;
  const digits = BigInt.asUintN(8 * count, value).toString(16);
  return Buffer.from(digits.padStart(2 * count, "0"), "hex").reverse();
}

/** Python writes half of a surrogate pair as if it were a character. */
export function textWithSurrogates(bytes: Buffer): string {
  const parts = bytes.toString("latin1").split(/(\xed[\xa0-\xbf][\x80-\xbf])/);
  const decoded = parts.map((part, i) => {
    if (i % 2 === 1) return String.fromCharCode(0xd000 | ((part.charCodeAt(1) & 63) << 6) | (part.charCodeAt(2) & 63));
    const run = Buffer.from(part, "latin1");
    if (!isUtf8(run)) throw new BadData("a string is not valid UTF-8");
    return run.toString();
  });
  return decoded.join("");
}

export function bytesWithSurrogates(text: string): Buffer {
  const encoded = text.split(/(\p{Surrogate})/u).map((part, i) => {
    if (i % 2 === 0) return Buffer.from(part);
    const unit = part.charCodeAt(0);
    return Buffer.of(0xed, 0x80 | ((unit >> 6) & 63), 0x80 | (unit & 63));
  });
  return Buffer.concat(encoded);
}
