// Reading files in any format: list them, cut them into splits, and read each split.
import type { Expression, StructType } from "@rddjs/codec/internal";
import type { TypeRequest } from "@rddjs/rdd-core";
import { withBaselines } from "./files/baselines";
import { listFiles } from "./files/listing";
import type { ReadTask } from "./files/reading";
import type { Split } from "./files/splits";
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
import { allowAbsentColumns, completeRows, tableTypeOf } from "./table/table-source";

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

/** The rows of a split. The result is synchronous for a plain local file. */
export function readSplit(spec: SourceSpec, split: Split, task: ReadTask): RowArrays {
  const format = inputFormatOf(spec);
  const folders = certainFields(split);
  if (folders.length > 0 && rejectsFolders(requestOf(task)?.conditions ?? [], spec, folders)) return [];
  if (format.storedType === undefined || "appliesSchema" in format) return format.read(split, task, spec);
  // The fields that were asked for by name must exist, and so are read in any case.
  const fields = spec.fields ?? requestOf(task)?.fields?.map(({ name }) => name);
  return completeRows(spec, split, format.read(split, task, { ...spec, fields }));
}

export function rowTypeOf(
  spec: SourceSpec,
  splits: readonly Split[],
  request: TypeRequest,
): Promise<StructType | undefined> {
  return tableTypeOf(inputFormatOf(spec), splits, spec, request);
}

/** Every row of a source, in order and outside any task. */
export async function* readAlone<Row>(spec: SourceSpec): AsyncGenerator<Row, void> {
  const task = { signal: new AbortController().signal, addInputBytes: (): void => {} };
  for (const split of await planSplits(spec, 1)) {
    for await (const rows of readSplit(spec, split, task)) for (const row of rows) yield row as Row;
  }
}
