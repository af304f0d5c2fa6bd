// Files as a `Source` and a `Sink` of the engine's connector contract.
import type { Sink, Source, SourceTask, TaskContext } from "@rddjs/rdd-core";
import type { Split } from "./files/splits";
import type { SinkSpec, SourceSpec } from "./format-spec";
import { outputFormatOf } from "./format-table";
import { checkpointSplits } from "./object/checkpoint-splits";
import { checkpointSink } from "./object/object-sink";
import { objectSource } from "./object/object-source";
import { beginSave } from "./output/commit";
import { writePartition, type Receipt, type SaveTarget } from "./sink";
import { describeSource, planSplits, readSplit } from "./source";

/** One of a file connector's functions for tasks, as data. It reaches executors without being captured as a closure. */
export type FileFunction =
  | { readonly role: "read"; readonly spec: SourceSpec }
  | { readonly role: "write" | "inspect"; readonly spec: SinkSpec };

/** What the tasks of one save are told. */
type Target = Omit<SaveTarget, "spec"> & { readonly summary: unknown };

type Batches = AsyncIterable<unknown[]>;

const descriptions = new WeakMap<object, FileFunction>();

/** Undefined for any other value. */
export function describeFileFunction(value: unknown): FileFunction | undefined {
  return descriptions.get(value as object);
}

export function fileFunction({ role, spec }: FileFunction): (...args: never[]) => unknown {
  switch (role) {
    case "read":
      return (split: Split, task: SourceTask) => readSplit(spec, split, task);
    case "inspect":
      return (batches: Batches) => outputFormatOf(spec).inspection!.summarize(batches);
    case "write":
      return (batches: Batches, context: TaskContext, { summary, ...target }: Target) => {
        const { partitionId, numPartitions: partitionCount, taskAttemptId: taskId, signal } = context;
        return writePartition({ ...target, spec }, batches, { partitionId, partitionCount, taskId, signal, summary });
      };
  }
}

function described<F>(description: FileFunction): F {
  const fn = fileFunction(description);
  descriptions.set(fn, description);
  return fn as F;
}

function versionOf(split: Split): string | undefined {
  const versions = (split.group ?? [split]).map(({ version }) => version);
  return versions.includes(undefined) ? undefined : versions.join();
}

export function sourceOf<T>(spec: SourceSpec, plan = planSplits): Source<T, Split> {
  return {
    splits: ({ defaultParallelism }) => plan(spec, defaultParallelism),
    readBatches: described({ role: "read", spec }),
    preferredLocations: ({ hosts }) => hosts,
    version: versionOf,
    paths: (split) => (split.group ?? [split]).map(({ path }) => path),
    describe: () => ({ name: describeSource(spec), fields: spec.fields }),
  };
}

/** A checkpoint of no partitions says so in a file, or it would look like one that lost all its parts. */
function writeNoPartitions(target: SaveTarget): Promise<Receipt> {
  const attempt = { partitionId: 0, partitionCount: 0, taskId: 0, signal: new AbortController().signal };
  return writePartition(target, (async function* () {})(), attempt);
}

export function sinkOf<T>(spec: SinkSpec): Sink<T, Receipt, Target> {
  const { inspection } = outputFormatOf(spec);
  return {
    writePartition: described({ role: "write", spec }),
    inspectPartition: inspection && described({ role: "inspect", spec }),
    async begin(job) {
      const save = await beginSave(spec, job.inputPaths());
      const { stagingDirectory, replace } = save.target;
      const needsMarker = job.partitions === 0 && "isCheckpoint" in spec && spec.isCheckpoint;
      return {
        prepare: (summaries) => ({ stagingDirectory, replace, summary: inspection?.merge(summaries) }),
        commit: async (receipts) => save.commit(needsMarker ? [await writeNoPartitions(save.target)] : receipts),
        abort: () => save.abort(),
        abortSync: () => save.abortSync(),
      };
    },
  };
}

/** Saves rows as object files, and reads them back in the partitions that they had. */
export function checkpointConnectors(path: string): {
  sink: Sink<unknown, Receipt, Target>;
  source: Source<unknown, Split>;
} {
  return { sink: sinkOf(checkpointSink(path)), source: sourceOf(objectSource(path), () => checkpointSplits(path)) };
}
