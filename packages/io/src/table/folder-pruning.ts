// Leaves out the partition folders whose names show that a filter rejects every row in them.
import { fieldsIn, fieldTypes, structOf, type Expression } from "@rddjs/codec/internal";
import { rejectsAll } from "../columns/ranges";
import type { FileInputFormat } from "../file-format";
import { listFiles, type InputFile } from "../files/listing";
import { folderValuesIn, type FolderValue } from "../files/partition-folders";
import { childPath } from "../files/paths";
import { taskOutsideEngine } from "../files/reading";
import type { Split } from "../files/splits";
import type { SourceSpec } from "../format-spec";
import { FieldMisfit, valueConverter } from "./conversion";
import { isIntegerText, type FolderField } from "./folder-fields";
import { FROM_STORED } from "./read-values";
import { evenly } from "./table-source";

type MarkedSplit = Split & { readonly folderKeys?: readonly string[] };

/** Those of a split's folder fields that its rows are sure to have, since the table's files hold no such column. */
export function certainFields({ folderFields = [], folderKeys = [] }: MarkedSplit): FolderField[] {
  return folderFields.filter(([key]) => folderKeys.includes(key));
}

/** The values that rows would have. Undefined if one does not fit the schema, which a task must report. */
function knownValues(
  { rowType, fields, columns }: SourceSpec,
  folders: readonly FolderField[],
): Map<string, unknown> | undefined {
  const types = fieldTypes(rowType ?? structOf([]));
  const known = new Map<string, unknown>();
  try {
    for (const [name, value] of folders) {
      if (fields?.includes(name) === false || columns?.some(([typed]) => typed === name)) continue;
      known.set(name, types.has(name) ? valueConverter(types.get(name)!, FROM_STORED, name)(value) : value);
    }
  } catch (error) {
    if (error instanceof FieldMisfit) return undefined;
    throw error;
  }
  return known;
}

export function rejectsFolders(
  conditions: readonly Expression[],
  spec: SourceSpec,
  folders: readonly FolderField[],
): boolean {
  const known = knownValues(spec, folders);
  return known !== undefined && rejectsAll(conditions, known);
}

/** The fields that a file has itself. Of a format that stores no type, those of its first row. */
async function ownFields(format: FileInputFormat, file: Split, spec: SourceSpec): Promise<string[]> {
  const bare = { ...spec, rowType: undefined, fields: undefined, columns: spec.columns && [] };
  const whole = { ...file, start: 0, bytes: file.fileBytes, folderFields: undefined };
  const type = await format.storedType!(whole, bare);
  if (type !== undefined) return type.fields.map(({ name }) => name);
  const task = taskOutsideEngine();
  for await (const rows of format.read(whole, task, bare))
    if (rows.length > 0) return Object.keys(Object(rows[0]) as object);
  return [];
}

/**
 * Marks the splits whose rows take the values of their folders. A file's own column would take precedence, and the first
 * and last files show whether the table has one.
 */
export async function markFolderValues(format: FileInputFormat, splits: Split[], spec: SourceSpec): Promise<Split[]> {
  if (splits[0]?.folderFields === undefined) return splits;
  const keys = splits[0].folderFields.map(([key]) => key);
  const own = new Set<string>();
  for (const file of evenly(splits, 2))
    for (const name of await ownFields(format, file, spec).catch(() => keys)) own.add(name);
  const folderKeys = keys.filter((key) => !own.has(key));
  return splits.map((split) => ({ ...split, folderKeys }));
}

/** Whether a key's values are numbers depends on every folder, so one is rejected only if it would be either way. */
function readingsOf(values: readonly FolderValue[], spec: SourceSpec, used: readonly string[]): FolderField[][] {
  return [...new Map(values)].reduce<FolderField[][]>(
    (readings, [key, text]) => {
      const mayBeNumber = spec.rowType === undefined && used.includes(key) && text !== null && isIntegerText(text);
      const options = mayBeNumber ? [text, Number(text)] : [text];
      return readings.flatMap((reading) => options.map((value): FolderField[] => [...reading, [key, value]]));
    },
    [[]],
  );
}

export interface PrunedListing {
  readonly files: InputFile[];
  /** A path inside each folder that was not listed. */
  readonly skipped: readonly string[];
}

export async function listUnrejected(conditions: readonly Expression[], spec: SourceSpec): Promise<PrunedListing> {
  const used = conditions.flatMap(fieldsIn);
  // The type of a key that has only integers so far depends on the names in every folder above it.
  let neededKeys: string[] = [];
  for (;;) {
    const skipped: string[] = [];
    const files = await listFiles(spec, true, (directory, base) => {
      const values = folderValuesIn(childPath(directory, "_").slice(base.length));
      if (values.length === 0 || !neededKeys.every((needed) => values.some(([key]) => key === needed))) return false;
      const isRejected = readingsOf(values, spec, used).every((reading) => rejectsFolders(conditions, spec, reading));
      if (isRejected) skipped.push(childPath(directory, "_"));
      return isRejected;
    });
    const named = [...files.map(({ path }) => path), ...skipped].map((path) => new Map(folderValuesIn(path)));
    const unsure = [...new Set(named.flatMap((values) => [...values.keys()]))].filter(
      (key) =>
        named.every((values) => isIntegerText(values.get(key))) &&
        named.slice(files.length).some((values) => !values.has(key)),
    );
    if (spec.rowType !== undefined || unsure.every((key) => neededKeys.includes(key))) return { files, skipped };
    neededKeys = [...neededKeys, ...unsure];
  }
}
