import { decodeBatch, isFiltered, preview, RDDError, StructColumn } from "@rddjs/codec/internal";
import { Batch, MAX_BATCH_ROWS, readFrames } from "@rddjs/storage/internal";
import type { SourceTask } from "../../connector/source";
import { indexesUpTo, sliceStart } from "../../slices";
import { fromAsync } from "../flow";
import { decidedStepsOf } from "../fused-loop";
import type { Operator } from "../operator";
import { flowOf } from "../partition-rows";

export const readSlice: Operator<"parallelize"> = { flow: ({ split }) => readFrames(split!) };

export const countUp: Operator<"range"> = {
  *flow({ args: { start, step, length, partitions }, partition, task }) {
    const end = sliceStart(partition + 1, length, partitions);
    const batchRows = task.workspace.batchLimits.rows;
    for (let index = sliceStart(partition, length, partitions); index < end; index += batchRows) {
      yield Batch.of(numbersFrom(start + index * step, step, Math.min(batchRows, end - index)));
    }
  },
};

export function numbersFrom(first: number, step: number, count: number): number[] {
  const isSmall = Math.abs(first) + Math.abs(step) * count < 2 ** 31;
  if (!isSmall) return Array.from({ length: count }, (_, i) => first + i * step);
  // Kept apart, so that users' functions get small integers rather than doubles.
  const numbers = new Array<number>(count);
  for (let i = 0; i < count; i++) numbers[i] = (first + i * step) | 0;
  return numbers;
}

export const readSplit: Operator<"scan"> = {
  *flow({ args, code: { read }, split, task }) {
    const [listed] = decodeBatch(split!);
    if (args.gives === "rows") return yield* flowOf(read(listed, task.context as SourceTask), task);
    const { context, workspace, maxRowBytes } = task;
    const addInputBytes = (bytes: number): void => void (task.inputBytes += bytes);
    // The built-in readers also spill, and skip what is not needed, through members that `SourceTask` leaves out.
    const reader = { ...context, addInputBytes, workspace, maxRowBytes, request: args.request };
    const decided = args.request?.decidedSteps ?? 0;
    const arrays = read(listed, reader);
    if (Symbol.asyncIterator in Object(arrays))
      yield* fromAsync(batchesOfAsync(arrays as AsyncIterable<unknown>, decided), task);
    else if (Symbol.iterator in Object(arrays))
      for (const rows of arrays as Iterable<unknown>) yield* batchesIn(rows, decided);
    else throw notBatches(arrays);
  },
};

function notBatches(value: unknown): RDDError {
  return new RDDError("INVALID_ROW", `readBatches must give an iterable of arrays, but it gave ${preview(value)}.`);
}

function batchesIn(rows: unknown, decidedSteps: number): Batch[] {
  if (!Array.isArray(rows)) throw notBatches(rows);
  if (rows.length <= MAX_BATCH_ROWS) {
    const batch = rows[0] instanceof StructColumn ? new Batch([rows[0]], 0) : Batch.of(rows);
    if (decidedSteps > 0 && isFiltered(rows)) decidedStepsOf.set(batch, decidedSteps);
    return [batch];
  }
  const starts = indexesUpTo(Math.ceil(rows.length / MAX_BATCH_ROWS)).map((i) => i * MAX_BATCH_ROWS);
  return starts.map((start) => Batch.of(rows.slice(start, start + MAX_BATCH_ROWS)));
}

async function* batchesOfAsync(arrays: AsyncIterable<unknown>, decidedSteps: number): AsyncGenerator<Batch> {
  for await (const rows of arrays) for (const batch of batchesIn(rows, decidedSteps)) yield batch;
}

export const reportLostCheckpoint: Operator<"lostCheckpoint"> = {
  flow({ args: { site }, partition }) {
    throw new RDDError(
      "CHECKPOINT_LOST",
      `Partition ${partition} of the localCheckpoint at ${site} was lost with its scratch file, and its lineage is ` +
        `gone. Use checkpoint, which outlives such a loss.`,
    );
  },
};
