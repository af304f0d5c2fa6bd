import { copyValue, SliceGuard } from "@rddjs/codec/internal";
import { Batch, BatchBuilder } from "@rddjs/storage/internal";
import { drain, transform } from "../flow";
import type { Operator } from "../operator";
import { changedCount } from "./zips";

/** A partition's number of rows, and its first rows. */
export type Head = readonly [count: number, rows: readonly unknown[]];

export const readHead: Operator<"head"> = {
  *flow({ args, read }) {
    const [head, slices] = [[] as unknown[], new SliceGuard()];
    let count = 0;
    yield* drain(read(), (batch) => {
      if (count < args.count) for (const row of batch.rows().slice(0, args.count - count)) head.push(row);
      count += batch.length;
      slices.checkHeld(head);
    });
    yield Batch.of([[count, head] satisfies Head]);
  },
};

/** Prepared with the head of each partition. A window belongs to the partition of its first row. */
export const slideWindows: Operator<"sliding"> = {
  *flow({ args: { size, step }, prepared, partition, read, task }) {
    const heads = prepared as readonly Head[];
    const [builder, slices] = [new BatchBuilder(task.workspace.batchLimits), new SliceGuard()];
    const before = heads.slice(0, partition).reduce((rows, [count]) => rows + count, 0);
    let held: unknown[] = [];
    /** Where in `held` the next window begins, which may be past its end. */
    let start = (step - (before % step)) % step;
    function* windowsWith(rows: readonly unknown[]): Generator<Batch, void, void> {
      for (const row of rows) held.push(row);
      for (; start + size <= held.length; start += step)
        if (builder.addRow(held.slice(start, start + size))) yield builder.take();
      const passed = Math.min(start, held.length);
      if (passed > 0) [held, start] = [held.slice(passed), start - passed];
      slices.checkHeld(held);
      yield builder.take();
    }
    let count = 0;
    yield* transform(read(), (batch) => ((count += batch.length), windowsWith(batch.rows())));
    if (heads.length > 0 && count !== heads[partition][0])
      throw changedCount(partition, heads[partition][0], count, "windows");
    for (let next = partition + 1, wanted = size - 1; next < heads.length && wanted > 0; next++) {
      const rows = heads[next][1].slice(0, wanted);
      wanted -= rows.length;
      yield* windowsWith(copyValue(rows));
    }
  },
};
