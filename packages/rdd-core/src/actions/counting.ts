import { Batch } from "@rddjs/storage/internal";
import { addToSketch, estimateDistinct, mergeSketches, newSketch, type Sketch } from "../statistics/distinct-sketch";
import { drain } from "../exec/flow";
import type { Operator } from "../exec/operator";
import { combineByKey } from "../plan/builders";
import type { PlanNode } from "../plan/node";
import { summarize, type Action } from "./action";
import { collectMap } from "./collecting";

export const countRows: Operator<"count"> = {
  *flow({ read }) {
    let count = 0;
    yield* drain(read(), (batch) => (count += batch.length));
    yield Batch.of([count]);
  },
};

export async function countEach(action: Action): Promise<number[]> {
  return (await summarize(action, { kind: "count" })) as number[];
}

export async function count(action: Action): Promise<number> {
  return (await countEach(action)).reduce((a, b) => a + b, 0);
}

export const sketchRows: Operator<"sketch"> = {
  *flow({ args: { bits }, read }) {
    let sketch = newSketch();
    yield* drain(read(), (batch) => {
      for (const row of batch.rows()) sketch = addToSketch(sketch, row, bits);
    });
    yield Batch.of([sketch]);
  },
};

export async function countApproxDistinct(action: Action, bits: number): Promise<number> {
  const sketches = (await summarize(action, { kind: "sketch", bits })) as Sketch[];
  return estimateDistinct(sketches.reduce((a, b) => mergeSketches(a, b, bits), newSketch()));
}

export const estimateEach: Operator<"estimateSketches"> = {
  rowwise: () => ({ shape: "mapValues", fn: (sketch) => estimateDistinct(sketch as Sketch) }),
};

/** Each key with the number of its pairs. `ones` has a 1 as every value. */
export async function countKeys(action: Action, ones: PlanNode): Promise<Map<unknown, unknown>> {
  return collectMap({ ...action, node: combineByKey(action.origin, ones, "sum") });
}
