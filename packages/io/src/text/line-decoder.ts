import { undecodable, type BadRow } from "../bad-records";
import { InputError } from "../errors";
import { BATCH_ROWS } from "../files/reading";
import type { Decode, TextOrigin } from "./decoding";
import type { LineSearch } from "./line-search";
import type { Terminator } from "./terminators";

export const MAX_LINE_BYTES = 64 * 2 ** 20;

export type Line = string | BadRow;

export function lineTooLong({ path, countedIn }: TextOrigin, position: number): InputError {
  return new InputError(
    "INPUT_MALFORMED",
    `"${path}" has a line of more than ${MAX_LINE_BYTES / 2 ** 20} MiB, the limit, at byte ${position}${countedIn}. ` +
      `If something else separates its records, pass that as { delimiter }.`,
  );
}

/**
 * Turns a stream of bytes into batches of lines. All the whole lines of a chunk are decoded and split at once,
 * so there is no JavaScript work per line, and a line is a slice of its chunk's string.
 */
export class LineDecoder {
  /** Holds the unfinished line at its front. */
  private buffer = Buffer.alloc(0);
  private length = 0;

  /** `position` is where in its origin the first chunk lies. It must be the start of a line. */
  constructor(
    private readonly origin: TextOrigin,
    private position: number,
    private readonly terminator: Terminator,
    private readonly decode: Decode,
    private readonly rejectsLines = false,
    private readonly search?: LineSearch,
  ) {}

  /** The lines that `chunk` completes. It is copied, so the caller may reuse it. */
  push(chunk: Uint8Array): Line[][] {
    const searched = Math.max(0, this.length - this.terminator.maxBytes);
    if (this.length + chunk.length > this.buffer.length) {
      const larger = Buffer.allocUnsafeSlow(2 * (this.length + chunk.length));
      this.buffer.copy(larger, 0, 0, this.length);
      this.buffer = larger;
    }
    this.buffer.set(chunk, this.length);
    this.length += chunk.length;
    const end = this.terminator.endOfLastLine(this.buffer.subarray(0, this.length), searched);
    if (end > 0) return this.takeLines(end);
    if (searched > MAX_LINE_BYTES) throw lineTooLong(this.origin, this.position);
    return [];
  }

  /** What is left when the bytes end: a last line needs no terminator. */
  end(): Line[][] {
    return this.length > 0 ? this.takeLines(this.length) : [];
  }

  private takeLines(end: number): Line[][] {
    const bytes = this.buffer.subarray(0, end);
    if (end > MAX_LINE_BYTES) {
      const firstEnd = this.terminator.find(bytes, 0);
      if (firstEnd < 0 || firstEnd > MAX_LINE_BYTES) throw lineTooLong(this.origin, this.position);
    }
    const text = this.decode(bytes, this.position);
    let lines: Line[] = this.search?.(text) ?? this.terminator.split(text);
    if (lines[lines.length - 1] === "") lines.pop();
    if (this.rejectsLines && !text.isWellFormed())
      lines = (lines as string[]).map((line) => (line.isWellFormed() ? line : undecodable(line)));
    this.buffer.copyWithin(0, end, this.length);
    this.length -= end;
    this.position += end;

    if (lines.length <= BATCH_ROWS) return [lines];
    const batches: Line[][] = [];
    for (let i = 0; i < lines.length; i += BATCH_ROWS) batches.push(lines.slice(i, i + BATCH_ROWS));
    return batches;
  }
}
