// One task's use of a fused loop: it passes the lines of rows on, and deals with the rows for which a function throws.
import { batchesOf, BatchSizer, SpillBuffer, type Batch, type BatchLines } from "@rddjs/storage/internal";
import type { PhysicalKind } from "../plan/operations";
import { isRejectable, type RejectWriter } from "../rejects/writer";
import { traceOf, wholeRow, type Replay, type RowTrace, type TracedLines } from "./culprit";
import type { Flow, Pause } from "./flow";
import type { LoopStep, RowOperator } from "./fused-loop";
import type { LoopTask } from "./loop-compiler";
import type { Run } from "./operator";
import { notIterable } from "./partition-rows";
import { failOnRow, type RowFailure } from "./row-failure";
import type { Task } from "./task";

export interface FusedStep extends RowOperator {
  readonly run: Run<PhysicalKind>;
}

/** A reject keeps no stack, and making one is three quarters of the cost of a throw. */
const REJECTS_WITH_STACKS = 100;

const takesValue = ({ shape }: RowOperator): boolean => shape === "mapValues" || shape === "flatMapValues";

/** What a step makes of one row, outside the loop. A filter has let it through already. */
export function apply({ shape, fn }: RowOperator, row: unknown): unknown[] {
  const pair = row as readonly unknown[];
  switch (shape) {
    case "filter":
      return [row];
    case "map":
      return [fn!(row)];
    case "keyBy":
      return [[fn!(row), row]];
    case "flatMap":
      return [...(fn!(row) as Iterable<unknown>)];
    case "keys":
    case "values":
      return [pair[shape === "keys" ? 0 : 1]];
    case "mapValues":
      return [[pair[0], fn!(pair[1])]];
    case "flatMapValues":
      return Array.from(fn!(pair[1]) as Iterable<unknown>, (value) => [pair[0], value]);
  }
}

function throwsFor(step: RowOperator, row: unknown): boolean {
  try {
    apply(step.shape === "filter" ? { ...step, shape: "map" } : step, row);
    return false;
  } catch {
    return true;
  }
}

/** The replay of the rows that these steps make. */
function through(steps: readonly FusedStep[], replay: Replay | undefined): Replay | undefined {
  const isRepeatable = ({ shape, run }: FusedStep): boolean => shape === "filter" || run.readsNarrowed === "repeatable";
  return replay !== undefined && steps.every(isRepeatable) ? replayThrough.bind(undefined, steps, replay) : undefined;
}

/** Bound, since calling a generator that is a closure makes V8 keep all that it captures until a full collection. */
function* replayThrough(steps: readonly FusedStep[], replay: Replay, line: number): ReturnType<Replay> {
  const rows = yield* replay(line);
  return rows && steps.reduce((inputs, step) => inputs.flatMap((row) => apply(step, row)), rows);
}

function* rowsOfEach(batches: Iterable<Batch>): Generator<unknown[], undefined, void> {
  for (const batch of batches) yield batch.rows();
}

export class FusedRun implements LoopTask {
  readonly fns: unknown[] = [];
  readonly sizer: BatchSizer;
  readonly origins: Int32Array;
  readonly integers: readonly Int32Array[];
  readonly doubles: readonly Float64Array[];
  readonly rowCounts: Float64Array;
  stoppedAt = -1;
  private readonly loop: (batch: Batch) => Iterable<Batch | undefined>;
  private readonly writers: (RejectWriter | undefined)[] = [];
  private readonly buffers: SpillBuffer[] = [];
  /** Rejects whose whole rows have yet to be read, which may mean waiting. */
  private readonly narrowed: (RowFailure & { readonly operator: number })[] = [];
  private failure: (RowFailure & { readonly operator: number }) | undefined;
  private input!: Batch;

