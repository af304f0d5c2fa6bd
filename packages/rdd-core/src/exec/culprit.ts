// Finds the row for which a function threw, and its line. The optimizer may have left fields out of that row, so it is
// then read again whole, and taken through the same functions.
import { lineAt } from "@rddjs/codec/internal";
import type { Batch, BatchLines } from "@rddjs/storage/internal";
import type { LineInSplit } from "../planner/line-offsets";
import type { Pause } from "./flow";

/** Gives the rows that came from a line, with all their fields. Undefined if they have them already. */
export type Replay = (line: number) => Generator<Pause, unknown[] | undefined, void>;

export interface TracedLines extends BatchLines {
  readonly replay?: Replay;
}

export interface RowTrace {
  readonly place?: LineInSplit;
  readonly replay?: Replay;
}

export interface Culprit {
  readonly rddId: number;
  readonly place?: LineInSplit;
  /** Boxed, since undefined can be a row. */
  readonly row?: readonly [unknown];
  /** Whether that row may lack the fields which the job does not read. */
  readonly isNarrowed?: boolean;
  /** Whether the step has retried the call itself, so that the task is not to be. */
  readonly isFinal?: boolean;
}

/** Unlike the batch's lines, this stays valid when the next batch has been asked for. */
export function traceOf({ lines }: Batch, index: number | undefined): RowTrace {
  if (lines === undefined || index === undefined) return {};
  return { place: { split: lines.split, line: lineAt(lines, index) }, replay: (lines as TracedLines).replay };
}

/** For a step whose rows cannot be rebuilt from those that it read. */
export function withoutReplay(lines: BatchLines | undefined): BatchLines | undefined {
  return lines && { split: lines.split, first: lines.first, offsets: lines.offsets };
}

/** Undefined if it cannot be had. A line may have given several rows, of which `isIt` picks one. */
export function* wholeRow(
  row: unknown,
  { place, replay }: RowTrace,
  isIt?: (row: unknown) => boolean,
): Generator<Pause, [unknown] | undefined, void> {
  if (place === undefined || replay === undefined) return undefined;
  const rows = (yield* replay(place.line)) ?? [row];
  const index = rows.length === 1 ? 0 : rows.findIndex((candidate) => isIt?.(candidate));
  return index < 0 ? undefined : [rows[index]];
}
