// Files as a `DataSource` and a `Sink` of the engine's connector contract.
import { RDDError, withFileTraits, withTraits, type Expression } from "@rddjs/codec/internal";
import type { Sink, SinkJob, SinkTransaction, DataSource, SourceTask, TaskContext } from "@rddjs/rdd-core";
import type { EarlierSave } from "@rddjs/rdd-core/internal";
import type { Workspace } from "@rddjs/storage/internal";
import { unwritable } from "./errors";
import { descriptions, type FileFunction } from "./file-functions";
import type { Split } from "./files/splits";
import type { SinkSpec, SourceSpec } from "./format-spec";
import { outputFormatOf } from "./format-table";
import { checkpointSplits } from "./object/checkpoint-splits";
import { checkpointSink } from "./object/object-sink";
import { objectSource } from "./object/object-source";
import { beginDrySave, beginSave } from "./output/commit";
import { existingTable, type ExistingTable } from "./output/existing-table";
import { isMerge } from "./output/save-options";
import { commitAndRecord, type SavedOutput } from "./output/saved-output";
import { joinSections, writePartition, type Attempt, type Receipt, type SaveTarget } from "./sink";
import { continuesFrom, countLines, describeSource, planSplits, planUnrejected, readSplit, rowTypeOf } from "./source";
import { conflictsBetween, planTable, withoutFields, type Inspection, type TablePlan } from "./table/table-plan";
import { inspectRows } from "./table/table-rows";
import { writeTable } from "./table/table-sink";

/** What the tasks of one save are told. */
type Target = Omit<SaveTarget, "spec"> & TablePlan;

type Batches<Row = unknown> = AsyncIterable<Row[]>;

function attemptOf({
  partitionId,
  numPartitions: partitionCount,
  taskAttemptId: taskId,
  signal,
}: TaskContext): Attempt {
  return { partitionId, partitionCount, taskId, signal };
}

function functionFor({ role, spec }: FileFunction): (...args: never[]) => unknown {
  switch (role) {
    case "read":
      return (split: Split, task: SourceTask) => readSplit(spec, split, task);
    case "inspect":
      return (batches: Batches, _: TaskContext, plan: TablePlan) => inspectRows(spec, plan, batches);
    case "write":
      return (batches: Batches, task: TaskContext, target: Target, workspace: Workspace) =>
        writeTable({ ...target, spec }, batches, attemptOf(task), workspace);
    case "join":
      return async (batches: Batches<Receipt[]>, task: TaskContext, target: Target) => {
        let sections: Receipt[] = [];
        for await (const receipts of batches) sections = sections.concat(receipts.flat());
        return sections.length < 2 ? sections : [await joinSections({ ...target, spec }, sections, attemptOf(task))];
      };
  }
}

export function fileFunction<F = (...args: never[]) => unknown>(description: FileFunction): F {
  const fn = functionFor(description);
  descriptions.set(fn, description);
  return fn as F;
}

function versionOf(split: Split): string | undefined {
  const versions = (split.group ?? [split]).map(({ version }) => version);
  return versions.includes(undefined) ? undefined : versions.join();
}

export function sourceOf<T>(spec: SourceSpec, plan = planSplits): DataSource<T, Split> {
  const pathOf = ({ path, via }: Split): string[] =>
    via === undefined ? [path] : via.kind === "zip" && via.archive.via === undefined ? [via.archive.path] : [];
  // A listing that left out nothing is the source's own.
  let whole: Split[] | undefined;
  const listSome = async (conditions: readonly Expression[], parallelism: number): Promise<Split[] | undefined> => {
    const { splits, isWhole } = await planUnrejected(spec, parallelism, conditions);
    if (isWhole) whole ??= splits;
    return isWhole ? undefined : splits;
  };
  const source: DataSource<T, Split> = {
    splits: ({ defaultParallelism }) => whole ?? plan(spec, defaultParallelism),
    readBatches: fileFunction({ role: "read", spec: spec.rejects === undefined ? spec : { ...spec, rejects: true } }),
    preferredLocations: ({ hosts }) => hosts,
    version: versionOf,
    paths: (split) => (split.group ?? [split]).flatMap(pathOf),
    rowType: (splits, request) => rowTypeOf(spec, splits, request),
    describe: () => ({ name: describeSource(spec), fields: spec.fields }),
  };
  // The lines of a checkpoint's files would say nothing of where its rows came from.
  if (plan === planSplits) {
    withFileTraits(source, {
      rejects: spec.rejects,
      continues: (split, previous) => continuesFrom(spec, split as Split, previous as Split),
      bytesOf: (split) => ((split as Split).group ?? [split as Split]).reduce((sum, { bytes }) => sum + bytes, 0),
      countLines: (split) => countLines(spec, split as Split),
    });
  }
  const isTable = ["csv", "json", "packaged"].includes(spec.format);
  const isText = spec.format === "text" || (spec.format === "csv" && spec.rowType === undefined);
  return isTable || isText
    ? withTraits(source, {
        isTable,
        isText,
        givesLines: spec.format === "text",
        hasSchema: spec.rowType !== undefined,
        listSome: isTable ? listSome : undefined,
      })
    : source;
}

