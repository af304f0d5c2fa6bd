// Where files meet lineage: a source node, and the action that saves.
import {
  defineOperator,
  fromAsync,
  inputsOf,
  makeNode,
  parentsFirst,
  resolve,
  rowArrays,
  summarize,
  wait,
  type Action,
  type Origin,
  type RddNode,
} from "@rddjs/rdd-core/internal";
import { Batch } from "@rddjs/storage/internal";
import type { Split } from "../files/splits";
import { beginSave } from "../output/commit";
import { writePartition, type Receipt, type SaveTarget, type SinkSpec } from "../sink";
import { planSplits, readSplit, type SourceSpec } from "../source";

const readFiles = defineOperator<SourceSpec>("readFiles", {
  *flow({ args: spec, split, task }) {
    const arrays = readSplit(spec, split as Split, task);
    if (Symbol.asyncIterator in arrays) yield* fromAsync(asBatches(arrays), task);
    else for (const rows of arrays) yield Batch.of(rows);
  },
});

async function* asBatches(arrays: AsyncIterable<unknown[]>): AsyncGenerator<Batch> {
  for await (const rows of arrays) yield Batch.of(rows);
}

export function fileSource(origin: Origin, spec: SourceSpec): RddNode {
  return makeNode(origin, [], async (_, { defaultParallelism }) => {
    const splits = await planSplits(spec, defaultParallelism);
    return {
      partitions: splits.length,
      compute: readFiles(spec),
      dependencies: [],
      splitOf: (partition) => splits[partition],
      hostsOf: splits.some(({ hosts }) => hosts !== undefined) ? (partition) => splits[partition].hosts : undefined,
      inputPaths: [...new Set(splits.map(({ path }) => path))],
    };
  });
}

const writeFiles = defineOperator<SaveTarget>("writeFiles", {
  *flow({ args: target, partition, task, read }) {
    const attempt = { partitionId: partition, taskId: task.id, signal: task.signal };
    yield Batch.of([yield* wait(writePartition(target, rowArrays(read(), task), attempt))]);
  },
});

/** `guard` is told how to clean up should the process end first, and returns the way to withdraw that. */
export async function saveFiles(
  action: Action,
  spec: SinkSpec,
  guard: (cleanUp: () => void) => () => void,
): Promise<void> {
  await resolve(action.node, action.runner.parallelism);
  const inputs = parentsFirst(action.node, inputsOf).flatMap(({ layout }) => layout.inputPaths ?? []);
  const save = await beginSave(spec, inputs);
  const withdraw = guard(() => save.abortSync());
  try {
    await save.commit((await summarize(action, writeFiles(save.target))) as Receipt[]);
  } catch (error) {
    await save.abort();
    throw error;
  } finally {
    withdraw();
  }
}
