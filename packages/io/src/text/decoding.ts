import { markFault } from "@rddjs/codec/internal";
import { InputError } from "../errors";
import type { Consumer } from "../files/streams";
import type { Encoding } from "./encodings/encoding";
import { guessEncoding, SAMPLE_BYTES } from "./encodings/guess";
import type { TextSettings } from "./text-options";

/** Where some text comes from, for errors. */
export interface TextOrigin {
  readonly path: string;
  /** What follows "byte 12" in a message, when positions are not those of the file. */
  readonly countedIn: string;
  /** Whether a byte-order mark chose the encoding, so that the option cannot. */
  readonly isMarked?: boolean;
}

/** Turns whole characters into text. `position` is where `bytes` lies in its origin. */
export type Decode = (bytes: Buffer, position: number) => string;

/** Text has hardly any control bytes but for white space and escapes, while a tenth of random bytes are such. */
function looksBinary(bytes: Buffer): boolean {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  // Hive separates fields with the bytes from 1 to 3, and ASCII has those from 28 to 31 for that.
  const controls = sample.filter((byte) => byte < 27 && (byte === 0 || byte > 3) && (byte < 9 || byte > 13));
  return controls.length > sample.length / 32 && new Set(controls).size > 2;
}

function remedyFor(bytes: Buffer, encoding: Encoding, { isMarked }: TextOrigin): string {
  const replace = 'pass { invalidBytes: "replace" } to read such bytes as U+FFFD';
  if (encoding.unitBytes === 1 && looksBinary(bytes)) {
    return `It looks like binary data there. Read it with binaryFiles or binaryRecords, or ${replace}.`;
  }
  const likely = encoding.unitBytes === 1 && !isMarked ? guessEncoding(bytes) : encoding;
  if (likely === encoding) return `It looks damaged there, or mixes encodings. Repair it, or ${replace}.`;
  if (likely === undefined) return `If it is text, name its encoding, as in { encoding: "gbk" }, or ${replace}.`;
  return `It may be ${likely.name}. Pass { encoding: "${likely.name}" } or the name of its real encoding, or ${replace}.`;
}

/** With half of a surrogate pair for what is invalid. No valid text has one, unlike U+FFFD. */
function decodeWithMarks(bytes: Buffer, encoding: Encoding): string {
  const real = encoding.encode("\uFFFD");
  const pieces: Buffer[] = [];
  let start = 0;
  for (
    let at = encoding.decode(real) === "\uFFFD" ? bytes.indexOf(real) : -1;
    at >= 0;
    at = bytes.indexOf(real, at + 1)
  ) {
    if (at % encoding.unitBytes !== 0) continue;
    pieces.push(bytes.subarray(start, at));
    start = at + real.length;
  }
  pieces.push(bytes.subarray(start));
  return pieces.map((piece) => encoding.decodeLeniently(piece).replaceAll("\uFFFD", "\uDCFF")).join("\uFFFD");
}

/** With `rejects`, the text of a record with invalid bytes is not well formed. */
export function decoderFor(origin: TextOrigin, encoding: Encoding, { invalidBytes, rejects }: TextSettings): Decode {
  return (bytes, position) => {
    const result = encoding.decode(bytes);
    if (typeof result === "string") return result;
    if (invalidBytes === "replace") return encoding.decodeLeniently(bytes);
    if (rejects !== undefined) return decodeWithMarks(bytes, encoding);
    const error = new InputError(
      "INPUT_MALFORMED",
      `"${origin.path}" is not valid ${encoding.name} at byte ${position + result}${origin.countedIn} ` +
        `(0x${bytes.toString("hex", result, result + encoding.unitBytes)}). ${remedyFor(bytes, encoding, origin)}`,
    );
    throw markFault(error, { isOfRecord: true });
  };
}

/** Turns a stream of bytes into pieces of text, cut between characters. */
export class ChunkDecoder implements Consumer<Buffer, string[]> {
  /** The start of a character that the next chunk completes. */
  private carried: Buffer = Buffer.alloc(0);

  constructor(
    private position: number,
    private readonly encoding: Encoding,
    private readonly decode: Decode,
  ) {}

  push(chunk: Buffer): string[][] {
    const bytes = this.carried.length === 0 ? chunk : Buffer.concat([this.carried, chunk]);
    return this.take(bytes, this.encoding.wholeCharacters(bytes));
  }

  end(): string[][] {
    return this.take(this.carried, this.carried.length);
  }

  private take(bytes: Buffer, end: number): string[][] {
    const text = this.decode(bytes.subarray(0, end), this.position);
    this.carried = Buffer.from(bytes.subarray(end));
    this.position += end;
    return text === "" ? [] : [[text]];
  }
}
