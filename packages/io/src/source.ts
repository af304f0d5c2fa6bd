// Reading files in any format: list them, cut them into splits, and read each split.
import type { StructType } from "@rddjs/codec/internal";
import type { TypeRequest } from "@rddjs/rdd-core";
import { withBaselines } from "./files/baselines";
import { listFiles } from "./files/listing";
import type { ReadTask } from "./files/reading";
import type { Split } from "./files/splits";
import { withArchivesOpened } from "./files/zip/directory";
import type { SourceSpec } from "./format-spec";
import { inputFormatOf } from "./format-table";
import { withFolderFields } from "./table/folder-fields";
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

/** Lists the files and cuts them into one split per partition. Runs on the driver. */
export async function planSplits(spec: SourceSpec, defaultParallelism: number): Promise<Split[]> {
  const format = inputFormatOf(spec);
  const isTable = format.storedType !== undefined;
  let files = await withBaselines(await listFiles(spec, isTable));
  if (!spec.keepsArchives) files = await withArchivesOpened(files);
  const named = spec.fields ?? spec.columns?.map(([name]) => name) ?? [];
  if (isTable) files = withFolderFields(files, named, spec.rowType || spec.columns ? named : []);
  const splits = await format.plan(files, spec.minPartitions ?? defaultParallelism, spec);
  return isTable && spec.rowType === undefined ? allowAbsentColumns(format, splits, spec, named) : splits;
}

/** The rows of a split. The result is synchronous for a plain local file. */
export function readSplit(spec: SourceSpec, split: Split, task: ReadTask): RowArrays {
  const format = inputFormatOf(spec);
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
