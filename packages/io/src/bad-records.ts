// What a reader does with a record that does not parse or fit. With the option `rejects` it reports the record and goes
// on. Otherwise it fails, and names the line.
import { markFault, placeInSplit, type RecordTracker } from "@rddjs/codec/internal";
import { InputError } from "./errors";
import type { ReadTask } from "./files/reading";
import type { Split } from "./files/splits";
import { feed, type Stream } from "./files/streams";

export const UNDECODABLE =
  'it has bytes that do not decode. If the file has another encoding, name it, as in { encoding: "windows-1252" }.';

/** Reports the record on a line of the split, with what is wrong as a sentence without its capital. */
export type RejectRecord = (line: number, record: unknown, problem: string) => void;

export function trackerOf(task: ReadTask): RecordTracker | undefined {
  return (task as { tracker?: RecordTracker }).tracker;
}

/** Undefined if a bad record is an error. */
export function rejecterOf({ rejects }: { readonly rejects?: unknown }, task: ReadTask): RejectRecord | undefined {
  const listener = trackerOf(task)?.listener;
  return rejects === undefined ? undefined : (line, record, problem) => listener?.onBadRecord?.(line, record, problem);
}

/** `line` counts from byte `start`. */
export function badRecordError(
  { path, start }: Pick<Split, "path" | "start">,
  unit: "line" | "row",
  line: number,
  problem: string,
): InputError {
  const message = `"${path}", ${placeInSplit(unit, line, start)}: ${problem}`;
  return markFault(new InputError("INPUT_MALFORMED", message), { isOfRecord: true, line });
}

/** Stands in a batch for a bad record, where each line has one record. */
export class BadRow {
  constructor(
    readonly record: unknown,
    readonly problem: string,
  ) {}
}

export function undecodable(text: string): BadRow {
  return new BadRow(text.toWellFormed(), UNDECODABLE);
}

export function withoutBadRows(
  batches: Stream<unknown[]>,
  tracker: RecordTracker | undefined,
  reject: RejectRecord,
): Stream<unknown[]> {
  const push = (rows: unknown[]): unknown[][] => {
    if (!rows.some((row) => row instanceof BadRow)) return [rows];
    const first = (tracker?.lines ?? 0) + 1;
    const offsets: number[] = [];
    for (const [i, row] of rows.entries()) {
      if (row instanceof BadRow) reject(first + i, row.record, row.problem);
      else offsets.push(i);
    }
    if (tracker !== undefined) tracker.lines += rows.length;
    tracker?.place({ first, offsets });
    return [offsets.map((i) => rows[i])];
  };
  return feed(batches, { push, end: () => [] });
}
