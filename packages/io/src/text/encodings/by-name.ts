// Encodings other than UTF-8 and UTF-16 come from iconv-lite. Node 20's TextDecoder gets windows-1252 wrong.
import type * as iconvLite from "iconv-lite";
import type { Encoding } from "./encoding";
import { utf16be, utf16le, utf8 } from "./unicode";

const REPLACEMENT = "\uFFFD";
const MAX_CHARACTER_BYTES = 4;
/** In Chinese, Japanese and Korean encodings, no byte below this is part of a longer character. */
const FIRST_TRAIL_BYTE = 0x30;
/** These have state, or turn bytes into text without being a character set. */
const NOT_CHARACTER_SETS = /^(utf7|unicode11utf7|cesu8|base64|hex)/;

/** Each name is in lower case, without punctuation. */
const known = new Map<string, Encoding>([
  ["utf8", utf8],
  ["unicode11utf8", utf8],
  ["utf16", utf16le],
  ["utf16le", utf16le],
  ["ucs2", utf16le],
  ["utf16be", utf16be],
]);

function fromIconv(iconv: typeof iconvLite, name: string, label: iconvLite.Encoding): Encoding {
  const encode = (text: string): Buffer => iconv.encode(text, label, { addBOM: false });
  const decodeLeniently = (bytes: Buffer): string => iconv.decode(bytes, label, { stripBOM: false });
  const endsInsideCharacter = (bytes: Buffer): boolean => {
    const decoder = iconv.getDecoder(label);
    decoder.write(bytes);
    return Boolean(decoder.end());
  };
  const unitBytes = encode("\n").length;
  const hasTrailBytes = unitBytes === 1 && [0xb0, 0xe0].some((lead) => endsInsideCharacter(Buffer.of(lead)));
  const isEncodable = (text: string): boolean => decodeLeniently(encode(text)) === text;
  const realReplacement = encode(REPLACEMENT).length === MAX_CHARACTER_BYTES ? encode(REPLACEMENT) : undefined;
  return {
    name,
    unitBytes,
    encode,
    decodeLeniently,
    isSearchable: (text) => isEncodable(text) && (!hasTrailBytes || encode(text).every((b) => b < FIRST_TRAIL_BYTE)),
    wholeCharacters(bytes) {
      if (!hasTrailBytes) return bytes.length - (bytes.length % unitBytes);
      const start = bytes.findLastIndex((byte) => byte < FIRST_TRAIL_BYTE) + 1;
      for (let end = bytes.length; end > bytes.length - MAX_CHARACTER_BYTES; end--) {
        if (!endsInsideCharacter(bytes.subarray(start, end))) return end;
      }
      return bytes.length;
    },
    decode(bytes) {
      const text = decodeLeniently(bytes);
      let position = 0;
      for (let done = 0, index; (index = text.indexOf(REPLACEMENT, done)) >= 0; done = index + 1) {
        position += encode(text.slice(done, index)).length;
        if (!realReplacement?.equals(bytes.subarray(position, position + MAX_CHARACTER_BYTES))) return position;
        position += MAX_CHARACTER_BYTES;
      }
      return bytes.length % unitBytes === 0 ? text : bytes.length - (bytes.length % unitBytes);
    },
  };
}

/** The encoding of that name, if it is supported. Without a byte order in its name, a wide one is little-endian. */
export function encodingNamed(name: string): Encoding | undefined {
  const key = name.toLowerCase().replace(/[^a-z\d]/g, "");
  if (known.has(key) || NOT_CHARACTER_SETS.test(key)) return known.get(key);
  const iconv = require("iconv-lite") as typeof iconvLite;
  const label = /^(utf32|ucs4)$/.test(key) ? "utf32le" : key;
  if (!iconv.encodingExists(label)) return undefined;
  const encoding = fromIconv(iconv, name, label);
  known.set(key, encoding);
  return encoding;
}
