import { InputError } from "../errors";
import type { Consumer } from "../files/streams";
import type { Encoding } from "./encodings/encoding";
import { guessEncoding } from "./encodings/guess";
import type { TextSettings } from "./text-options";

/** Where some text comes from, for errors. */
export interface TextOrigin {
  readonly path: string;
  /** What follows "byte 12" in a message, when positions are not those of the file. */
  readonly countedIn: string;
}

/** Turns whole characters into text. `position` is where `bytes` lies in its origin. */
export type Decode = (bytes: Buffer, position: number) => string;

function remedyFor(bytes: Buffer, encoding: Encoding): string {
  const replace = 'pass { invalidBytes: "replace" } to read such bytes as U+FFFD';
  const likely = encoding.unitBytes === 1 ? guessEncoding(bytes) : encoding;
  if (likely === encoding) return `It looks damaged there, or mixes encodings. Repair it, or ${replace}.`;
  if (likely === undefined) return `If it is text, name its encoding, as in { encoding: "gbk" }, or ${replace}.`;
  return `It may be ${likely.name}. Pass { encoding: "${likely.name}" } or the name of its real encoding, or ${replace}.`;
}

export function decoderFor(origin: TextOrigin, encoding: Encoding, { invalidBytes }: TextSettings): Decode {
  return (bytes, position) => {
    const result = encoding.decode(bytes);
    if (typeof result === "string") return result;
    if (invalidBytes === "replace") return encoding.decodeLeniently(bytes);
    throw new InputError(
      "INPUT_MALFORMED",
      `"${origin.path}" is not valid ${encoding.name} at byte ${position + result}${origin.countedIn} ` +
        `(0x${bytes.toString("hex", result, result + encoding.unitBytes)}). ${remedyFor(bytes, encoding)}`,
    );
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
