import { decodeBatch, RDDError } from "@rddjs/codec/internal";
import { Batch, readFrames } from "@rddjs/storage/internal";
import { rejectOf, type Fault } from "../../rejects/reject";
import type { RejectPiece } from "../../rejects/store";
import { sliceStart } from "../../slices";
import type { Operator } from "../operator";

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

export const readRejects: Operator<"readRejects"> = {
  *flow({ split }) {
    for (const piece of decodeBatch(split!)[0] as RejectPiece[]) {
      for (const batch of readFrames(piece.frame)) {
        const [rows, faults] = batch.arrays();
        yield Batch.of(rows.map((row, i) => rejectOf(piece, row, faults[i] as Fault)));
      }
    }
  },
};

export const reportLostCheckpoint: Operator<"lostCheckpoint"> = {
  flow({ args: { site }, partition }) {
    throw new RDDError(
      "CHECKPOINT_LOST",
      `Partition ${partition} of the localCheckpoint at ${site} was lost with its scratch file, and its lineage is ` +
        `gone. Use checkpoint, which outlives such a loss.`,
    );
  },
};
