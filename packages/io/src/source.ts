// Reading files in any format: list them, cut them into splits, and read each split.
import {
  countFromTop,
  inputFaultOf,
  RDDError,
  RecordTracker,
  type Expression,
  type StructType,
} from "@rddjs/codec/internal";
import type { TypeRequest } from "@rddjs/rdd-core";
import { rejecterOf, trackerOf, withoutBadRows } from "./bad-records";
import { withBaselines } from "./files/baselines";
import { listFiles } from "./files/listing";
import { taskOutsideEngine, type ReadTask } from "./files/reading";
import type { Split } from "./files/splits";
import { feed } from "./files/streams";
import { withArchivesOpened } from "./files/zip/directory";
import type { SourceSpec } from "./format-spec";
import { inputFormatOf } from "./format-table";
import { withFolderFields } from "./table/folder-fields";
import {
  certainFields,
  listUnrejected,
  markFolderValues,
  rejectsFolders,
  type PrunedListing,
} from "./table/folder-pruning";
import { requestOf } from "./table/scan-request";
import { allowAbsentColumns, completeRows, isTextTable, tableTypeOf } from "./table/table-source";
import { countLineBreaks, parseText, type TextParser } from "./text-parser";
import type { TextSettings } from "./text/text-options";

/** Batches that the caller owns. */
export type RowArrays = Iterable<unknown[]> | AsyncIterable<unknown[]>;

const PATHS_SHOWN = 3;

export function describeSource(spec: SourceSpec): string {
  const paths = spec.paths.flatMap((pattern) => (pattern.listed.length > 1 ? pattern.listed : pattern.literal));
  const shown = paths.slice(0, PATHS_SHOWN).join(",");
  return paths.length > PATHS_SHOWN ? `${shown} and ${paths.length - PATHS_SHOWN} more` : shown;
}

async function splitsOf(
  { files: listed, skipped }: PrunedListing,
  spec: SourceSpec,
  parallelism: number,
): Promise<Split[]> {
  const format = inputFormatOf(spec);
  const isTable = format.storedType !== undefined;
  let files = await withBaselines(listed);
  if (!spec.keepsArchives) files = await withArchivesOpened(files);
  const named = spec.fields ?? spec.columns?.map(([name]) => name) ?? [];
  if (isTable) files = withFolderFields(files, named, spec.rowType || spec.columns ? named : [], skipped);
  const splits = await format.plan(files, spec.minPartitions ?? parallelism, spec);
  if (!isTable) return splits;
  const marked = spec.format === "custom" ? splits : await markFolderValues(format, splits, spec);
  return spec.rowType === undefined ? allowAbsentColumns(format, marked, spec, named) : marked;
}

/** Lists the files and cuts them into one split per partition. Runs on the driver. */
export async function planSplits(spec: SourceSpec, defaultParallelism: number): Promise<Split[]> {
  const files = await listFiles(spec, inputFormatOf(spec).storedType !== undefined);
  return splitsOf({ files, skipped: [] }, spec, defaultParallelism);
}

/** The same for a table, without listing the folders whose rows the conditions reject. */
export async function planUnrejected(
  spec: SourceSpec,
  parallelism: number,
  conditions: readonly Expression[],
): Promise<{ splits: Split[]; isWhole: boolean }> {
  // Without a schema, whether a named column may be absent depends on every file.
  if (spec.rowType !== undefined || (spec.fields ?? spec.columns ?? []).length === 0) {
    const listing = await listUnrejected(conditions, spec);
    const splits = await splitsOf(listing, spec, parallelism);
    const isWhole = listing.skipped.length === 0;
    if (isWhole || (splits.length > 0 && certainFields(splits[0]).length === splits[0].folderFields?.length))
      return { splits, isWhole };
  }
  return { splits: await planSplits(spec, parallelism), isWhole: true };
}

