import { Batch } from "@rddjs/storage/internal";
import { addToSketch, estimateDistinct, mergeSketches, newSketch, type Sketch } from "../distinct-sketch";
import { oneToOne, type JobRunner, type Origin, type RddNode } from "../lineage/node";
import { combineByKey } from "../operators/combining";
import { defineOperator } from "../operators/operator";
import { drain } from "../stage/flow";
import { summarize, type Action } from "./action";
import { collectMap } from "./collecting";

const countRows = defineOperator("count", {
  *flow({ read }) {
    let count = 0;
    yield* drain(read(), (batch) => (count += batch.length));
    yield Batch.of([count]);
  },
});

export async function countEach(
  runner: JobRunner,
  origin: Origin,
  node: RddNode,
  partitions?: readonly number[],
): Promise<number[]> {
  return (await summarize({ runner, origin, node }, countRows(undefined), partitions)) as number[];
}

export async function count({ runner, origin, node }: Action): Promise<number> {
  return (await countEach(runner, origin, node)).reduce((a, b) => a + b, 0);
}

const sketchRows = defineOperator<number>("sketch", {
  *flow({ args: bits, read }) {
    let sketch = newSketch();
    yield* drain(read(), (batch) => {
      for (const row of batch.rows()) sketch = addToSketch(sketch, row, bits);
    });
    yield Batch.of([sketch]);
  },
});

export async function countApproxDistinct(action: Action, bits: number): Promise<number> {
  const sketches = (await summarize(action, sketchRows(bits))) as Sketch[];
  return estimateDistinct(sketches.reduce((a, b) => mergeSketches(a, b, bits), newSketch()));
}

const estimateEach = defineOperator("estimateSketches", {
  rowwise: () => ({ shape: "mapValues", fn: (sketch) => estimateDistinct(sketch as Sketch) }),
});

export function estimateSketches(origin: Origin, sketches: RddNode): RddNode {
  return oneToOne(origin, sketches, estimateEach(undefined), true);
}

/** Each key with the number of its pairs. `ones` has a 1 as every value. */
export async function countKeys(action: Action, ones: RddNode): Promise<Map<unknown, unknown>> {
  return collectMap({ ...action, node: combineByKey(action.origin, ones, { kind: "sum" }) });
}
