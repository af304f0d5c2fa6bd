// How the reader of a file tells the engine where its rows lie, and which records are bad. It is no part of the public
// contract. Lines count from 1 within a split, since a task cannot know how many come before it.
import type { RDDError } from "../errors";

/** The lines of a batch's rows. */
export interface RowLines {
  readonly first: number;
  /** Of each row from `first`, unless they are 0, 1, 2 and so on. Valid until the next batch is asked for. */
  readonly offsets?: ArrayLike<number>;
  /** The row on a line with all its fields, where that is quicker than reading again. Undefined if it has them already. */
  readonly wholeRow?: (line: number) => unknown;
}

export function lineAt({ first, offsets }: RowLines, index: number): number {
  return first + (offsets === undefined ? index : offsets[index]);
}

export interface RecordListener {
  /** Hears of each file before it is read, in words. */
  onInput?(input: string): void;
  onBadRecord?(line: number, record: unknown, problem: string): void;
}

export class RecordTracker {
  file = "";
  /** The lines so far. A reader that calls `place` sets it, by the time that it ends. */
  lines = 0;
  private placed: RowLines | undefined;

  constructor(readonly listener: RecordListener = {}) {}

  /** `part` follows the file's name, where only some of it is read. */
  open(file: string, part = ""): void {
    this.listener.onInput?.(`"${file}"${part}`);
    this.file = file;
    this.lines = 0;
  }

  /** Where the rows of the next batch lie. Without this, each is on the line after the last. */
  place(lines: RowLines): void {
    this.placed = lines;
  }

  /** For each batch, as soon as the reader gives it. */
  linesOf(rowCount: number): RowLines {
    const lines = this.placed ?? { first: this.lines + 1 };
    if (this.placed === undefined) this.lines += rowCount;
    this.placed = undefined;
    return lines;
  }
}

/** What the engine knows of a source of files, on the driver. */
export interface FileTraits {
  /** The option of this name, unchecked. */
  readonly rejects: unknown;
  /** Whether its lines go on from those of the split before it. */
  continues(split: unknown, previous: unknown): boolean;
  countLines(split: unknown): Promise<number>;
  bytesOf(split: unknown): number;
}

/** What the engine needs to know of a reader's error. */
export interface InputFault {
  /** Whether `rejects` would have taken the record. */
  readonly isOfRecord: boolean;
  /** The line in the split that its message names. */
  readonly line?: number;
}

const fileTraits = new WeakMap<object, FileTraits>();
const faults = new WeakMap<object, InputFault>();

export function withFileTraits<Source extends object>(source: Source, traits: FileTraits): Source {
  fileTraits.set(source, traits);
  return source;
}

export function fileTraitsOf(source: object): FileTraits | undefined {
  return fileTraits.get(source);
}

export function markFault<E extends RDDError>(error: E, fault: InputFault): E {
  faults.set(error, fault);
  return error;
}

export function inputFaultOf(error: unknown): InputFault | undefined {
  return faults.get(error as object);
}

/** A place in a message, where the lines before the split are not known. */
export function placeInSplit(unit: "line" | "row", line: number, splitStart: number): string {
  return `${unit} ${line}${splitStart === 0 ? "" : ` of the split at byte ${splitStart}`}`;
}

/** Changes an error's message, in its stack too. */
function reword(error: Error, change: (message: string) => string): void {
  const [before, after] = [error.message, change(error.message)];
  error.stack = error.stack?.replace(before, () => after);
  error.message = after;
}

/** Makes the `placeInSplit` of a message count from the top of the file. */
export function countFromTop(error: Error, linesBefore: number): void {
  const place = /(?<=", (?:line|row) )(\d+) of the split at byte \d+(?=: )/;
  reword(error, (message) => message.replace(place, (_, line: string) => String(linesBefore + Number(line))));
}

export function suggestRejects<E extends Error>(error: E): E {
  reword(
    error,
    (message) => `${message} To set such records aside and go on, give the source { rejects }, from sc.rejects().`,
  );
  return error;
}
