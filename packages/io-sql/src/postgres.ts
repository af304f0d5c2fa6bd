import { preview } from "@rddjs/codec/internal";
import { createHash } from "node:crypto";
import { Client, DatabaseError, type FieldDef } from "pg";
import Cursor from "pg-cursor";
import { CONNECT_MS, PAGE_ROWS, STALLED_SECONDS, type Column, type Database, type Row } from "./database";
import { CATALOG_QUERY, decoderOf, encoderOf, literalOf, type Catalog, type CatalogType } from "./postgres-types";
import { rowReader } from "./row-reader";

const STATE = { outOfRange: "22003", duplicateKey: "23505" };
const SETTINGS = "SET TIME ZONE 'UTC'; SET DateStyle = ISO; SET extra_float_digits = 3; SET client_encoding = 'UTF8'";
const COLUMNS_QUERY = `
  SELECT attname AS name, format_type(atttypid, atttypmod) AS type, atttypid AS oid, atttypmod AS modifier
  FROM pg_catalog.pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped ORDER BY attnum`;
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
function explained(error: unknown, columns: readonly Column[]): unknown {
  if (!(error instanceof DatabaseError)) return error;
  const parameter = /portal\D*\$(\d+)/.exec(error.where ?? "")?.[1];
  const column = parameter && `, for the column ${preview(columns[(Number(parameter) - 1) % columns.length].name)}`;
  const detail = error.detail && `. ${error.detail.slice(0, 300)}`;
  return new Error(`${error.message.slice(0, 300)}${column ?? ""}${detail ?? ""}`);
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

  return {
    placeholder: (index) => `$${index + 1}`,
    quote: (identifier) => client.escapeIdentifier(identifier),
    isSameColumn: (a, b) => a === b,
    run: async (sql, parameters = []) => void (await client.query(sql, [...parameters])),
    async insert(sql, parameters, columns): Promise<void> {
      await client.query(sql, [...parameters]).catch((error: unknown) => Promise.reject(explained(error, columns)));
    },
    async *rows(sql, parameters): AsyncGenerator<Row> {
      let pages = stream(numbered(sql), parameters);
      // A bound takes the type of what it is compared with. It is cast only if that is too narrow, since functions
      // and date arithmetic take no bigint.
      let page = await pages.next().catch((error: DatabaseError) => {
        if (error.code !== STATE.outOfRange) throw error;
        const bounds = parameters.slice(0, 2).map((bound) => BigInt(bound as number));
        const type = bounds.every((bound) => BigInt.asIntN(64, bound) === bound) ? "bigint" : "numeric";
        return (pages = stream(numbered(sql, type), parameters)).next();
      });
      for (; !page.done; page = await pages.next()) yield* page.value;
    },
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
    close: () => client.end().catch(() => undefined),
  };
}