  constructor(
    private readonly steps: readonly FusedStep[],
    asPairs: boolean,
    private readonly task: Task,
  ) {
    const limits = task.workspace.batchLimits;
    this.sizer = new BatchSizer(limits);
    // One allocation, since each costs a brief task as much as a hundred rows.
    const { rows } = limits;
    const { buffer } = Buffer.allocUnsafeSlow((asPairs ? 28 : 4) * rows);
    this.doubles = asPairs ? [new Float64Array(buffer, 0, rows), new Float64Array(buffer, 8 * rows, rows)] : [];
    this.integers = asPairs ? [new Int32Array(buffer, 16 * rows, rows), new Int32Array(buffer, 20 * rows, rows)] : [];
    this.origins = new Int32Array(buffer, buffer.byteLength - 4 * rows, rows);
    this.rowCounts = new Float64Array(steps.length);
    const shapes: LoopStep[] = [];
    for (let i = 0; i < steps.length; i++) {
      const { shape, fn, run } = steps[i];
      const rejects = run.args.kind === "rowwise" ? run.args.rejects : undefined;
      this.fns.push(fn);
      this.writers.push(rejects && task.rejectWriter(run.rddId, run.partition, rejects));
      shapes.push({ shape, rejects: rejects !== undefined });
    }
    this.loop = task.compiler.fuse(shapes, asPairs, this);
  }

  *over(input: Batch): Flow {
    this.input = input;
    try {
      for (const batch of this.loop(input)) {
        if (this.narrowed.length > 0) yield* this.rejectWholeRows();
        yield batch === undefined || input.lines === undefined ? batch : batch.at(this.linesOf(batch, input.lines));
      }
    } catch (error) {
      const { failure, steps, stoppedAt } = this;
      if (failure !== undefined) yield* failOnRow(steps[failure.operator].run, failure);
      if (stoppedAt >= 0) this.task.blame(error, { rddId: steps[stoppedAt].run.rddId });
      throw error;
    }
  }

  isTerse(operator: number): boolean {
    return this.writers[operator]!.count >= REJECTS_WITH_STACKS;
  }

  /** A row that may be rejected is read to its end first, since it must then yield nothing. */
  chunksOf(items: unknown, operator: number): Iterator<unknown[], undefined> {
    if ((items as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator] === undefined)
      throw notIterable(items);
    const { workspace } = this.task;
    const batches = batchesOf(items as Iterable<unknown>, workspace.batchLimits);
    if (this.writers[operator] === undefined) return rowsOfEach(batches);
    const buffer = (this.buffers[operator] ??= new SpillBuffer(workspace));
    buffer.clear();
    for (const batch of batches) buffer.add(batch);
    return rowsOfEach(buffer);
  }

  failed(error: unknown, operator: number, row: unknown, index: number): void {
    const [step, writer] = [this.steps[operator], this.writers[operator]];
    const trace: RowTrace = traceOf(this.input, index);
    if (writer === undefined || !isRejectable(error) || this.task.isAborted) {
      this.failure = {
        ...{ error, row, operator, place: trace.place },
        replay: through(this.steps.slice(0, operator), trace.replay),
        argumentOf: takesValue(step) ? (pair): unknown => (pair as unknown[])[1] : undefined,
        throwsFor: throwsFor.bind(undefined, step),
      };
      throw error;
    }
    // The planner lets only filters come before a step that rejects narrowed rows.
    if (step.run.readsNarrowed && trace.place)
      this.narrowed.push({ error, row, operator, place: trace.place, replay: trace.replay });
    else writer.add(row, error, trace.place?.split, trace.place?.line ?? this.rowCounts[operator]);
  }

  private *rejectWholeRows(): Generator<Pause, void, void> {
    for (const failure of this.narrowed.splice(0)) {
      const [row] = (yield* wholeRow(failure.row, failure)) ?? [failure.row];
      this.writers[failure.operator]!.add(row, failure.error, failure.place!.split, failure.place!.line);
    }
  }

  private linesOf({ length }: Batch, lines: BatchLines): TracedLines {
    const { origins } = this;
    const { split, first, offsets, replay } = lines as TracedLines;
    if (offsets !== undefined) for (let i = 0; i < length; i++) origins[i] = offsets[origins[i]];
    return { split, first, offsets: origins, replay: replay && through(this.steps, replay) };
  }
}
