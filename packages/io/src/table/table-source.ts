// What every table format shares when it is read: the fields of partition folders, the schema, and files that lack a
// column which others have.
import {
  didYouMean,
  fieldTypes,
  mergeStructs,
  previewList,
  structOf,
  warnOnce,
  type StructType,
} from "@rddjs/codec/internal";
import type { TypeRequest } from "@rddjs/rdd-core";
import { badRecordError, BadRow } from "../bad-records";
import type { FileInputFormat } from "../file-format";
import type { Split } from "../files/splits";
import { forEachConcurrently } from "../files/store-calls";
import { feed, type Stream } from "../files/streams";
import { recordBuilder, setField, type Fields } from "../record-builder";
import { FieldMisfit, valueConverter, type Convert, type Rules } from "./conversion";
import { folderFieldTypes } from "./folder-fields";
import { FROM_STORED } from "./read-values";
import type { TableSettings } from "./table-options";

/** A table of text applies the schema itself, since only it knows the line of a bad row. */
export interface TextTableFormat<Spec> extends FileInputFormat<unknown, Spec> {
  readonly isText: true;
  readonly appliesSchema: true;
  /** The schema that the cells would fit, if it has cells. */
  suggestedType?(splits: readonly Split[], spec: Spec): Promise<StructType | undefined>;
}

/** A save needs only enough files to show the table's types. */
const SAMPLED_FILES = 32;

export function isTextTable<Spec>(format: FileInputFormat<unknown, Spec>): format is TextTableFormat<Spec> {
  return "isText" in format;
}

/** At most `count` of the items, from the first to the last. */
export function evenly<T>(items: readonly T[], count: number): readonly T[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, i) => items[Math.round((i * (items.length - 1)) / (count - 1))]);
}

/** A split over the whole of each file. */
function filesOf(splits: readonly Split[]): Split[] {
  const firsts = splits.filter(({ path }, i) => path !== splits[i - 1]?.path);
  return firsts.map((split) => ({ ...split, start: 0, bytes: split.fileBytes }));
}

/** The types that the files store, merged. */
export async function storedTypeOf<Spec>(
  format: FileInputFormat<unknown, Spec>,
  splits: readonly Split[],
  spec: Spec,
  maxFiles = SAMPLED_FILES,
): Promise<StructType | undefined> {
  const files = evenly(filesOf(splits), maxFiles);
  const found = new Map<Split, StructType | undefined>();
  await forEachConcurrently(files, async (file) => void found.set(file, await format.storedType!(file, spec)));
  const types = files.flatMap((file) => found.get(file) ?? []);
  return types.length === 0 ? undefined : types.reduce(mergeStructs);
}

export async function tableTypeOf<Spec extends TableSettings>(
  format: FileInputFormat<unknown, Spec>,
  splits: readonly Split[],
  spec: Spec,
  { purpose }: TypeRequest,
): Promise<StructType | undefined> {
  if (spec.rowType !== undefined || format.storedType === undefined) return spec.rowType;
  let stored: StructType | undefined;
  // The task that reads a damaged file reports it.
  if (purpose === "save") stored = await storedTypeOf(format, splits, spec).catch(() => undefined);
  else if (isTextTable(format)) stored = await format.suggestedType?.(splits, spec);
  else stored = await storedTypeOf(format, splits, spec, Infinity);
  if (stored === undefined) return undefined;
  const own = fieldTypes(stored);
  const all = [...stored.fields, ...folderFieldTypes(splits).filter(({ name }) => !own.has(name))];
  return structOf(spec.fields?.flatMap((wanted) => all.filter(({ name }) => name === wanted)) ?? all);
}

/** Marks the splits if each of these columns is in some file, so that the files which lack one give null. */
export async function allowAbsentColumns<Spec>(
  format: FileInputFormat<unknown, Spec>,
  splits: Split[],
  spec: Spec,
  names: readonly string[],
): Promise<Split[]> {
  const files = filesOf(splits);
  if (files.length < 2 || names.length === 0) return splits;
  const unseen = new Set(names);
  for (const [name] of files[0].folderFields ?? []) unseen.delete(name);
  // Columns are added more often than dropped, so the last file mostly has them all.
  for (const file of files.reverse()) {
    const type = await Promise.resolve(format.storedType!(file, spec)).catch(() => undefined);
    for (const { name } of type?.fields ?? []) unseen.delete(name);
    if (unseen.size === 0) return splits.map((split) => ({ ...split, mayLackColumns: true }));
  }
  return splits;
}

/** Why a file may not lack a wanted column, as a sentence. `present` are those that it has. */
export function missingColumn(
  { rowType }: TableSettings,
  { path, folderFields, mayLackColumns }: Split,
  name: string,
  present: readonly string[],
): string | undefined {
  if (mayLackColumns || folderFields?.some(([key]) => key === name)) return undefined;
  const wanted = rowType && fieldTypes(rowType);
  const suggestion = didYouMean(
    name,
    present.filter((other) => !wanted?.has(other)),
  );
  if (wanted?.get(name)?.nullable) {
    if (suggestion) warnOnce(undefined, name, `"${path}" has no column "${name}", so it is null.${suggestion}`);
    return undefined;
  }
  const remedy = rowType ? ' If some files lack it, put a "?" after its type.' : "";
  return `no column "${name}".${suggestion} The columns are ${previewList(present, 50)}.${remedy}`;
}

/** Adds the fields of the folders to a file's row, and fits it to the schema. Undefined if there is nothing to do. */
export function rowCompleter({ rowType, fields }: TableSettings, split: Split, rules: Rules): Convert | undefined {
  const { folderFields = [], mayLackColumns } = split;
  let finish = rowType && valueConverter(rowType, rules, "");
  if (finish === undefined && fields !== undefined && (mayLackColumns || folderFields.length > 0)) {
    const build = recordBuilder(fields);
    finish = (row) => build(fields.map((name) => (Object.hasOwn(row as Fields, name) ? (row as Fields)[name] : null)));
  }
  if (folderFields.length === 0) return finish;
  return (row) => {
    if (typeof row === "object" && row !== null && !Array.isArray(row)) {
      for (const [name, value] of folderFields) if (!Object.hasOwn(row, name)) setField(row as Fields, name, value);
    }
    return finish ? finish(row) : row;
  };
}

/** The rows of a binary table's split, completed. */
export function completeRows(spec: TableSettings, split: Split, batches: Stream<unknown[]>): Stream<unknown[]> {
  const complete = rowCompleter(spec, split, FROM_STORED);
  if (complete === undefined) return batches;
  let count = 0;
  const push = (rows: unknown[]): unknown[][] => {
    for (let i = 0; i < rows.length; i++, count++) {
      try {
        rows[i] = complete(rows[i]);
      } catch (error) {
        if (!(error instanceof FieldMisfit)) throw error;
        if (spec.rejects === undefined) throw badRecordError(split, "row", count + 1, `${error.problem}.`);
        rows[i] = new BadRow(rows[i], `${error.problem}.`);
      }
    }
    return [rows];
  };
  return feed(batches, { push, end: () => [] });
}
