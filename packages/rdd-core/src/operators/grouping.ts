// Operators that need all the values of a key together. They differ only in how they read the groups.
import { preview, RDDError } from "@rddjs/codec/internal";
import { Grouper, streamGroups, type Groups } from "@rddjs/shuffle/internal";
import { BatchBuilder, batchesOf, type RowMeter } from "@rddjs/storage/internal";
import { recordKeyTypes } from "../key-types";
import { makeNode, type Origin, type RddNode } from "../lineage/node";
import { defaultPartitioning, type Partitioning } from "../lineage/partitioning";
import { drain, type Flow } from "../stage/flow";
import { notIterable } from "../stage/partition-rows";
import { defineOperator, type Compute, type Run, type Shipped } from "./operator";
import { placed } from "./shuffle-write";
import { MAX_ARRAY_LENGTH } from "./whole-partitions";

/** Groups `sides` inputs, and lends the groups to `read`. */
export function* grouped(run: Run<unknown, unknown>, sides: number, read: (groups: Groups) => Flow): Flow {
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

/** A node that groups its parents, each shuffled only if it is not yet placed as wanted. */
export function groupingNode(
  origin: Origin,
  parents: readonly RddNode[],
  compute: Compute,
  wanted: Partitioning | undefined,
  keepsKeys = true,
): RddNode {
  return makeNode(origin, parents, (layouts, parallelism) => {
    const partitioning = wanted ?? defaultPartitioning(layouts, parallelism);
    return {
      partitions: partitioning.partitioner.numPartitions,
      compute,
      dependencies: parents.map((parent) => placed(origin, parent, partitioning)),
      partitioning: keepsKeys ? partitioning : undefined,
    };
  });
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

/** With `sides` the values are an array of arrays, as in cogroup; without, the one side's array. */
const collectGroups = defineOperator<{ sides?: number }>("group", {
  flow(run) {
    const {
      args: { sides },
      task,
    } = run;
    return grouped(run, sides ?? 1, function* (groups) {
      const builder = new BatchBuilder(task.workspace.batchLimits);
      const meter = task.workspace.meter(task.maxRowBytes);
      while (groups.next()) {
        const maxBytes = meter.bytes + task.maxRowBytes;
        let values = valuesOf(groups, 0, meter, maxBytes);
        if (sides !== undefined) {
          values = [values];
          for (let side = 1; side < sides; side++) values.push(valuesOf(groups, side, meter, maxBytes));
        }
        if (builder.addPair(groups.key, values)) yield builder.take();
      }
      yield builder.take();
    });
  },
});

/** `groupBy` takes its default partitioner from the RDD that it was called on, as `sizedLike`. */
export function groupByKey(origin: Origin, parent: RddNode, wanted?: Partitioning, sizedLike = parent): RddNode {
  return makeNode(origin, [sizedLike], (layouts, parallelism) =>
    groupingNode(origin, [parent], collectGroups({}), wanted ?? defaultPartitioning(layouts, parallelism)),
  );
}

export function cogroup(origin: Origin, parents: readonly RddNode[], wanted?: Partitioning): RddNode {
  return groupingNode(origin, parents, collectGroups({ sides: parents.length }), wanted);
}

export type GroupFunction = (key: unknown, values: Iterable<unknown>) => unknown;

function* expandGroups(groups: Groups, fn: GroupFunction): Generator<unknown> {
  for (const [key, values] of streamGroups(groups)) {
    const rows = fn(key, values) as Partial<Iterable<unknown>> | null | undefined;
    if (rows?.[Symbol.iterator] === undefined) throw notIterable(rows);
    yield* rows as Iterable<unknown>;
  }
}

const callOnGroups = defineOperator<undefined, { fn: GroupFunction }>("flatMapGroups", {
  flow: (run) =>
    grouped(run, 1, (groups) => batchesOf(expandGroups(groups, run.code.fn), run.task.workspace.batchLimits)),
});

export function flatMapGroups(
  origin: Origin,
  parent: RddNode,
  fn: Shipped<GroupFunction>,
  wanted?: Partitioning,
): RddNode {
  return groupingNode(origin, [parent], callOnGroups(undefined, { fn }), wanted, false);
}
