// Runs a parser that reads more of a file's text than its own split, such as a header or the end of its last record.
import { markFault } from "@rddjs/codec/internal";
import { badRecordError } from "./bad-records";
import { withDetectedCompression } from "./compression/file-contents";
import { DataFault, InputError } from "./errors";
import { cancellationOf, type ReadTask } from "./files/reading";
import type { Split } from "./files/splits";
import { afterwards, type Stream } from "./files/streams";
import { LineBreaks } from "./text/line-breaks";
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
export class TextFault extends DataFault {
  constructor(
    readonly offset: number,
    problem: string,
    /** Whether it spoils one record only, after which the next can be found. */
    readonly isOfRecord = false,
  ) {
    super(problem);
  }
}

/** In the first `length` characters of a range. */
export function* countLineBreaks(range: TextRange, length = Infinity): TextReading<number> {
  const breaks = new LineBreaks();
  yield range;
  for (let chunk: string | undefined; length > 0 && (chunk = yield MORE) !== undefined; length -= chunk.length)
    breaks.add(chunk.slice(0, length));
  return breaks.count;
}

/** Throws `error`, with its file and line if it is a fault in the text that is `skipped` characters into the split. */
export function* locate(error: unknown, split: Split, skipped = 0): TextReading<never> {
  if (!(error instanceof TextFault)) throw error;
  const line = 1 + (yield* countLineBreaks({ start: split.start, end: split.fileBytes }, skipped + error.offset));
  throw markFault(badRecordError(split, "line", line, error.message), { line, isOfRecord: error.isOfRecord });
}

/** The same for a fault in what every split reads at the top of the file. */
export function* locateInHead(error: unknown, { path, fileBytes }: Split): TextReading<never> {
  if (!(error instanceof TextFault)) throw error;
  const line = 1 + (yield* countLineBreaks({ start: 0, end: fileBytes }, error.offset));
  const located = new InputError("INPUT_MALFORMED", `"${path}", line ${line}: ${error.message}`);
  throw markFault(located, { isOfRecord: error.isOfRecord });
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
  const cancellation = cancellationOf(task);
  const uncounted = {
    cancellation,
    get signal(): AbortSignal {
      return task.signal;
    },
    addInputBytes(): void {},
  };
  return afterwards(withDetectedCompression(split, cancellation), (detected) => {
    const open: Open = ({ start, end, isOwn }) =>
      readSplitText(settings, { ...detected, start, bytes: end - start }, isOwn ? task : uncounted);
    const first = open({ start: 0, end: split.fileBytes });
    return Symbol.asyncIterator in first ? parseAsync(first, open, parser) : parseSync(first, open, parser);
  });
}
