import { checkOptions, estimateSize, preview, RDDError } from "@rddjs/codec/internal";
import {
  invalidArgument,
  misfitError,
  serverFailure,
  type OutputFormat,
  type Server,
  type TaskContext,
} from "@rddjs/io/internal";
import { randomUUID } from "node:crypto";
import { beginPartition, removeMarks } from "./commit-marks";
import { connect, databaseAt } from "./connect";
import type { Column, Database, Row } from "./database";

/**
 * A table to insert into.
 *
 * @example
 * ```ts
 * const options: SqlTableOptions = { url: "postgres://db/shop", table: "reports.totals" };
 * ```
 */
export interface SqlTableOptions {
  /** `postgres://user:password@host:port/database`, or the same with `mysql://`. */
  url: string;
  /** An existing table, as `"name"` or `"schema.name"`. Give the parts as an array if one holds a dot. */
  table: string | readonly string[];
  /** The fields to insert; others are left out. By default those of a partition's first row, and another is an error. */
  columns?: readonly string[];
}

const MAX_PARAMETERS = 60_000;
const MAX_ROWS = 1000;
/** Well under MySQL's smallest default for a packet. */
const MAX_STATEMENT_BYTES = 2 ** 21;

function fieldsOf(row: unknown): string[] {
  const fields = typeof row === "object" && row !== null && !Array.isArray(row) ? Object.keys(row) : [];
  if (fields.length > 0) return fields;
  throw new RDDError(
    "INVALID_ROW",
    `A row for a table must be an object with a field for each column, not ${preview(row)}.`,
  );
}

function parameterFor({ name, type, encode }: Column, value: unknown): unknown {
  try {
    return value === null || value === undefined ? null : encode(value);
  } catch (error) {
    throw misfitError(error, value, name, type);
  }
}

async function insert(database: Database, table: string, columns: Column[], values: unknown[]): Promise<void> {
  const tuple = (_: unknown, row: number): string =>
    `(${columns.map((_, i) => database.placeholder(row * columns.length + i)).join()})`;
  const tuples = Array.from({ length: values.length / columns.length }, tuple);
  const sql = `INSERT INTO ${table} (${columns.map(({ name }) => database.quote(name)).join()}) VALUES ${tuples.join()}`;
  const parameters = values.map((value, i) => parameterFor(columns[i % columns.length], value));
  await database.insert(sql, parameters, columns);
}

/** A class, so that tasks get its fields and find its code in this package. */
export class SqlTable<T> implements OutputFormat<T, void> {
  private readonly writeId = randomUUID();

  constructor(
    private readonly server: Server,
    private readonly table: readonly string[],
    private readonly columns: readonly string[] | undefined,
  ) {}

  async write(batches: AsyncIterable<T[]>, task: TaskContext): Promise<void> {
    const fail = (error: unknown): never => {
      throw serverFailure("write to", this.server, error);
    };
    const database = await connect(this.server).catch(fail);
    try {
      const table = this.table.map((part) => database.quote(part)).join(".");
      const { columns: all, engineWithoutRollback } = await database.describe(table).catch(fail);
      if (engineWithoutRollback !== undefined && task.attemptNumber > 0) {
        const problem = `the table ${table} is ${engineWithoutRollback}, which keeps the rows of a task that failed`;
        throw invalidArgument("sqlTable", `${problem}, so the task cannot run again. Use InnoDB`);
      }
      const columnNamed = (field: string): Column => {
        const column = all.find(({ name }) => database.isSameColumn(name, field));
        if (column !== undefined) return column;
        const names = preview(all.map(({ name }) => name));
        throw new RDDError("INVALID_ROW", `The table ${table} has no column ${preview(field)}, only ${names}.`);
      };
      const isNew = await beginPartition(database, this.writeId, task).catch(fail);
      let columns: Column[] | undefined;
      // The rows are read even if an earlier attempt wrote them, so that accumulators count them.
      for await (const [fields, values] of this.statements(batches)) {
        if (isNew) await insert(database, table, (columns ??= fields.map(columnNamed)), values).catch(fail);
      }
      // The marks are removed when the job ends, so an attempt that outlived it must not commit.
      task.signal.throwIfAborted();
      if (isNew) await database.run("COMMIT").catch(fail);
    } finally {
      await database.close();
    }
  }

  /** The rows are in by now, so marks that cannot be removed are no failure. */
  async commit(): Promise<void> {
    const database = await connect(this.server).catch(() => undefined);
    if (database !== undefined) await removeMarks(database, this.writeId).catch(() => undefined);
    await database?.close();
  }

  abort(): Promise<void> {
    return this.commit();
  }

  private async *statements(batches: AsyncIterable<T[]>): AsyncGenerator<[readonly string[], unknown[]]> {
    let { columns } = this;
    let [values, bytes] = [[] as unknown[], 0];
    for await (const rows of batches) {
      for (const row of rows) {
        const fields = fieldsOf(row);
        const known = (columns ??= fields);
        const stray =
          this.columns === undefined
            ? fields.find((field, i) => field !== known[i] && !known.includes(field))
            : undefined;
        if (stray !== undefined) {
          throw new RDDError(
            "INVALID_ROW",
            `A row has the field ${preview(stray)}, which the first lacked. Give sqlTable the columns.`,
          );
        }
        for (const column of known) values.push(Object.hasOwn(row as Row, column) ? (row as Row)[column] : null);
        bytes += estimateSize(row);
        if (
          bytes < MAX_STATEMENT_BYTES &&
          values.length + known.length <= Math.min(MAX_PARAMETERS, MAX_ROWS * known.length)
        )
          continue;
        yield [known, values];
        [values, bytes] = [[], 0];
      }
    }
    if (columns !== undefined && values.length > 0) yield [columns, values];
  }
}

/**
 * Inserts objects into a table, for `rdd.write`. Each partition is one transaction, and goes in once however often it
 * is tried.
 *
 * @example
 * ```ts
 * const totals = sqlTable<{ day: Date; total: number }>({ url: "postgres://db/shop", table: "totals" });
 * ```
 */
export function sqlTable<T extends object = object>(options: SqlTableOptions): OutputFormat<T, unknown> {
  checkOptions("sqlTable", options, ["url", "table", "columns"]);
  const { url, table, columns } = options;
  const areNames = (names: unknown): boolean =>
    Array.isArray(names) &&
    names.length > 0 &&
    names.every((name) => typeof name === "string" && /^[^\0]+$/.test(name));
  const parts = typeof table === "string" ? table.split(".") : table;
  if (!areNames(parts)) throw invalidArgument("sqlTable", 'table must be a name, such as "totals" or "reports.totals"');
  if (columns !== undefined && !areNames(columns))
    throw invalidArgument("sqlTable", "columns must be an array of names");
  return new SqlTable(databaseAt("sqlTable", url), parts, columns);
}
