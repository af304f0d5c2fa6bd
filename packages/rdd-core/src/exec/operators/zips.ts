import { lineAt, RDDError } from "@rddjs/codec/internal";
import { Batch } from "@rddjs/storage/internal";
import type { LineOffsets } from "../../planner/line-offsets";
import type { Source } from "../../rejects/reject";
import { withoutReplay } from "../culprit";
import { nextBatch, transform } from "../flow";
import type { Operator } from "../operator";
import { numbersFrom } from "./sources";

export const pairUp: Operator<"zip"> = {
  *flow({ read, partition }) {
    const sides = [read(0), read(1)];
    const waiting: unknown[][] = [[], []];
    try {
      for (let paired = 0; ;) {
        for (const side of [0, 1]) {
          if (waiting[side].length === 0) waiting[side] = (yield* nextBatch(sides[side]))?.rows() ?? [];
        }
        const count = Math.min(waiting[0].length, waiting[1].length);
        if (count === 0) {
          if (waiting[0].length === waiting[1].length) return;
          throw new RDDError(
            "INVALID_ROW",
            `In partition ${partition}, the ${waiting[0].length === 0 ? "first" : "second"} RDD ends after ${paired} ` +
              `rows and the other goes on. zip needs equal lengths in every partition; otherwise join on zipWithIndex.`,
          );
        }
        yield Batch.of(waiting[0].slice(0, count), waiting[1].slice(0, count));
        for (const side of [0, 1]) waiting[side] = waiting[side].slice(count);
        paired += count;
      }
    } finally {
      for (const side of sides) side.return();
    }
  },
};

export const numberRows: Operator<"zipWithUniqueId"> = {
  rowwise({ partitions, partition }) {
    let next = partition - partitions;
    return { shape: "map", fn: (row) => [row, (next += partitions)] };
  },
};

/** Prepared with the index of each partition's first row. */
export const indexRows: Operator<"zipWithIndex"> = {
  *flow({ prepared, partition, read }) {
    const [start, end] = (prepared as number[]).slice(partition, partition + 2) as [number, number?];
    let next = start;
    yield* transform(read(), (batch) => {
      const indexes = numbersFrom(next, 1, batch.length);
      next += batch.length;
      return [Batch.of(batch.rows(), indexes).at(withoutReplay(batch.lines))];
    });
    if (end !== undefined && next !== end) throw changedCount(partition, end - start, next - start, "indexes");
  },
};

export function changedCount(partition: number, before: number, now: number, spoilt: string): RDDError {
  return new RDDError(
    "INVALID_ROW",
    `Partition ${partition} had ${before} rows when they were counted and has ${now} now, so the ` +
      `${spoilt} would be wrong. Something before it is not repeatable: seed it, or checkpoint its result.`,
  );
}

export const locateRows: Operator<"zipWithSource"> = {
  flow: ({ prepared, read }) =>
    transform(read(), (batch) => {
      const { lines } = batch;
      const before = lines && (prepared as LineOffsets).get(lines.split.scanId)?.[lines.split.partition];
      if (lines === undefined || before === undefined)
        throw new RDDError(
          "INVALID_ARGUMENT",
          "The rows come from a checkpoint, which has no lines. Checkpoint the result of zipWithSource instead.",
        );
      const sources = new Array<Source>(batch.length);
      for (let i = 0; i < sources.length; i++) sources[i] = { file: lines.split.file, line: before + lineAt(lines, i) };
      return [Batch.of(batch.rows(), sources).at(withoutReplay(lines))];
    }),
};
