// A load that is all or nothing. Every attempt at a task adds its rows to a staging table, tagged with its own number.
// The driver then moves those of one attempt at each partition into the table, in one transaction.
import { RDDError } from "@rddjs/codec/internal";
import { invalidArgument, isAbandoned } from "@rddjs/io/internal";
import { allRows, qualified, type Column, type Database } from "./database";
import { columnNamed, type TableSettings } from "./table-rows";

export const TAGS: readonly Column[] = ["rddjs_attempt", "rddjs_partition", "rddjs_row"].map((name) => ({
  name,
  type: "BIGINT",
  encode: Number,
}));

/** What one attempt staged. */
export interface Staged {
  readonly attempt: number;
  readonly rows: number;
  readonly columns: readonly string[];
}

export async function createStaging(database: Database, { name, mode, key }: TableSettings, id: string): Promise<void> {
  const table = qualified(database, name);
  const { columns, engineWithoutRollback } = await database.describe(table);
  if (engineWithoutRollback !== undefined) {
    throw invalidArgument(
      "sqlTable",
      `the table ${table} is ${engineWithoutRollback}, which has no transactions. Use InnoDB`,
    );
  }
  for (const field of key) columnNamed(database, table, columns, field);
  const [child] = mode === "replace" ? await database.cascadesOf(name) : [];
  if (child !== undefined) {
    throw invalidArgument(
      "sqlTable",
      `replacing ${table} would also change the rows of "${child}" that refer to it. Use mode: "upsert"`,
    );
  }
  const { staging } = database;
  // Another user's may not be ours to drop.
  for (const other of await staging.ids(name)) if (isAbandoned(other)) await staging.drop(name, other).catch(() => {});
  // The outer join keeps each column's type and collation, and drops its NOT NULL.
  const tags = TAGS.map((tag) => `2147483648 AS ${tag.name}`).join();
  const like = `SELECT t.*, ${tags} FROM (SELECT 1 AS one) AS one LEFT JOIN ${table} AS t ON 1 = 0 LIMIT 0`;
  await database.run(`${staging.create} ${await staging.open(name, id, true)} AS ${like}`).catch((error: Error) => {
    const needs = `this load stages its rows in a table of their own, and so needs the rights to read ${table} and to create a table beside it`;
    throw /denied/.test(error.message) ? new Error(`${needs} (${error.message})`) : error;
  });
}

/** Neighbouring partitions with the same columns go in one statement. */
function runsOf(receipts: readonly Staged[]): { columns: readonly string[]; attempts: number[] }[] {
  const runs: ReturnType<typeof runsOf> = [];
  for (const { columns, attempt } of receipts.filter(({ rows }) => rows > 0)) {
    const last = runs.at(-1);
    if (last?.columns.toSorted().join("\0") === columns.toSorted().join("\0")) last.attempts.push(attempt);
    else runs.push({ columns, attempts: [attempt] });
  }
  return runs;
}

export async function commitStaging(
  database: Database,
  { name, mode, key }: TableSettings,
  id: string,
  receipts: readonly Staged[],
): Promise<void> {
  const [table, stage] = [qualified(database, name), await database.staging.open(name, id, false)];
  const rowsOf = (attempts: readonly number[]): string =>
    `${stage} WHERE rddjs_attempt IN (${[-1, ...attempts].join()})`;
  // PostgreSQL empties an unlogged table when it restarts after a crash.
  const [{ staged }] = await allRows(
    database,
    `SELECT COUNT(*) AS staged FROM ${rowsOf(receipts.map(({ attempt }) => attempt))}`,
  );
  if (staged !== receipts.reduce((sum, { rows }) => sum + rows, 0)) {
    throw new RDDError(
      "OUTPUT_FAILED",
      `Some rows that were staged for ${table} are gone, so it was left as it was. Run the job again.`,
    );
  }
  await (mode === "append" ? database.run("BEGIN") : database.beginExclusive(table));
  if (mode === "replace") await database.run(`DELETE FROM ${table}`);
  const keys = key.map((field) => database.quote(field));
  for (const { columns, attempts } of runsOf(receipts)) {
    const names = columns.map((column) => database.quote(column));
    const insert = (source: string): Promise<void> =>
      database.run(
        `INSERT INTO ${table} (${names.join()}) SELECT ${names.map((column) => `s.${column}`).join()} FROM ${source} ORDER BY s.rddjs_partition, s.rddjs_row`,
      );
    if (mode !== "upsert") {
      await insert(`(SELECT * FROM ${rowsOf(attempts)}) AS s`);
      continue;
    }
    // Of the rows with one key, the last wins. Unlike ON CONFLICT and its like, this goes by `key` and by no other index.
    const rank = `ROW_NUMBER() OVER (PARTITION BY ${keys.join()} ORDER BY rddjs_partition DESC, rddjs_row DESC) AS rddjs_rank`;
    const latest = `(SELECT * FROM (SELECT a.*, ${rank} FROM (SELECT * FROM ${rowsOf(attempts)}) AS a) AS b WHERE rddjs_rank = 1)`;
    const match = keys.map((column) => `t.${column} = s.${column}`).join(" AND ");
    const updated = columns
      .filter((column) => !key.some((field) => database.isSameColumn(field, column)))
      .map((column) => database.quote(column));
    if (updated.length > 0) await database.run(database.updateFrom(table, latest, updated, match));
    await insert(`${latest} AS s LEFT JOIN ${table} AS t ON ${match} WHERE t.${keys[0]} IS NULL`);
  }
  await database.run("COMMIT");
}
