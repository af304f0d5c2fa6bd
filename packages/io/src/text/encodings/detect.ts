import { isAscii } from "node:buffer";
import { InputError } from "../../errors";
import { nextBytes, type ByteStream } from "../../files/byte-stream";
import type { Reading } from "../../files/parser";
import { knownFormat } from "../../known-formats";
import type { TextSettings } from "../text-options";
import { encodingNamed } from "./by-name";
import type { Encoding } from "./encoding";
import { guessEncoding, guessUtf16, SAMPLE_BYTES } from "./guess";
import { utf8 } from "./unicode";

const HEAD_BYTES = 1024;
/** Each split of a file looks at the same bytes, so that all guess alike. */
const MAX_SEARCHED_BYTES = 8 * 2 ** 20;

const BYTE_ORDER_MARKS = [
  ["efbbbf", "UTF-8"],
  ["fffe0000", "UTF-32LE"],
  ["0000feff", "UTF-32BE"],
  ["fffe", "UTF-16LE"],
  ["feff", "UTF-16BE"],
];

export interface FileEncoding {
  readonly encoding: Encoding;
  /** The length of the byte-order mark. */
  readonly textStart: number;
}

/** `start` and what follows it, until there are `count` bytes or more. */
function* extend(start: Buffer, contents: ByteStream, count: number): Reading<Buffer> {
  const chunks = [start];
  for (let length = start.length, bytes; length < count && (bytes = yield* nextBytes(contents));) {
    chunks.push(Buffer.from(bytes));
    length += bytes.length;
  }
  return Buffer.concat(chunks);
}

function* guessFrom(head: Buffer, contents: ByteStream): Reading<Encoding> {
  let bytes: Buffer | undefined = head;
  for (let searched = 0; isAscii(bytes);) {
    searched += bytes.length;
    bytes = searched < MAX_SEARCHED_BYTES ? yield* nextBytes(contents) : undefined;
    if (bytes === undefined) return utf8;
  }
  const sample = yield* extend(Buffer.from(bytes), contents, bytes.length + SAMPLE_BYTES);
  return guessEncoding(sample) ?? utf8;
}

/** The encoding of a file, from the start of its contents. A byte-order mark outranks the option. */
export function* detectEncoding(
  path: string,
  settings: TextSettings,
  contents: ByteStream,
  isDecompressed: boolean,
): Reading<FileEncoding> {
  try {
    const start = yield* extend(Buffer.alloc(0), contents, HEAD_BYTES);
    const hex = start.toString("hex", 0, 10);
    const marked = BYTE_ORDER_MARKS.find(([mark]) => hex.startsWith(mark));
    if (marked !== undefined) return { encoding: encodingNamed(marked[1])!, textStart: marked[0].length / 2 };
    const other = knownFormat(start, isDecompressed);
    if (other !== undefined) {
      throw new InputError(
        "INPUT_MALFORMED",
        `"${path}" is not text: at byte 0 it begins as ${other.name}. ${other.remedy}.`,
      );
    }
    const { encoding: name, delimiter } = settings;
    const wide = delimiter?.includes("\0") ? undefined : guessUtf16(start.subarray(0, HEAD_BYTES));
    if (name === undefined) return { encoding: wide ?? utf8, textStart: 0 };
    if (name === "auto") return { encoding: wide ?? (yield* guessFrom(start, contents)), textStart: 0 };
    return { encoding: (/^utf.?16$/i.test(name) ? wide : undefined) ?? encodingNamed(name)!, textStart: 0 };
  } finally {
    contents.return();
  }
}
