import { checkOptions, estimateSize, preview, RDDError } from "@rddjs/codec/internal";
import { invalidArgument, serverFailure, type OutputFormat, type Server, type TaskContext } from "@rddjs/io/internal";
import { randomUUID } from "node:crypto";
import { connect, databaseAt } from "./connect";
import type { Database, Row } from "./database";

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

/** A row here commits together with a partition's rows, so a second attempt at it finds that it has nothing to do. */
const MARKS = "rddjs_commits";
const MAX_PARAMETERS = 60_000;
const MAX_ROWS = 1000;
/** Well under MySQL's smallest default for a packet. */
const MAX_STATEMENT_BYTES = 2 ** 21;

async function mark(database: Database, writeId: string, { stageId, partitionId }: TaskContext): Promise<boolean> {
  const probe = (): Promise<void> => database.run(`SELECT 1 FROM ${MARKS} WHERE 1 = 0`);
  const columns = "write_id CHAR(36), stage_id INT, partition_id INT, PRIMARY KEY (write_id, stage_id, partition_id)";
  const create = (): Promise<void> =>
    // Tasks race to make it.
    database
      .run(`CREATE TABLE IF NOT EXISTS ${MARKS} (${columns})`)
      .catch((error: Error) => probe().catch(() => Promise.reject(error)));
  await probe().catch(create);
  await database.run("BEGIN");
  try {
    await database.run(`INSERT INTO ${MARKS} VALUES (${[0, 1, 2].map((i) => database.placeholder(i)).join()})`, [
      writeId,
      stageId,
      partitionId,
    ]);
    return true;
  } catch (error) {
    if (database.isDuplicateKey(error)) return false;
    throw error;
  }
}

function fieldsOf(row: unknown): string[] {
  const fields = typeof row === "object" && row !== null && !Array.isArray(row) ? Object.keys(row) : [];
  if (fields.length > 0) return fields;
  throw new RDDError(
    "INVALID_ROW",
    `A row for a table must be an object with a field for each column, not ${preview(row)}.`,
  );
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
      const isNew = await mark(database, this.writeId, task).catch(fail);
      // The rows are read even if an earlier attempt wrote them, so that accumulators count them.
      for await (const [columns, values] of this.statements(batches)) {
        if (isNew) await this.insert(database, columns, values).catch(fail);
      }
      if (isNew) await database.run("COMMIT").catch(fail);
    } finally {
      await database.close();
    }
  }

  /** The rows are in by now, so marks that cannot be removed are no failure. */
  async commit(): Promise<void> {
    const database = await connect(this.server).catch(() => undefined);
    await database
      ?.run(`DELETE FROM ${MARKS} WHERE write_id = ${database.placeholder(0)}`, [this.writeId])
      .catch(() => undefined);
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

  private insert(database: Database, columns: readonly string[], values: readonly unknown[]): Promise<void> {
    const quoted = (names: readonly string[], between: string): string =>
      names.map((name) => database.quote(name)).join(between);
    const tuple = (_: unknown, row: number): string =>
      `(${columns.map((_, i) => database.placeholder(row * columns.length + i)).join()})`;
    const tuples = Array.from({ length: values.length / columns.length }, tuple);
    return database.run(
      `INSERT INTO ${quoted(this.table, ".")} (${quoted(columns, ",")}) VALUES ${tuples.join()}`,
      values,
    );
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
