import { preview } from "@rddjs/codec/internal";
import { createHash } from "node:crypto";
import { Client, DatabaseError, type FieldDef } from "pg";
import Cursor from "pg-cursor";
import { from as copyFrom } from "pg-copy-streams";
import {
  allRows,
  CONNECT_MS,
  insertStatement,
  PAGE_ROWS,
  qualified,
  stagingTables,
  STALLED_SECONDS,
  statementsOf,
  updateFrom,
  withoutRows,
  type Column,
  type Database,
  type Row,
} from "./database";
import { copyText } from "./postgres-copy";
import {
  CATALOG_QUERY,
  columnType,
  dataTypeOf,
  decoderOf,
  encoderOf,
  literalOf,
  type Catalog,
  type CatalogType,
} from "./postgres-types";
import { rowReader } from "./row-reader";

const STATE = { outOfRange: "22003", duplicateKey: "23505" };
const SETTINGS = "SET TIME ZONE 'UTC'; SET DateStyle = ISO; SET extra_float_digits = 3; SET client_encoding = 'UTF8'";
const COLUMNS_QUERY = `
  SELECT attname AS name, format_type(atttypid, atttypmod) AS type, atttypid AS oid, atttypmod AS modifier
  FROM pg_catalog.pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped ORDER BY attnum`;
/** COPY cannot fill a view, ignores rules, and refuses a table with row security. */
const TAKES_COPY = `
  SELECT relkind IN ('r', 'p') AND NOT relhasrules AND NOT relrowsecurity AS copies
  FROM pg_catalog.pg_class WHERE oid = $1::regclass`;
const CASCADES = `
  SELECT conrelid::regclass::text AS name FROM pg_catalog.pg_constraint
  WHERE confrelid = $1::regclass AND conrelid <> confrelid AND confdeltype IN ('c', 'n', 'd')`;
const END_STALLED_HOLDER = `
  SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_stat_activity USING (pid)
  WHERE locktype = 'advisory' AND classid = $1 AND objid = $2 AND objsubid = 2 AND granted
    AND wait_event = 'ClientRead' AND state_change < now() - interval '${STALLED_SECONDS} seconds'`;

/** Strings, quoted names and comments are matched too, so that a "?" inside one stays. */
const TOKENS =
  /\b[eE]'(?:[^'\\]|\\.|'')*'|'[^']*'|"[^"]*"|\$([a-zA-Z_]\w*|)\$.*?\$\1\$|--[^\n]*|\/\*.*?\*\/|\?|(?<![\w$])\$\d+/gs;

/** Numbers each "?", unless the query has `$1`, and casts the two bounds if `boundsType` is given. */
function numbered(sql: string, boundsType?: string): string {
  const isNumbered = sql.match(TOKENS)?.includes("$1");
  let count = 0;
  return sql.replace(TOKENS, (token) => {
    const placeholder = token === "?" && !isNumbered ? `$${++count}` : token;
    return boundsType !== undefined && /^\$[12]$/.test(placeholder) ? `(${placeholder}::${boundsType})` : placeholder;
  });
}

/** The server puts the key or the parameter that it refused outside its message. */
function explained(error: unknown, columns: readonly Column[] = []): unknown {
  if (!(error instanceof DatabaseError)) return error;
  const parameter = /portal\D*\$(\d+)/.exec(error.where ?? "")?.[1];
  const name = parameter
    ? columns.at((Number(parameter) - 1) % columns.length)?.name
    : columns.find(({ name }) => error.where?.includes(`, column ${name}: `))?.name;
  const column = name && `, for the column ${preview(name)}`;
  const detail = error.detail && `. ${error.detail.slice(0, 300)}`;
  return Object.assign(new Error(`${error.message.slice(0, 300)}${column ?? ""}${detail ?? ""}`), { code: error.code });
}

