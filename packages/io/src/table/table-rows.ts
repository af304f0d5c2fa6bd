// Turns a task's rows into those that a table's format encodes, and finds the folder of each.
import {
  fieldTypes,
  nothingObserved,
  observeRows,
  preview,
  RDDError,
  structOf,
  type DataType,
} from "@rddjs/codec/internal";
import { types } from "node:util";
import { folderName } from "../files/partition-folders";
import type { SinkSpec } from "../format-spec";
import { outputFormatOf } from "../format-table";
import { DAY_MS } from "../iso-text";
import { setField, type Fields } from "../record-builder";
import { FieldMisfit, valueConverter, type Convert } from "./conversion";
import { dayText } from "./scalars";
import { TO_STORED } from "./stored-values";
import { withoutFields, type Inspection, type TablePlan } from "./table-plan";
import { daysAsText, decimalsAsText, rewriter, scaledAsText, storedAsText } from "./text-values";

const MAX_NAME_BYTES = 255;

/** Applies the steps that there are, in order. A misfit becomes the error that users see. */
export function chain(operation: string, steps: readonly (Convert | false | undefined)[]): Convert | undefined {
  const present = steps.filter((step) => typeof step === "function");
  if (present.length === 0) return undefined;
  return (row) => {
    try {
      for (let i = 0; i < present.length; i++) row = present[i](row);
      return row;
    } catch (error) {
      if (error instanceof FieldMisfit) throw new RDDError("INVALID_ROW", `${operation}: ${error.problem}.`);
      throw error;
    }
  };
}

function omitting(names: readonly string[]): Convert {
  return (row) => {
    if (typeof row !== "object" || row === null) return row;
    const rest: Fields = {};
    for (const name of Object.keys(row)) if (!names.includes(name)) setField(rest, name, (row as Fields)[name]);
    return rest;
  };
}

/** Undefined if the format takes the rows as they are. */
export function fileRowMaker(spec: SinkSpec, { sourceType, rowType }: TablePlan): Convert | undefined {
  const { operation, partitionBy } = spec;
  const declared = spec.rowType && withoutFields(spec.rowType, partitionBy);
  const check = declared && valueConverter(declared, TO_STORED, "", partitionBy);
  if (!outputFormatOf(spec).isTyped) {
    if (declared)
      return chain(operation, [check, rewriter(declared, storedAsText(spec.format === "csv" ? 1 : undefined))]);
    const asText =
      sourceType && rewriter(sourceType, (type, depth) => scaledAsText(type, depth) ?? daysAsText(type, depth));
    return chain(operation, [partitionBy.length > 0 && omitting(partitionBy), asText]);
  }
  if (declared && !spec.append) return chain(operation, [check]);
  // The files' scale may differ from that of the rows' bigints, so those pass through text.
  const asText = declared ? rewriter(declared, decimalsAsText) : sourceType && rewriter(sourceType, scaledAsText);
  return chain(operation, [check, asText, valueConverter(rowType!, TO_STORED, "", partitionBy)]);
}

function keyText(value: unknown, type: DataType | undefined): string | null | undefined {
  if (value === null || value === undefined) return null;
  if (typeof value === "string") return value.isWellFormed() ? value : undefined;
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") return String(value);
  if (!types.isDate(value) || Number.isNaN(+value)) return undefined;
  if (+value % DAY_MS === 0 && type?.kind !== "timestamp") return dayText(value);
  return value
    .toISOString()
    .replace("T", " ")
    .replace(/(\.000)?Z$/, "");
}

/** Gives a row's folder, which ends in "/". */
export function folderFinder(
  { operation, partitionBy, rowType }: SinkSpec,
  { sourceType }: TablePlan,
): (row: unknown) => string {
  const known = fieldTypes(rowType ?? sourceType ?? structOf([]));
  const keys = structOf(partitionBy.flatMap((name) => (known.has(name) ? { name, type: known.get(name)! } : [])));
  const check = rowType && valueConverter(keys, { ...TO_STORED, refusesOtherFields: false }, "");
  const convert = chain(operation, [check, rewriter(keys, rowType ? decimalsAsText : scaledAsText)]);
  const refusal = (problem: string): RDDError => new RDDError("INVALID_ROW", `${operation}: ${problem}.`);
  return (row) => {
    const converted = (convert ? convert(row) : row) as Fields;
    let folder = "";
    for (const key of partitionBy) {
      const isDeclared = rowType !== undefined && known.has(key);
      if (!isDeclared && (typeof row !== "object" || row === null || !(key in row))) {
        throw refusal(`the row ${preview(row)} has no field "${key}" to partition by. Give it one, which may be null`);
      }
      const value = (known.has(key) ? converted : (row as Fields))[key];
      const text = keyText(value, known.get(key));
      if (text === undefined)
        throw refusal(`${preview(value)} in the field "${key}" cannot name a folder. Map it to a well-formed string`);
      const name = folderName([key, text]);
      if (name.length > MAX_NAME_BYTES / 3 && Buffer.byteLength(name) > MAX_NAME_BYTES) {
        throw refusal(
          `${preview(value)} in the field "${key}" makes a folder name of more than ${MAX_NAME_BYTES} bytes. Partition by a shorter field`,
        );
      }
      folder += `${name}/`;
    }
    return folder;
  };
}

/** The first pass, for a save that must know its fields before it writes. */
export async function inspectRows(
  spec: SinkSpec,
  { sourceType }: TablePlan,
  batches: AsyncIterable<unknown[]>,
): Promise<Inspection> {
  const seen = nothingObserved();
  const { isTyped } = outputFormatOf(spec);
  const strip = spec.partitionBy.length > 0 ? omitting(spec.partitionBy) : undefined;
  const fields = isTyped && sourceType ? withoutFields(sourceType, spec.partitionBy).fields : [];
  const checks = new Map(fields.map(({ name, type }) => [name, valueConverter(type, TO_STORED, name)]));
  for await (const rows of batches) {
    // CSV also takes arrays, which have no header.
    if (!isTyped && Array.isArray(rows[0])) continue;
    observeRows(spec.operation, seen, strip ? rows.map(strip) : rows);
    for (const [name, check] of checks) {
      try {
        for (const row of rows as Fields[]) check(Object.hasOwn(row, name) ? row[name] : null);
      } catch (error) {
        if (!(error instanceof FieldMisfit)) throw error;
        checks.delete(name);
      }
    }
  }
  return { seen, misfits: fields.flatMap(({ name }) => (checks.has(name) ? [] : name)) };
}
