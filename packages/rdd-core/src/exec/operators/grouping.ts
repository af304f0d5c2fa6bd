// Operators that need all the values of a key together. They differ only in how they read the groups.
import { preview, RDDError } from "@rddjs/codec/internal";
import { Grouper, SortedGroups, streamGroups, type Groups, type SortOrder } from "@rddjs/shuffle/internal";
import { BatchBuilder, batchesOf, type RowMeter } from "@rddjs/storage/internal";
import { recordKeyTypes } from "../../key-types";
import type { PhysicalKind } from "../../plan/operations";
import { nearestRank } from "../../statistics/quantile-sketch";
import { drain, type Flow } from "../flow";
import type { Operator, Run } from "../operator";
import { notIterable } from "../partition-rows";
import { MAX_ARRAY_LENGTH } from "./whole-partitions";

/** Groups the pairs of all the inputs by key, and passes the groups to `read`. */
export function* grouped(run: Omit<Run<PhysicalKind>, "args" | "code">, read: (groups: Groups) => Flow): Flow {
  const sides = run.inputs.length;
  const grouper = new Grouper(run.task.workspace, sides);
  const keyTypes = sides > 1 ? run.task.keyTypesOf(run.rddId, sides) : undefined;
  try {
    for (let side = 0; side < sides; side++) {
      yield* drain(run.readPairs(side), (pairs) => {
        const keys = grouper.add(side, pairs);
        if (keyTypes !== undefined) recordKeyTypes(keyTypes[side], keys);
      });
    }
    yield* read(grouper.groups());
  } finally {
    grouper.close();
  }
}

function valuesOf(groups: Groups, side: number, meter: RowMeter, maxBytes: number): unknown[] {
  const values: unknown[] = [];
  while (groups.has(side)) {
    const value = groups.read(side);
    meter.add(value);
    if (values.push(value) <= MAX_ARRAY_LENGTH && (meter.bytes <= maxBytes || values.length === 1)) continue;
    throw new RDDError(
      "GROUP_TOO_LARGE",
      `The key ${preview(groups.key)} has too many values to hold as one array (over ${values.length}). ` +
        `Use flatMapGroups, which streams them, or reduceByKey, or raise executorMemory.`,
    );
  }
  // An array that grew by pushing has spare room, which a cache of small groups would keep.
  return values.slice();
}

export const collectGroups: Operator<"group"> = {
  flow(run) {
    const { args, inputs, task } = run;
    return grouped(run, function* (groups) {
      const builder = new BatchBuilder(task.workspace.batchLimits);
      const meter = task.workspace.meter(task.maxRowBytes);
      while (groups.next()) {
        const maxBytes = meter.bytes + task.maxRowBytes;
        let values = valuesOf(groups, 0, meter, maxBytes);
        if (args.isCogroup) {
          values = [values];
          for (let side = 1; side < inputs.length; side++) values.push(valuesOf(groups, side, meter, maxBytes));
        }
        if (builder.addPair(groups.key, values)) yield builder.take();
      }
      yield builder.take();
    });
  },
};

function* expandGroups(groups: Groups, { code, task, rddId }: Run<"flatMapGroups">): Generator<unknown> {
  for (const [key, values] of streamGroups(groups)) {
    try {
      const rows = code.fn(key, values) as Partial<Iterable<unknown>> | null | undefined;
      if (rows?.[Symbol.iterator] === undefined) throw notIterable(rows);
      yield* rows as Iterable<unknown>;
    } catch (error) {
      task.blame(error, { rddId, row: [key] });
      throw error;
    }
  }
}

export const callOnGroups: Operator<"flatMapGroups"> = {
  flow(run) {
    const [{ order }, { workspace }] = [run.code, run.task];
    const expand = (groups: Groups): Flow => batchesOf(expandGroups(groups, run), workspace.batchLimits);
    return order === undefined ? grouped(run, expand) : inSortedGroups(run, order, expand);
  },
};

function inSortedGroups(
  run: Parameters<typeof grouped>[0],
  order: SortOrder,
  read: (groups: SortedGroups) => Flow,
): Flow {
  return grouped(run, function* (groups) {
    const sorted = new SortedGroups(groups, order, run.task.workspace);
    try {
      yield* read(sorted);
    } finally {
      sorted.close();
    }
  });
}

export const pickQuantiles: Operator<"keyQuantiles"> = {
  flow: (run) =>
    inSortedGroups(run, {}, function* (groups) {
      const { fractions } = run.args;
      const ascending = [...fractions.keys()].sort((a, b) => fractions[a] - fractions[b]);
      const builder = new BatchBuilder(run.task.workspace.batchLimits);
      while (groups.next()) {
        const answers = fractions.map(() => NaN);
        let [rank, value] = [0, NaN];
        for (const i of ascending) {
          for (const wanted = nearestRank(fractions[i], groups.count); rank < wanted && groups.has(); rank++)
            value = groups.read() as number;
          answers[i] = value + 0;
        }
        if (builder.addPair(groups.key, answers)) yield builder.take();
      }
      yield builder.take();
    }),
};