/** A checkpoint with no file would look like one that lost its parts, and a table with none would lose its columns. */
function needsOneFile(spec: SinkSpec, { rowType, typeIfEmpty }: Target): boolean {
  if ("isCheckpoint" in spec) return spec.isCheckpoint === true;
  return spec.singleFile || (spec.partitionBy.length === 0 && (rowType ?? typeIfEmpty) !== undefined);
}

/** Two saves may each find no table, and choose types of their own. */
async function checkFirstRival(spec: SinkSpec, { rowType }: Target): Promise<readonly string[]> {
  const now = await existingTable(spec);
  const [conflict] =
    now.rowType && rowType && outputFormatOf(spec).isTyped ? conflictsBetween(now.rowType, rowType) : [];
  if (conflict === undefined) return now.placeholders;
  throw new RDDError("OUTPUT_EXISTS", `Another save made "${spec.path}" meanwhile, and ${conflict}. Save again.`);
}

async function beginTransaction(spec: SinkSpec, job: SinkJob): Promise<SinkTransaction<Receipt[], Target, Inspection>> {
  const isTable = outputFormatOf(spec).isTyped === true || ["csv", "json"].includes(spec.format);
  const { earlier } = job as { earlier?: EarlierSave };
  const resuming = earlier && (earlier.doneAt === undefined ? "real" : "dry");
  const save = await (resuming === "dry" ? beginDrySave(spec) : beginSave(spec, job.inputPaths()));
  const { stagingDirectory, replace } = save.target;
  let target: Target = { stagingDirectory, replace, resuming };
  let existing: ExistingTable | undefined;
  return {
    async prepare(inspect) {
      if (isMerge(spec) && resuming !== "dry")
        existing = await existingTable(spec).catch((error: unknown) => Promise.reject(unwritable(spec.path, error)));
      if (!isTable) return target;
      const rowType = (): ReturnType<SinkJob["rowType"]> => job.rowType();
      const plan = await planTable(
        spec,
        existing?.rowType ?? (earlier?.remembered as SavedOutput | undefined)?.joinedType,
        {
          rowType,
          fitsRowType: () => (job as { fitsRowType?(): boolean }).fitsRowType?.() === true,
          inspect: (first) => inspect({ ...target, ...first }),
        },
      );
      const typeIfEmpty =
        spec.format === "csv" && plan.sourceType ? withoutFields(plan.sourceType, spec.partitionBy) : undefined;
      return (target = { ...target, ...plan, typeIfEmpty });
    },
    async commit(receipts) {
      const files = receipts.flat();
      if (job.partitions === 0 && needsOneFile(spec, target)) {
        const attempt = { partitionId: 0, partitionCount: 0, taskId: 0, signal: new AbortController().signal };
        files.push(await writePartition({ ...target, spec }, (async function* () {})(), attempt));
      }
      const parts = existing?.hasFiles ? files.filter(({ isEmpty }) => !isEmpty) : files;
      const commit = (): Promise<void> =>
        save.commit(parts, existing?.hasFiles ? undefined : () => checkFirstRival(spec, target));
      await (resuming === "real"
        ? commitAndRecord(spec, parts, commit, (output) =>
            earlier!.remember({ ...output, joinedType: existing?.rowType }),
          )
        : commit());
    },
    abort: () => save.abort(),
    abortSync: () => save.abortSync(),
  };
}

export function sinkOf<T>(spec: SinkSpec): Sink<T, Receipt[], Target, Inspection> {
  const format = outputFormatOf(spec);
  format.extension?.(spec);
  return {
    begin: (job) => beginTransaction(spec, job),
    writePartition: fileFunction({ role: "write", spec }),
    inspectPartition: format.isTyped || spec.singleFile ? fileFunction({ role: "inspect", spec }) : undefined,
    combineReceipts: spec.singleFile ? fileFunction({ role: "join", spec }) : undefined,
  };
}

/** Saves rows as object files, and reads them back in the partitions that they had. */
export function checkpointConnectors(path: string): {
  sink: Sink<unknown, unknown>;
  source: DataSource<unknown, Split>;
} {
  return { sink: sinkOf(checkpointSink(path)), source: sourceOf(objectSource(path), () => checkpointSplits(path)) };
}
