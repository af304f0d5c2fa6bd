// From a task's rows to the values of a table's columns, a chunk at a time.
import { estimateSize, preview, RDDError, type StructType } from "@rddjs/codec/internal";
import {
  chain,
  misfitError,
  rewriter,
  scaledAsText,
  storedAsText,
  TO_STORED_TEXT,
  valueConverter,
  type Convert,
} from "@rddjs/io/internal";
import type { Column, Database, Row } from "./database";

export interface TableSettings {
  readonly name: readonly string[];
  readonly columns: readonly string[] | undefined;
  readonly mode: "append" | "upsert" | "replace";
  readonly key: readonly string[];
  readonly isStaged: boolean;
  readonly rowType: StructType | undefined;
}

export interface Chunk {
  readonly columns: readonly Column[];
  readonly values: unknown[];
}

/** Well under MySQL's smallest default for a packet, and small enough that the values die young. */
const CHUNK_BYTES = 2 ** 18;

function fieldsOf(row: unknown): string[] {
  const fields = typeof row === "object" && row !== null && !Array.isArray(row) ? Object.keys(row) : [];
  if (fields.length > 0) return fields;
  throw new RDDError(
    "INVALID_ROW",
    `A row for a table must be an object with a field for each column, not ${preview(row)}.`,
  );
}

export function columnNamed(database: Database, table: string, all: readonly Column[], field: string): Column {
  const column = all.find(({ name }) => database.isSameColumn(name, field));
  if (column !== undefined) return column;
  throw new RDDError(
    "INVALID_ROW",
    `The table ${table} has no column ${preview(field)}, only ${preview(all.map(({ name }) => name))}.`,
  );
}

/** A column takes a bigint for what it says, so a scaled decimal goes as text. What is nested may go into JSON. */
function rowConverter(declared: StructType | undefined, sourceType: StructType | undefined): Convert | undefined {
  if (declared === undefined) return sourceType && rewriter(sourceType, scaledAsText);
  const nested = storedAsText();
  const asText = rewriter(declared, (type, depth) =>
    depth > 1 && type.kind !== "decimal" ? nested(type, depth) : undefined,
  );
  return chain("sqlTable", [valueConverter(declared, TO_STORED_TEXT, ""), asText]);
}

const valueOf = (row: Row, field: string): unknown => (Object.hasOwn(row, field) ? (row[field] ?? null) : null);

function withKey(error: unknown, row: unknown, key: readonly string[]): unknown {
  if (!(error instanceof RDDError) || key.length === 0 || typeof row !== "object" || row === null) return error;
  const values = Object.fromEntries(key.map((field) => [field, valueOf(row as Row, field)]));
  return new RDDError(error.code, `${error.message} The row's key is ${preview(values)}.`);
}

/** `extra` adds the values of further columns after those of each row. */
export async function* chunksOf(
  batches: AsyncIterable<unknown[]>,
  { columns: chosen, rowType, key, mode }: TableSettings,
  sourceType: StructType | undefined,
  columnOf: (field: string) => Column,
  extra?: (values: unknown[]) => void,
): AsyncGenerator<Chunk, void> {
  const convert = rowConverter(rowType, sourceType);
  let fields = rowType?.fields.map(({ name }) => name) ?? chosen;
  const takesAny = fields !== undefined;
  let [columns, values, bytes] = [undefined as Column[] | undefined, [] as unknown[], 0];
  const add = (given: unknown): void => {
    const row = (convert ? convert(given) : given) as Row;
    const own = rowType ? fields! : fieldsOf(row);
    const known = (fields ??= own);
    const stray = takesAny ? undefined : own.find((field, i) => field !== known[i] && !known.includes(field));
    if (stray !== undefined) {
      throw new RDDError(
        "INVALID_ROW",
        `A row has the field ${preview(stray)}, which the first lacked. Give sqlTable the columns.`,
      );
    }
    const absent = mode === "upsert" ? key.find((field) => valueOf(row, field) === null) : undefined;
    if (absent !== undefined)
      throw new RDDError("INVALID_ROW", `The row ${preview(row)} has no ${preview(absent)}, so it cannot be upserted.`);
    columns ??= known.map(columnOf);
    for (let i = 0; i < known.length; i++) {
      const value = valueOf(row, known[i]);
      try {
        const parameter = value === null ? null : columns[i].encode(value);
        bytes +=
          8 +
          (typeof parameter === "string"
            ? parameter.length
            : typeof parameter === "object"
              ? estimateSize(parameter)
              : 0);
        values.push(parameter);
      } catch (error) {
        throw misfitError(error, value, columns[i].name, columns[i].type);
      }
    }
    extra?.(values);
  };
  for await (const rows of batches) {
    for (const row of rows) {
      try {
        add(row);
      } catch (error) {
        throw withKey(error, row, key);
      }
      if (bytes < CHUNK_BYTES) continue;
      yield { columns: columns!, values };
      [values, bytes] = [[], 0];
    }
  }
  if (values.length > 0) yield { columns: columns!, values };
}
