import { traceOf } from "../exec/culprit";
import { transform, wait } from "../exec/flow";
import type { Operator } from "../exec/operator";
import { isThenable, openRows } from "../exec/partition-rows";
import { failOnRow } from "../exec/row-failure";
import type { RowFunction } from "../plan/operations";
import type { Shipped } from "../plan/shipped";
import { summarize, type Action } from "./action";

export const callForEachRow: Operator<"foreach"> = {
  flow: (run) =>
    transform(run.read(), function* (batch) {
      const { fn } = run.code;
      const rows = batch.rows();
      for (let i = 0; i < rows.length; i++) {
        try {
          const result = fn(rows[i]);
          if (isThenable(result)) yield* wait(result);
        } catch (error) {
          yield* failOnRow(run, { error, row: rows[i], ...traceOf(batch, i) });
        }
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
