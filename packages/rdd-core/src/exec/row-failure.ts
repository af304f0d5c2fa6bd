import type { Batch } from "@rddjs/storage/internal";
import { traceOf, wholeRow, type Culprit, type RowTrace } from "./culprit";
import { drain, type Flow, type Pause } from "./flow";
import type { Run } from "./operator";
import type { PhysicalKind } from "../plan/operations";

export type StepRun = Pick<Run<PhysicalKind>, "rddId" | "task" | "readsNarrowed">;

export interface RowFailure extends RowTrace {
  readonly error: unknown;
  readonly row: unknown;
  readonly isFinal?: Culprit["isFinal"];
  /** From the step's row to what its function was given, if that is not the row. */
  readonly argumentOf?: (row: unknown) => unknown;
  /** Whether the function throws for a row too. */
  readonly throwsFor?: (row: unknown) => boolean;
}

/** Records the row for which a step's function threw, and throws that error. */
export function* failOnRow(
  { rddId, task, readsNarrowed }: StepRun,
  failure: RowFailure,
): Generator<Pause, never, void> {
  const { error, row, place, isFinal, argumentOf = (whole): unknown => whole } = failure;
  let whole: [unknown] | undefined = readsNarrowed ? undefined : [row];
  try {
    whole ??= yield* wholeRow(row, failure, failure.throwsFor);
  } catch {
    // The first error is the one to report.
  }
  const isNarrowed = whole === undefined;
  task.blame(error, { rddId, place, row: [argumentOf(whole ? whole[0] : row)], isNarrowed, isFinal });
  throw error;
}

/** Remembers the row for which a function threw inside a loop that cannot wait, until `guard` can look into it. */
export class RowWatch {
  private failure: RowFailure | undefined;
  private batch: Batch | undefined;

  constructor(private readonly run: StepRun) {}

  /** `index` is in the batch that `drain` is passing on. */
  readonly note = (error: unknown, row: unknown, index?: number): void => {
    this.failure = { error, row, ...(this.batch && traceOf(this.batch, index)) };
  };

  drain(input: Flow, consume: (batch: Batch) => void): Generator<Pause, void, void> {
    return this.guard(drain(input, (batch) => consume((this.batch = batch))));
  }

  *guard<Item>(flow: Iterable<Item>): Generator<Item | Pause, void, void> {
    try {
      yield* flow;
    } catch (error) {
      if (this.failure === undefined || !Object.is(this.failure.error, error)) throw error;
      yield* failOnRow(this.run, this.failure);
    }
  }
}
