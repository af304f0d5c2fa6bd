import type { DataType, Field } from "@rddjs/io";

export type Row = Record<string, unknown>;

export interface Column {
  readonly name: string;
  /** As the server writes it. */
  readonly type: string;
  /** The parameter that stores a value, which is not null, unchanged. It throws a `Misfit` if there is none. */
  readonly encode: (value: unknown) => unknown;
}

export interface TableDescription {
  readonly columns: readonly Column[];
  /** The name of its storage engine, if that cannot roll back. */
  readonly engineWithoutRollback?: string;
}

/** One connection, whose time zone is UTC. A `table` is quoted. */
export interface Database {
  /** How its SQL writes the parameter at this place, counting from 0. */
  placeholder(index: number): string;
  quote(identifier: string): string;
  isSameColumn(a: string, b: string): boolean;
  /** It rejects if the server changed a value in order to store it. */
  run(sql: string, parameters?: readonly unknown[]): Promise<void>;
  /** Adds rows by the store's bulk path. `values` are what `encode` gave, row after row. */
  insert(table: string, columns: readonly Column[], values: readonly unknown[]): Promise<void>;
  /** Holds only a page of the result at a time. With `hasBounds`, the first two parameters are those of a partition. */
  rows(sql: string, parameters: readonly unknown[], hasBounds?: boolean): AsyncIterable<Row>;
  /** The fields of the rows that a query gives. */
  fieldsOf(sql: string, parameters: readonly unknown[]): Promise<Field[]>;
  /** A user who may only insert can call it. */
  describe(table: string): Promise<TableDescription>;
  exists(table: string): Promise<boolean>;
  /** The column of a new table. */
  columnType(type: DataType, isKey: boolean): string;
  readonly staging: StagingArea;
  /** Begins a transaction, once no other staged load of this table is in one. */
  beginExclusive(table: string): Promise<void>;
  /** The tables whose rows a delete from this one would delete or change. */
  cascadesOf(name: readonly string[]): Promise<string[]>;
  /** Sets `columns` of the rows of `table`, as `t`, to those of the `source`, as `s`, that meet the condition. */
  updateFrom(table: string, source: string, columns: readonly string[], condition: string): string;
  /** Absent where every load is staged. */
  readonly marking?: Marking;
  /** Whatever is not committed is rolled back. It never rejects. */
  close(): Promise<void>;
}

/** Where tasks put the rows of a load until all have succeeded. Each load has an id. */
export interface StagingArea {
  /** Gives the quoted name of a load's table, beside the table of this name. Call it outside a transaction. */
  open(name: readonly string[], id: string, isNew: boolean): Promise<string>;
  /** The words that begin the statement which creates it. */
  readonly create: string;
  ids(name: readonly string[]): Promise<string[]>;
  drop(name: readonly string[], id: string): Promise<void>;
}

/** What commit-marks.ts needs. */
export interface Marking {
  /**
   * Begins a transaction that holds the named lock, or gives false if another connection has it. That connection is
   * ended if it has been idle for `STALLED_SECONDS`, so a later call succeeds.
   */
  beginWithLock(name: string): Promise<boolean>;
  isDuplicateKey(error: unknown): boolean;
}

export const CONNECT_MS = 20_000;
export const PAGE_ROWS = 2000;
export const STALLED_SECONDS = 5;

export function qualified(database: Pick<Database, "quote">, name: readonly string[]): string {
  return name.map((part) => database.quote(part)).join(".");
}

export async function allRows<T = Row>(
  database: Database,
  sql: string,
  parameters: readonly unknown[] = [],
): Promise<T[]> {
  const rows: T[] = [];
  for await (const row of database.rows(sql, parameters)) rows.push(row as T);
  return rows;
}

/** A query with the same columns and no rows. */
export function withoutRows(sql: string): string {
  return `SELECT * FROM (${sql.replace(/;\s*$/, "")}\n) AS q LIMIT 0`;
}

/** An INSERT with a placeholder for each of `count` values. */
export function insertStatement(database: Database, table: string, columns: readonly Column[], count: number): string {
  const tuple = (_: unknown, row: number): string =>
    `(${columns.map((_, i) => database.placeholder(row * columns.length + i)).join()})`;
  const tuples = Array.from({ length: count / columns.length }, tuple);
  return `INSERT INTO ${table} (${columns.map(({ name }) => database.quote(name)).join()}) VALUES ${tuples.join()}`;
}

/** As PostgreSQL and SQLite write it. */
export const updateFrom: Database["updateFrom"] = (table, source, columns, condition) =>
  `UPDATE ${table} AS t SET ${columns.map((name) => `${name} = s.${name}`).join()} FROM ${source} AS s WHERE ${condition}`;

/** Cuts the values of whole rows into runs that one statement takes. */
export function statementsOf(values: readonly unknown[], width: number): (readonly unknown[])[] {
  const step = width * Math.max(1, Math.min(1000, Math.floor(60_000 / width)));
  return Array.from({ length: Math.ceil(values.length / step) }, (_, i) => values.slice(i * step, (i + 1) * step));
}

const STAGING_PREFIX = "rddjs_stage_";

/** A table in the same schema as the one that is loaded. `currentSchema` is SQL for the default. */
export function stagingTables(database: () => Database, create: string, currentSchema: string): StagingArea {
  const tableOf = (name: readonly string[], id: string): string =>
    qualified(database(), [...name.slice(0, -1), STAGING_PREFIX + id.replaceAll("-", "_")]);
  return {
    create,
    open: (name, id) => Promise.resolve(tableOf(name, id)),
    async ids(name) {
      const query = `SELECT table_name AS name FROM information_schema.tables WHERE table_schema = COALESCE(?, ${currentSchema}) AND table_name LIKE 'rddjs_stage%'`;
      const tables = await allRows<{ name: string }>(database(), query, [name.at(-2) ?? null]);
      return tables.flatMap(
        ({ name }) => /^rddjs_stage_((?:[a-z\d]+_){3}[a-z\d]{12,})$/.exec(name)?.[1].replaceAll("_", "-") ?? [],
      );
    },
    drop: (name, id) => database().run(`DROP TABLE IF EXISTS ${tableOf(name, id)}`),
  };
}
