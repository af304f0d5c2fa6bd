// What is already in an output that a save adds to.
import { RDDError, type StructType } from "@rddjs/codec/internal";
import { csvSource } from "../csv/csv-source";
import { withBaselines } from "../files/baselines";
import { listFiles, type InputFile } from "../files/listing";
import { folderValuesIn } from "../files/partition-folders";
import { nameOf } from "../files/paths";
import { fileSystemFor } from "../files/schemes";
import { wholeFile } from "../files/splits";
import type { SinkSpec, SourceSpec } from "../format-spec";
import { inputFormatOf, outputFormatOf } from "../format-table";
import { evenly, storedTypeOf } from "../table/table-source";

export interface ExistingTable {
  readonly hasFiles: boolean;
  readonly rowType?: StructType;
  /** Files that were saved with no row and no schema. Other tools would take their type for the table's. */
  readonly placeholders: readonly string[];
}

const SAMPLED_FILES = 32;

/** The format that a file's name shows, if any. */
export function formatNamedBy(name: string): string | undefined {
  const found = /\.(csv|json|parquet|arrow|avro|feather|ndjson)l?(\.\w+)?$/i.exec(name)?.[1].toLowerCase();
  return found === "feather" ? "arrow" : found === "ndjson" ? "json" : found;
}

function checkLayout(spec: SinkSpec, files: readonly InputFile[]): void {
  const refuse = (problem: string): never => {
    throw new RDDError("OUTPUT_EXISTS", `Cannot add to "${spec.path}": ${problem}, or save to another path.`);
  };
  const own = formatNamedBy(outputFormatOf(spec).extension?.(spec) ?? "");
  for (const { path } of files) {
    const keys = JSON.stringify(folderValuesIn(path.slice(spec.path.length)).map(([key]) => key));
    if (keys !== JSON.stringify(spec.partitionBy)) {
      refuse(
        keys === "[]"
          ? "it is not partitioned. Leave out partitionBy"
          : `it is partitioned by ${keys}. Pass that as partitionBy`,
      );
    }
    if (formatNamedBy(nameOf(path)) !== own) refuse(`"${path}" is in another format. Use that one`);
  }
}

export async function existingTable(spec: SinkSpec): Promise<ExistingTable> {
  const { path, format, code } = spec;
  const paths = [{ literal: path, listed: [path] }];
  const files = (await fileSystemFor(path).stat(path)) ? await listFiles({ paths, recursive: false }, true) : [];
  checkLayout(spec, files);
  const { isTyped } = outputFormatOf(spec);
  const source: SourceSpec =
    format === "csv"
      ? { ...csvSource(path), paths }
      : { format, package: spec.package, code, paths, recursive: false, minPartitions: 1 };
  const reader = inputFormatOf(source);
  if (reader.storedType === undefined) return { hasFiles: files.length > 0, placeholders: [] };
  const sample = await withBaselines(
    evenly(
      files.filter(({ status }) => status.bytes > 0),
      SAMPLED_FILES,
    ),
  );
  const rowType = await storedTypeOf(reader, sample.map(wholeFile), source);
  const placeholders = isTyped && rowType === undefined ? sample.map((file) => file.path.slice(path.length + 1)) : [];
  return { hasFiles: files.length > placeholders.length, rowType, placeholders };
}
