// SQLite has one writer at a time, and none while anyone reads. So tasks stage their rows in a file beside the database,
// and may read that database as they go. The client has the API of node:sqlite, which Node 20 lacks, and is prebuilt.
import { DatabaseSync } from "@photostructure/sqlite";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { basename, dirname } from "node:path";
import { allRows, insertStatement, updateFrom, type Database, type Row } from "./database";
import { rowReader } from "./row-reader";
import { columnType, dataTypeOf, decoderOf, encoderOf, literalOf } from "./sqlite-types";

const BUSY_MS = 60_000;
const STAGING = "-rddjs-";

const quote = (identifier: string): string => `"${identifier.replaceAll('"', '""')}"`;

export function connectSqlite(path: string, access: "read" | "write" | "create"): Database {
  if (access !== "create" && !existsSync(path))
    throw new Error("there is no such file. To make one, write to it with a schema");
  const client = new DatabaseSync(path, { readOnly: access === "read", timeout: BUSY_MS });
  const columnsOf = (table: string): { name: string; type: string | null }[] =>
    client.prepare(`SELECT * FROM ${table}`).columns();
  const attached = new Set<string>();
  const database: Database = {
    placeholder: () => "?",
    quote,
    isSameColumn: (a, b) => a.toLowerCase() === b.toLowerCase(),
    run: async (sql, parameters = []) => void client.prepare(sql).run(...parameters.map(literalOf)),
    async insert(table, columns, values) {
      const statement = client.prepare(insertStatement(database, table, columns, columns.length));
      client.exec("BEGIN");
      for (let i = 0; i < values.length; i += columns.length) statement.run(...values.slice(i, i + columns.length));
      client.exec("COMMIT");
    },
    async *rows(sql, parameters): AsyncGenerator<Row> {
      const statement = client.prepare(sql);
      statement.setReadBigInts(true);
      statement.setReturnArrays(true);
      const read = rowReader(statement.columns().map(({ name, type }) => ({ name, decode: decoderOf(type ?? "") })));
      for (const cells of statement.iterate(...parameters.map(literalOf))) yield read(cells as unknown[]);
    },
    fieldsOf: async (sql) =>
      client
        .prepare(sql)
        .columns()
        .map(({ name, type }) => ({ name, type: dataTypeOf(type ?? "") })),
    describe: async (table) => ({
      columns: columnsOf(table).map(({ name, type }) => ({
        name,
        type: type ?? "",
        encode: encoderOf(type ?? "", name),
      })),
    }),
    exists: (table) =>
      database
        .describe(table)
        .then(Boolean, (error: Error) => (/no such table/.test(error.message) ? false : Promise.reject(error))),
    columnType,
    staging: {
      create: "CREATE TABLE",
      async open(_, id, isNew) {
        const file = path + STAGING + id;
        if (!isNew && !existsSync(file))
          throw new Error(`the staging file ${file} is gone. Every executor must see the same directory`);
        client.prepare("ATTACH ? AS rddjs_stage").run(file);
        attached.add(id);
        client.exec("PRAGMA rddjs_stage.synchronous = OFF");
        return "rddjs_stage.rddjs_rows";
      },
      async ids() {
        const prefix = basename(path) + STAGING;
        const ids = readdirSync(dirname(path)).flatMap((name) =>
          name.startsWith(prefix) ? name.slice(prefix.length) : [],
        );
        return ids.filter((id) => /^([a-z\d]+-){3}[a-z\d]{12,}$/.test(id));
      },
      async drop(_, id) {
        if (attached.delete(id)) client.exec("DETACH rddjs_stage");
        for (const suffix of ["-journal", ""]) rmSync(path + STAGING + id + suffix, { force: true });
      },
    },
    beginExclusive: async () => client.exec("BEGIN IMMEDIATE"),
    async cascadesOf(name) {
      const query = `SELECT m.name FROM sqlite_master m, pragma_foreign_key_list(m.name) k
        WHERE k."table" = ? COLLATE NOCASE AND m.name <> k."table" AND k.on_delete NOT IN ('NO ACTION', 'RESTRICT')`;
      return (await allRows<{ name: string }>(database, query, [name.at(-1)])).map((row) => row.name);
    },
    updateFrom,
    async close() {
      // A connection lives on, with its locks, until its statements have been collected.
      if (client.isTransaction) client.exec("ROLLBACK");
      client.close();
    },
  };
  return database;
}