function readRows(spec: SourceSpec, split: Split, task: ReadTask): RowArrays {
  const format = inputFormatOf(spec);
  if ("appliesSchema" in format) return format.read(split, task, spec);
  // The fields that were asked for by name must exist, and so are read in any case.
  const fields = spec.fields ?? requestOf(task)?.fields?.map(({ name }) => name);
  const batches =
    format.storedType === undefined
      ? format.read(split, task, spec)
      : completeRows(spec, split, format.read(split, task, { ...spec, fields }));
  const reject = rejecterOf(spec, task);
  return reject === undefined ? batches : withoutBadRows(batches, trackerOf(task), reject);
}

/** Leaves the count in the tracker, and gives no rows. */
function countInto(tracker: RecordTracker, given: SourceSpec, split: Split, { signal }: ReadTask): RowArrays {
  const spec = { ...given, rejects: true } as SourceSpec & TextSettings;
  const task = { signal, addInputBytes: (): void => {} };
  const push = (rows: unknown[]): never[] => {
    tracker.lines += rows.length;
    return [];
  };
  if (!isTextTable(inputFormatOf(spec)))
    return feed(inputFormatOf(spec).read(split, task, spec), { push, end: () => [] });
  function* parser(): TextParser<never> {
    tracker.lines = yield* countLineBreaks({ start: split.start, end: split.start + split.bytes });
  }
  return parseText(spec, split, task, parser());
}

/** The rows of a split. The result is synchronous for a plain local file. */
export function readSplit(spec: SourceSpec, split: Split, task: ReadTask): RowArrays {
  const { path, start, bytes, fileBytes, group } = split;
  const tracker = trackerOf(task);
  if (group === undefined) tracker?.open(path, bytes === fileBytes ? "" : `, from byte ${start} to ${start + bytes}`);
  if (tracker !== undefined && "countsLines" in task) return countInto(tracker, spec, split, task);
  // A folder that is left out could hold rejects.
  const folders = spec.rejects === undefined ? certainFields(split) : [];
  if (folders.length === 0 || !rejectsFolders(requestOf(task)?.conditions ?? [], spec, folders))
    return readRows(spec, split, task);
  if (tracker !== undefined) tracker.lines = NaN;
  return [];
}

/** Whether the lines of a split go on from those of the one before it. Parquet knows its rows' numbers. */
export function continuesFrom(spec: SourceSpec, split: Split, previous: Split): boolean {
  return split.start > 0 && split.path === previous.path && !("numbersRows" in inputFormatOf(spec));
}

export async function countLines(spec: SourceSpec, split: Split): Promise<number> {
  const tracker = new RecordTracker();
  for await (const rows of countInto(tracker, spec, split, taskOutsideEngine())) void rows;
  return tracker.lines;
}

export function rowTypeOf(
  spec: SourceSpec,
  splits: readonly Split[],
  request: TypeRequest,
): Promise<StructType | undefined> {
  return tableTypeOf(inputFormatOf(spec), splits, spec, request);
}

/** The batches of one split after another, each with its split's index, outside any task. */
export async function* readInOrder(
  spec: SourceSpec,
  splits: readonly Split[],
): AsyncGenerator<[number, unknown[]], void> {
  let linesBefore = 0;
  for (const [index, split] of splits.entries()) {
    const tracker = new RecordTracker();
    if (index === 0 || !continuesFrom(spec, split, splits[index - 1])) linesBefore = 0;
    try {
      for await (const rows of readSplit(spec, split, { ...taskOutsideEngine(), tracker } as ReadTask)) {
        tracker.linesOf(rows.length);
        yield [index, rows];
      }
    } catch (error) {
      if (inputFaultOf(error)?.line !== undefined) countFromTop(error as Error, linesBefore);
      throw error;
    }
    linesBefore += tracker.lines;
  }
}

/** Every row of a source. */
export async function* readAlone<Row>(spec: SourceSpec): AsyncGenerator<Row, void> {
  if (spec.rejects !== undefined)
    throw new RDDError("INVALID_ARGUMENT", "rejects is an option of a context's sources. Read the files with one.");
  for await (const [, rows] of readInOrder(spec, await planSplits(spec, 1))) for (const row of rows) yield row as Row;
}
