import { keysEqual } from "@rddjs/codec/internal";
import { Batch } from "@rddjs/storage/internal";
import { mapOf } from "../content-map";
import { transform } from "../exec/flow";
import type { Operator } from "../exec/operator";
import { checkedPlacer } from "../key-placement";
import { reshape } from "../plan/builders";
import type { Shipped } from "../plan/shipped";
import { resolve } from "../planner/resolve";
import { evaluate } from "../planner/subplans";
import { indexesUpTo } from "../slices";
import { rowsOf, summarize, type Action } from "./action";

export function collect({ runner, node }: Action): Promise<unknown[]> {
  return rowsOf(runner, node);
}

export const asPairs: Operator<"asPairs"> = { flow: ({ readPairs }) => readPairs() };

/** Of equal keys the last value stays, unless `merge` joins them. */
export async function collectMap(
  action: Action,
  merge?: (a: unknown, b: unknown) => unknown,
): Promise<Map<unknown, unknown>> {
  return mapOf((await summarize(action, { kind: "asPairs" })) as [unknown, unknown][], merge);
}

export const firstRows: Operator<"take"> = {
  *flow({ args: { count }, read }) {
    for (const item of read()) {
      if (item instanceof Batch && item.length >= count) return yield Batch.of(item.rows().slice(0, count));
      count -= item instanceof Batch ? item.length : 0;
      yield item;
    }
  },
};

/** Scans more partitions in each job, guessing from what the earlier ones held. */
export async function take(action: Action, count: number): Promise<unknown[]> {
  const { partitions } = (await resolve(action.node, action.runner)).layout;
  let rows: unknown[] = [];
  for (let scanned = 0; scanned < partitions && rows.length < count;) {
    const missing = count - rows.length;
    const guess = rows.length === 0 ? Infinity : Math.ceil((1.5 * missing * scanned) / rows.length);
    const end = Math.min(partitions, scanned + Math.max(1, Math.min(guess, 4 * scanned)));
    rows = rows.concat(
      (await summarize(action, { kind: "take", count: missing }, indexesUpTo(end, scanned))).slice(0, missing),
    );
    scanned = end;
  }
  return rows;
}

/** The row stays in its executor, so it need not be one that can be copied. */
export async function isEmpty(action: Action): Promise<boolean> {
  return (await take({ ...action, node: reshape(action.origin, action.node, "nothing") }, 1)).length === 0;
}

export const valuesOfKey: Operator<"lookup"> = {
  flow: ({
    code: {
      key: [wanted],
    },
    readPairs,
  }) =>
    transform(readPairs(), ({ columns: [keys, values], length }) => {
      const found: unknown[] = [];
      for (let i = 0; i < length; i++) if (keysEqual(keys.at(i), wanted)) found.push(values.at(i));
      return [Batch.of(found)];
    }),
};

/** Scans only the key's partition, if the partitioner is known. */
export async function lookup(action: Action, key: unknown, shipped: Shipped<readonly [unknown]>): Promise<unknown[]> {
  const { partitioning, partitions } = (await resolve(action.node, action.runner)).layout;
  if (partitioning?.kind === "range") await evaluate(partitioning.bounds, action.runner);
  const scanned =
    partitioning && partitions > 0 ? [checkedPlacer(partitioning.partitioner, partitions)(key)] : undefined;
  return summarize(action, { kind: "lookup", code: { key: shipped } }, scanned);
}
