import { copyValue, SliceGuard, type RowReader } from "@rddjs/codec/internal";
import { Batch } from "@rddjs/storage/internal";
import type { Operator } from "../exec/operator";
import { RowWatch } from "../exec/row-failure";
import { rowwise } from "../plan/builders";
import { logicalNode } from "../plan/node";
import type { AggregationCode, Merge, Operation } from "../plan/operations";
import { hashPartitioning } from "../plan/partitioning";
import type { Shipped } from "../plan/shipped";
import { resolve } from "../planner/resolve";
import { sliceStart } from "../slices";
import { emptyRddError, summarize, type Action } from "./action";

/**
 * Self-contained, so that it can be specialised for `merge`. It is a generator only so that V8 compiles it apart:
 * inlined into its callers, it takes up to twice as long. So it does with a `try`, and it notes its row in `reached`.
 */
function* foldRows(
  merge: Merge,
  copy: (value: unknown) => unknown,
  total: unknown,
  rows: unknown[] | RowReader,
  from: number,
  to: number,
  reached: Int32Array,
): Generator<unknown, void> {
  for (let i = from; i < to; i++) {
    reached[0] = i;
    // A row that was built just now is no one else's.
    if (typeof rows === "function") {
      total = merge(total, rows(i));
      continue;
    }
    const row = rows[i];
    total = merge(total, row);
    // The row may sit in a cache, and the next call may mutate it.
    if (typeof total === "object" && total === row) total = copy(total);
  }
  yield total;
}

/** Folds a partition into one row, or into none if it is empty and there is no zero. */
export const foldPartition: Operator<"fold"> = {
  *flow(run) {
    const [{ merges, isTree }, { aggregation }, { task, read }] = [run.args, run.code, run];
    const watch = new RowWatch(run);
    const merge = aggregation[merges];
    // As in Spark, each result that goes up a tree is first merged into a zero of its own.
    const treeZero = isTree && aggregation.zero ? [copyValue(aggregation.zero[0])] : undefined;
    const fold = task.compiler.specialize(foldRows, merge);
    let total = merges === "mergeValue" && aggregation.zero ? [copyValue(aggregation.zero[0])] : undefined;
    const [slices, reached] = [new SliceGuard(), new Int32Array(1)];
    yield* watch.drain(read(), (batch) => {
      const rows = (batch.encodedBytes !== undefined && batch.rowReader()) || batch.rows();
      const start = total ? total[0] : copyValue(typeof rows === "function" ? rows(0) : rows[0]);
      try {
        total = [fold(merge, copyValue, start, rows, total ? 0 : 1, batch.length, reached).next().value];
      } catch (error) {
        watch.note(error, typeof rows === "function" ? rows(reached[0]) : rows[reached[0]], reached[0]);
        throw error;
      }
      slices.checkHeld(total);
    });
    if (treeZero && total) total = [aggregation.mergeCombiners(treeZero[0], total[0])];
    yield Batch.of([...(total ?? [])]);
  },
};

export const keyByGroup: Operator<"keyByGroup"> = {
  rowwise: ({ args: { groups }, partition, partitions }) => ({
    shape: "keyBy",
    fn: () => sliceStart(partition, groups, partitions),
  }),
};

/**
 * reduce, fold, aggregate and their tree forms. With a `depth` above 1, neighbouring partitions' results are merged in
 * executors first, so that few reach the driver. Either way they merge in partition order.
 */
export async function aggregate(
  action: Action,
  local: AggregationCode,
  code: Shipped<AggregationCode>,
  depth?: number,
): Promise<unknown> {
  const { origin, runner } = action;
  const zero = local.zero && [copyValue(local.zero[0])];
  let from = (await resolve(action.node, runner)).layout.partitions;
  const scale = Math.max(2, Math.ceil(from ** (1 / (depth ?? 1))));
  const isTree = depth !== undefined;
  let { node } = action;
  let fold: Operation<"fold"> = { kind: "fold", merges: "mergeValue", isTree, code: { aggregation: code } };
  while (from > scale + Math.ceil(from / scale)) {
    const groups = Math.floor(from / scale);
    const keyed = logicalNode(origin, { kind: "keyByGroup", groups }, [logicalNode(origin, fold, [node])]);
    node = rowwise(origin, logicalNode(origin, { kind: "partitionBy" }, [keyed], hashPartitioning(groups)), "values");
    fold = { ...fold, merges: "mergeCombiners" };
    from = groups;
  }
  const results = [...(zero ?? []), ...(await summarize({ ...action, node }, fold))];
  if (results.length === 0) throw emptyRddError(origin, "Check isEmpty first, or use fold");
  return results.reduce((a, b) => local.mergeCombiners(a, b));
}
