// What the driver can learn of a CSV file's types without running a job.
import { structOf, type DataType, type StructType } from "@rddjs/codec/internal";
import { taskOutsideEngine } from "../files/reading";
import type { Split } from "../files/splits";
import type { Fields } from "../record-builder";
import { readingOf } from "../table/scan-request";
import { evenly } from "../table/table-source";
import { locateInHead, parseText, type TextParser } from "../text-parser";
import { inferFromCells } from "./cell-inference";
import { COLUMN_DATA_TYPES } from "./cell-types";
import { cellStyleOf, columnNames } from "./columns";
import { parseCsv } from "./csv-parser";
import type { CsvSourceSpec } from "./csv-spec";
import { readTableHead, type TableHead } from "./table-head";

const SAMPLED_SPLITS = 8;
const SAMPLED_CELLS = 50_000;

async function firstRows<Row>(
  spec: CsvSourceSpec,
  split: Split,
  parser: TextParser<Row>,
  count: number,
): Promise<Row[]> {
  const task = taskOutsideEngine();
  let rows: Row[] = [];
  for await (const batch of parseText(spec, split, task, parser))
    if ((rows = rows.concat(batch)).length >= count) break;
  return rows;
}

async function headOf(spec: CsvSourceSpec, split: Split): Promise<TableHead> {
  function* parser(): TextParser<TableHead> {
    try {
      yield [yield* readTableHead(spec)];
    } catch (error) {
      yield* locateInHead(error, split);
    }
  }
  return (await firstRows(spec, split, parser(), 1))[0];
}

/** The type of the rows as they are read without a schema. */
export async function csvRowType(file: Split, spec: CsvSourceSpec): Promise<StructType | undefined> {
  const head = await headOf(spec, file);
  if (head.header === undefined && head.rows.length === 0) return undefined;
  const typed = new Map(spec.columns);
  const typeOf = (name: string): DataType => COLUMN_DATA_TYPES[typed.get(name) ?? "string"];
  return structOf(columnNames(spec, head).used.map((name) => ({ name, type: typeOf(name) })));
}

export async function suggestedCsvType(splits: readonly Split[], spec: CsvSourceSpec): Promise<StructType | undefined> {
  const asText: CsvSourceSpec = { ...spec, columns: spec.columns.map(([name]) => [name, "string"]) };
  const names = new Set<string>();
  let rows: Fields[] = [];
  let first: TableHead | undefined;
  for (const split of evenly(splits, SAMPLED_SPLITS)) {
    const head = await headOf(asText, split);
    if (head.header === undefined && head.rows.length === 0) continue;
    first ??= head;
    for (const name of columnNames(asText, head).used) names.add(name);
    const count = Math.ceil(SAMPLED_CELLS / names.size);
    rows = rows.concat(
      (await firstRows(asText, split, parseCsv(asText, split, readingOf(asText, taskOutsideEngine())), count)).slice(
        0,
        count,
      ),
    );
  }
  return first && inferFromCells([...names], rows, cellStyleOf(spec, first));
}
