// Runs a parser that reads more of a file's text than its own split, such as a header or the end of its last record.
import { withDetectedCompression } from "./compression/file-contents";
import { InputError } from "./errors";
import type { ReadTask } from "./files/reading";
import type { Split } from "./files/splits";
import { afterwards, type Stream } from "./files/streams";
import { readSplitText } from "./text/read-text";
import type { TextSettings } from "./text/text-options";

/** Asks for the next chunk of the open text. The answer is `undefined` at its end. */
export const MORE = undefined;

/** Opens the text of the lines that a split of these bytes would have. At first, the whole file is open. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
  /** Whether it counts as the task's input. */
  readonly isOwn?: boolean;
}

export type TextReading<Result> = Generator<TextRange | typeof MORE, Result, string | undefined>;
/** It does no I/O, and so serves blocking and asynchronous stores alike. */
export type TextParser<Row> = Generator<Row[] | TextRange | typeof MORE, void, string | undefined>;

/** Something wrong at an offset into some text. Its line is worked out only then. */
export class TextFault extends Error {
  constructor(
    readonly offset: number,
    problem: string,
  ) {
    super(problem);
  }
}

/** Further into a file, counting the lines above would hold up the error. */
const MAX_COUNTED_BYTES = 2 ** 30;

function* lineBreaksIn(range: TextRange, length: number): TextReading<number> {
  let count = 0;
  yield range;
  for (let endedInCr = false, chunk = yield MORE; chunk !== undefined && length > 0; chunk = yield MORE) {
    const text = chunk.slice(0, length);
    length -= text.length;
    for (let i = text.indexOf("\n"); i >= 0; i = text.indexOf("\n", i + 1)) {
      if (!(i === 0 ? endedInCr : text[i - 1] === "\r")) count++;
    }
    for (let i = text.indexOf("\r"); i >= 0; i = text.indexOf("\r", i + 1)) count++;
    endedInCr = text.endsWith("\r");
  }
  return count;
}

/** Throws `error`, with its file and line if it is a fault in the text that is `skipped` characters past `start`. */
export function* locate(error: unknown, { path, fileBytes }: Split, start: number, skipped = 0): TextReading<never> {
  if (!(error instanceof TextFault)) throw error;
  const isFar = start > MAX_COUNTED_BYTES;
  const above = start === 0 || isFar ? 0 : yield* lineBreaksIn({ start: 0, end: start }, Infinity);
  const line = 1 + above + (yield* lineBreaksIn({ start, end: fileBytes }, skipped + error.offset));
  const place = isFar ? `line ${line} after byte ${start}` : `line ${line}`;
  throw new InputError("INPUT_MALFORMED", `"${path}", ${place}: ${error.message}`);
}

type Open = (range: TextRange) => Stream<string>;

function* parseSync<Row>(first: Iterable<string>, open: Open, parser: TextParser<Row>): Generator<Row[], void> {
  let text = first[Symbol.iterator]();
  try {
    for (let chunk: string | undefined, step = parser.next(); !step.done; step = parser.next(chunk)) {
      if (step.value === MORE) chunk = text.next().value as string | undefined;
      else if (Array.isArray(step.value)) yield step.value;
      else {
        text.return?.();
        text = (open(step.value) as Iterable<string>)[Symbol.iterator]();
      }
    }
  } finally {
    text.return?.();
  }
}

async function* parseAsync<Row>(
  first: Stream<string>,
  open: Open,
  parser: TextParser<Row>,
): AsyncGenerator<Row[], void> {
  const iterate = (stream: Stream<string>): Iterator<string> | AsyncIterator<string> =>
    Symbol.asyncIterator in stream ? stream[Symbol.asyncIterator]() : stream[Symbol.iterator]();
  let text = iterate(first);
  try {
    for (let chunk: string | undefined, step = parser.next(); !step.done; step = parser.next(chunk)) {
      if (step.value === MORE) chunk = (await text.next()).value as string | undefined;
      else if (Array.isArray(step.value)) yield step.value;
      else {
        await text.return?.();
        text = iterate(open(step.value));
      }
    }
  } finally {
    await text.return?.();
  }
}

/** The result is synchronous if the file's text is. */
export function parseText<Row>(
  settings: TextSettings,
  split: Split,
  task: ReadTask,
  parser: TextParser<Row>,
): Stream<Row[]> {
  const uncounted = { signal: task.signal, addInputBytes: (): void => {} };
  return afterwards(withDetectedCompression(split, task.signal), (detected) => {
    const open: Open = ({ start, end, isOwn }) =>
      readSplitText(settings, { ...detected, start, bytes: end - start }, isOwn ? task : uncounted);
    const first = open({ start: 0, end: split.fileBytes });
    return Symbol.asyncIterator in first ? parseAsync(first, open, parser) : parseSync(first, open, parser);
  });
}
