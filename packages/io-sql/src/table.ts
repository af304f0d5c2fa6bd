import { checkOptions, parseSchema } from "@rddjs/codec/internal";
import type { Schema } from "@rddjs/io";
import { invalidArgument, type OutputFormat, type Server, type TaskContext } from "@rddjs/io/internal";
import { randomUUID } from "node:crypto";
import { databaseAt, isSqlite } from "./connect";
import type { TableSettings } from "./table-rows";
import { TableSink } from "./table-sink";

/**
 * A table to write to.
 *
 * @example
 * ```ts
 * const options: SqlTableOptions = { url: "postgres://db/shop", table: "reports.totals", mode: "upsert", key: ["day"] };
 * ```
 */
export interface SqlTableOptions {
  /** `postgres://user:password@host:port/database`, the same with `mysql://`, or `sqlite:` and a path. */
  url: string;
  /** As `"name"` or `"schema.name"`. Give the parts as an array if one holds a dot. */
  table: string | readonly string[];
  /** The fields to insert; others are left out. By default those of a partition's first row, and another is an error. */
  columns?: readonly string[];
  /** Whether to add the rows, which is the default, to update those that have their `key`, or to replace all. */
  mode?: "append" | "upsert" | "replace";
  /** The columns that identify a row, for an upsert. They are the primary key of a table that `schema` creates. */
  key?: string | readonly string[];
  /** Whether all partitions go in, or none. An upsert and a replace always do, as does any write to SQLite. */
  atomic?: boolean;
  /** The fields and their types, which each row must fit. The table is created if it is missing. */
  schema?: Schema;
}

/** A class, so that tasks get its fields and find its code in this package. */
export class SqlTable<T> implements OutputFormat<T, unknown> {
  private readonly writeId = randomUUID();

  constructor(
    private readonly server: Server,
    private readonly settings: TableSettings,
  ) {}

  /** What `rdd.write` uses. The methods below serve a format of the user's that wraps this one. */
  [Symbol.for("rddjs.connector")](): TableSink<T> {
    return new TableSink(this.server, this.settings);
  }

  write(batches: AsyncIterable<T[]>, task: TaskContext): Promise<unknown> {
    if (this.settings.isStaged)
      throw invalidArgument("sqlTable", "only a plain append can be wrapped. Pass this one to write itself");
    return new TableSink<T>(this.server, this.settings).writePartition(batches, task, { id: this.writeId });
  }

  commit(): Promise<void> {
    return new TableSink(this.server, this.settings).removeMarks(this.writeId);
  }

  abort(): Promise<void> {
    return this.commit();
  }
}

/**
 * Writes objects to a table, for `rdd.write`. Each partition goes in once, however often it is tried.
 *
 * @example
 * ```ts
 * const totals = sqlTable({ url: "sqlite:shop.db", table: "totals", mode: "replace", schema: { total: "int64" } });
 * await sc.parallelize([{ total: 3 }]).write(totals);
 * ```
 */
export function sqlTable<T extends object = object>(options: SqlTableOptions): OutputFormat<T, unknown> {
  checkOptions("sqlTable", options, ["url", "table", "columns", "mode", "key", "atomic", "schema"]);
  const { url, table, columns, mode = "append", atomic, schema } = options;
  const check = (holds: boolean, problem: string): void => {
    if (!holds) throw invalidArgument("sqlTable", problem);
  };
  const areNames = (names: unknown): boolean =>
    Array.isArray(names) &&
    names.length > 0 &&
    names.every((name) => typeof name === "string" && /^[^\0]+$/.test(name));
  const name = typeof table === "string" ? table.split(".") : table;
  const key = typeof options.key === "string" ? [options.key] : options.key;
  check(areNames(name), 'table must be a name, such as "totals" or "reports.totals"');
  check(columns === undefined || areNames(columns), "columns must be an array of names");
  check(["append", "upsert", "replace"].includes(mode), 'mode must be "append", "upsert" or "replace"');
  check(key === undefined || areNames(key), "key must be a column's name, or an array of them");
  check(key !== undefined || mode !== "upsert", 'an upsert needs a key, such as { key: ["id"] }');
  check(
    key === undefined || mode === "upsert" || schema !== undefined,
    'key needs mode: "upsert", or a schema to create the table from',
  );
  check(atomic === undefined || typeof atomic === "boolean", "atomic must be true or false");
  check(atomic !== false || mode !== "replace", "a replace is always atomic");
  check(schema === undefined || columns === undefined, "give schema or columns, and not both");
  const rowType = schema === undefined ? undefined : parseSchema("sqlTable", schema);
  const written = rowType?.fields.map((field) => field.name) ?? columns;
  check(
    key?.every((field) => written?.includes(field) ?? true) ?? true,
    "key must be among the fields that are written",
  );
  const server = databaseAt("sqlTable", url);
  const isStaged = atomic === true || mode !== "append" || isSqlite(server);
  return new SqlTable(server, { name, columns, mode, key: key ?? [], isStaged, rowType });
}
