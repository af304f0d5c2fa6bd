import { defineOperator, type Shipped } from "../operators/operator";
import { transform, wait } from "../stage/flow";
import type { RowFunction } from "../stage/fused-loop";
import { isThenable, openRows } from "../stage/partition-rows";
import { summarize, type Action } from "./action";

const callForEachRow = defineOperator<undefined, { fn: RowFunction }>("foreach", {
  flow: ({ code: { fn }, read }) =>
    transform(read(), function* (batch) {
      for (const row of batch.rows()) {
        const result = fn(row);
        if (isThenable(result)) yield* wait(result);
      }
      yield undefined;
    }),
});

export async function foreach(action: Action, fn: Shipped<RowFunction>): Promise<void> {
  await summarize(action, callForEachRow(undefined, { fn }));
}

const callForPartition = defineOperator<undefined, { fn: RowFunction }>("foreachPartition", {
  *flow({ code: { fn }, task, read }) {
    const result = fn(yield* openRows(read(), task));
    if (isThenable(result)) yield* wait(result);
  },
});

export async function foreachPartition(action: Action, fn: Shipped<RowFunction>): Promise<void> {
  await summarize(action, callForPartition(undefined, { fn }));
}