export async function connectPostgres(url: string): Promise<Database> {
  const client = new Client({ connectionString: url, connectionTimeoutMillis: CONNECT_MS, keepAlive: true });
  // The query that is running, or the next, rejects too.
  client.on("error", () => undefined);
  await client.connect();
  await client.query(SETTINGS);

  let knownTypes: Catalog | undefined;
  const loadCatalog = async (): Promise<Catalog> =>
    (knownTypes ??= new Map((await client.query<CatalogType>(CATALOG_QUERY)).rows.map((type) => [type.oid, type])));

  async function* stream(sql: string, parameters: readonly unknown[]): AsyncGenerator<Row[], void> {
    const catalog = await loadCatalog();
    const asText = { getTypeParser: () => String };
    const cursor = client.query(
      new Cursor<unknown[]>(sql, parameters.map(literalOf), { rowMode: "array", types: asText }),
    );
    let read: ((cells: unknown[]) => Row) | undefined;
    cursor.once("row", (_: unknown, { fields }: { fields: FieldDef[] }) => {
      read = rowReader(fields.map(({ name, dataTypeID }) => ({ name, decode: decoderOf(catalog, dataTypeID) })));
    });
    for (let page; (page = await cursor.read(PAGE_ROWS)).length > 0;) yield page.map(read!);
  }

  const takesCopy = new Map<string, boolean>();
  async function insert(table: string, columns: readonly Column[], values: readonly unknown[]): Promise<void> {
    if (!takesCopy.has(table))
      takesCopy.set(table, (await client.query<{ copies: boolean }>(TAKES_COPY, [table])).rows[0].copies);
    if (takesCopy.get(table)) {
      const copy = client.query(
        copyFrom(`COPY ${table} (${columns.map(({ name }) => database.quote(name)).join()}) FROM STDIN`),
      );
      return new Promise((resolve, reject) =>
        copy.on("error", reject).on("finish", resolve).end(copyText(values, columns.length)),
      );
    }
    for (const some of statementsOf(values, columns.length))
      await client.query(insertStatement(database, table, columns, some.length), [...some]);
  }

  const database: Database = {
    placeholder: (index) => `$${index + 1}`,
    quote: (identifier) => client.escapeIdentifier(identifier),
    isSameColumn: (a, b) => a === b,
    run: async (sql, parameters = []) =>
      void (await client.query(sql, [...parameters]).catch((error: unknown) => Promise.reject(explained(error)))),
    insert: (table, columns, values) =>
      insert(table, columns, values).catch((error: unknown) => Promise.reject(explained(error, columns))),
    async *rows(sql, parameters, hasBounds): AsyncGenerator<Row> {
      // Without parameters, a "?" is an operator of jsonb.
      let pages = stream(parameters.length > 0 ? numbered(sql) : sql, parameters);
      // A bound takes the type of what it is compared with. It is cast only if that is too narrow, since functions
      // and date arithmetic take no bigint.
      let page = await pages.next().catch((error: DatabaseError) => {
        if (error.code !== STATE.outOfRange || !hasBounds) throw error;
        const bounds = parameters.slice(0, 2).map((bound) => BigInt(bound as number));
        const type = bounds.every((bound) => BigInt.asIntN(64, bound) === bound) ? "bigint" : "numeric";
        return (pages = stream(numbered(sql, type), parameters)).next();
      });
      for (; !page.done; page = await pages.next()) yield* page.value;
    },
    async fieldsOf(sql, parameters) {
      const catalog = await loadCatalog();
      const { fields } = await client.query(
        withoutRows(parameters.length > 0 ? numbered(sql) : sql),
        parameters.map(literalOf),
      );
      return fields.map(({ name, dataTypeID, dataTypeModifier }) => ({
        name,
        type: dataTypeOf(catalog, dataTypeID, dataTypeModifier),
      }));
    },
    exists: async (table) =>
      (await client.query<{ found: boolean }>("SELECT to_regclass($1) IS NOT NULL AS found", [table])).rows[0].found,
    columnType,
    staging: stagingTables(() => database, "CREATE UNLOGGED TABLE", "current_schema()"),
    // Readers go on seeing the old rows.
    beginExclusive: async (table) =>
      void (await client.query(`BEGIN; LOCK TABLE ${table} IN SHARE ROW EXCLUSIVE MODE`)),
    cascadesOf: async (name) =>
      (await allRows<{ name: string }>(database, CASCADES, [qualified(database, name)])).map((row) => row.name),
    updateFrom,
    async describe(table) {
      const catalog = await loadCatalog();
      const { rows } = await client.query<Omit<Column, "encode"> & CatalogType>(COLUMNS_QUERY, [table]);
      return {
        columns: rows.map(({ name, type, oid, modifier }) => ({
          name,
          type,
          encode: encoderOf(catalog, oid, modifier, name),
        })),
      };
    },
    marking: {
      async beginWithLock(name): Promise<boolean> {
        const hash = createHash("sha256").update(name).digest();
        const key = [0, 4].map((offset) => hash.readUInt32BE(offset) >>> 1);
        await client.query("BEGIN");
        const { rows } = await client.query<{ got: boolean }>("SELECT pg_try_advisory_xact_lock($1, $2) AS got", key);
        if (rows[0].got) return true;
        await client.query("ROLLBACK");
        await client.query(END_STALLED_HOLDER, key);
        return false;
      },
      isDuplicateKey: (error) => (error as { code?: string }).code === STATE.duplicateKey,
    },
    close: () => client.end().catch(() => undefined),
  };
  return database;
}
