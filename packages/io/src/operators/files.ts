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
  type Materializer,
  type Origin,
  type RddNode,
  type Shipped,
} from "@rddjs/rdd-core/internal";
import { Batch } from "@rddjs/storage/internal";
import { absolutePath } from "../files/paths";
import type { Split } from "../files/splits";
import { checkpointSplits } from "../object/checkpoint-splits";
import { checkpointSink } from "../object/object-sink";
import { objectSource } from "../object/object-source";
import { beginSave } from "../output/commit";
import { writePartition, type Receipt, type SaveTarget, type SinkSpec } from "../sink";
import { planSplits, readSplit, type SourceSpec } from "../source";

/** The functions that a user gave to a format, such as a converter. */
type FormatCode = { given?: unknown };

const readFiles = defineOperator<SourceSpec, FormatCode>("readFiles", {
  *flow({ args: spec, split, task, code }) {
    const arrays = readSplit(spec, split as Split, task, code.given);
    if (Symbol.asyncIterator in arrays) yield* fromAsync(asBatches(arrays), task);
    else for (const rows of arrays) yield Batch.of(rows);
  },
});

async function* asBatches(arrays: AsyncIterable<unknown[]>): AsyncGenerator<Batch> {
  for await (const rows of arrays) yield Batch.of(rows);
}

function splitSource(
  origin: Origin,
  spec: SourceSpec,
  plan: (parallelism: number) => Promise<Split[]>,
  given?: Shipped<unknown>,
): RddNode {
  return makeNode(origin, [], async (_, { defaultParallelism }) => {
    const splits = await plan(defaultParallelism);
    return {
      partitions: splits.length,
      compute: readFiles(spec, { given }),
      dependencies: [],
      splitOf: (partition) => splits[partition],
      hostsOf: splits.some(({ hosts }) => hosts !== undefined) ? (partition) => splits[partition].hosts : undefined,
      inputPaths: [...new Set(splits.flatMap((split) => split.group ?? split).map(({ path }) => path))],
    };
  });
}

export function fileSource(origin: Origin, spec: SourceSpec, given?: Shipped<unknown>): RddNode {
  return splitSource(origin, spec, (parallelism) => planSplits(spec, parallelism), given);
}

const writeFiles = defineOperator<{ target: SaveTarget; partitionCount: number }, FormatCode>("writeFiles", {
  *flow({ args: { target, partitionCount }, partition, task, read, code }) {
    const attempt = { partitionId: partition, partitionCount, taskId: task.id, signal: task.signal };
    yield Batch.of([yield* wait(writePartition(target, rowArrays(read(), task), attempt, code.given))]);
  },
});

/** A checkpoint of no partitions says so in a file, or it would look like one that lost all its parts. */
function writeNoPartitions(target: SaveTarget): Promise<Receipt> {
  const attempt = { partitionId: 0, partitionCount: 0, taskId: 0, signal: new AbortController().signal };
  return writePartition(target, (async function* () {})(), attempt);
}

/** It is told how to clean up should the process end first, and returns the way to withdraw that. */
type ExitGuard = (cleanUp: () => void) => () => void;

export async function saveFiles(
  action: Action,
  spec: SinkSpec,
  guard: ExitGuard,
  given?: Shipped<unknown>,
): Promise<void> {
  await resolve(action.node, action.runner);
  const inputs = parentsFirst(action.node, inputsOf).flatMap(({ layout }) => layout.inputPaths ?? []);
  const save = await beginSave(spec, inputs);
  const withdraw = guard(() => save.abortSync());
  try {
    const partitionCount = action.node.layout.partitions;
    const receipts = (await summarize(
      action,
      writeFiles({ target: save.target, partitionCount }, { given }),
    )) as Receipt[];
    if (partitionCount === 0 && "isCheckpoint" in spec && spec.isCheckpoint) {
      receipts.push(await writeNoPartitions(save.target));
    }
    await save.commit(receipts);
  } catch (error) {
    await save.abort();
    throw error;
  } finally {
    withdraw();
  }
}

/** Saves the rows as object files, and reads them back in the partitions that they had. */
export function inCheckpointFiles(origin: Origin, node: RddNode, path: string, guard: ExitGuard): Materializer {
  return async (runner) => {
    await saveFiles({ runner, origin, node }, checkpointSink(path), guard);
    const directory = absolutePath("checkpoint", path);
    return splitSource(origin, objectSource(directory), () => checkpointSplits(directory));
  };
}
