import { transform, wait } from "../exec/flow";
import type { Operator } from "../exec/operator";
import { isThenable, openRows } from "../exec/partition-rows";
import type { RowFunction } from "../plan/operations";
import type { Shipped } from "../plan/shipped";
import { summarize, type Action } from "./action";

export const callForEachRow: Operator<"foreach"> = {
  flow: ({ code: { fn }, read }) =>
    transform(read(), function* (batch) {
      for (const row of batch.rows()) {
        const result = fn(row);
        if (isThenable(result)) yield* wait(result);
      }
      yield undefined;
    }),
};

export async function foreach(action: Action, fn: Shipped<RowFunction>): Promise<void> {
  await summarize(action, { kind: "foreach", code: { fn } });
}

export const callForPartition: Operator<"foreachPartition"> = {
  *flow({ code: { fn }, task, read }) {
    const result = fn(yield* openRows(read(), task));
    if (isThenable(result)) yield* wait(result);
  },
};

export async function foreachPartition(action: Action, fn: Shipped<RowFunction>): Promise<void> {
  await summarize(action, { kind: "foreachPartition", code: { fn } });
}
