import { createConnection, type FieldPacket, type Query, type ResultSetHeader } from "mysql2";
import { createHash } from "node:crypto";
import {
  allRows,
  CONNECT_MS,
  insertStatement,
  PAGE_ROWS,
  stagingTables,
  STALLED_SECONDS,
  statementsOf,
  withoutRows,
  type Database,
  type Row,
} from "./database";
import { columnType, dataTypeOf, decoderOf, encoderOf, literalOf, MARIADB_JSON } from "./mysql-types";
import { rowReader } from "./row-reader";

type Parameters = (string | number | boolean | Buffer | null)[];

/** The server gives up on a reader that pauses for longer, which by default is a minute. */
const PAUSE_SECONDS = 24 * 3600;
/** Without NO_AUTO_VALUE_ON_ZERO, an id of 0 is replaced by the next free one. */
const SETTINGS = `SET time_zone = '+00:00', net_write_timeout = ${PAUSE_SECONDS}, sql_notes = 1,
  sql_mode = CONCAT_WS(',', NULLIF(@@sql_mode, ''), 'NO_AUTO_VALUE_ON_ZERO')`;
/** The warnings by which a server that is not in strict mode says that it stored another value than it was given. */
const VALUE_CHANGED = [1048, 1263, 1264, 1265, 1292, 1300, 1366, 1367, 1406];
const WITHOUT_ROLLBACK = /^\) ENGINE=(MyISAM|Aria|MEMORY|CSV|ARCHIVE|MRG_MyISAM)\b/im;

const CASCADES = `
  SELECT table_name AS name FROM information_schema.referential_constraints
  WHERE unique_constraint_schema = COALESCE(?, DATABASE()) AND referenced_table_name = ?
    AND table_name <> referenced_table_name AND delete_rule NOT IN ('NO ACTION', 'RESTRICT')`;

const quote = (identifier: string): string => `\`${identifier.replaceAll("`", "``")}\``;

export async function connectMysql(url: string): Promise<Database> {
  const asText = { supportBigNumbers: true, bigNumberStrings: true, dateStrings: true, jsonStrings: true };
  const connection = createConnection({ uri: url, connectTimeout: CONNECT_MS, maxPreparedStatements: 16, ...asText });
  let reading: { destroy(error: Error): unknown } | undefined;
  // A stream does not hear by itself that its connection broke.
  connection.on("error", (error: Error) => reading?.destroy(error));
  const promised = connection.promise();
  const select = async <Cells>(sql: string, values?: Parameters): Promise<Cells[]> =>
    (await promised.query({ sql, values, rowsAsArray: true }))[0] as Cells[];
  await promised.query(SETTINGS);
  const [[version]] = await select<string[]>("SELECT VERSION()");
  const database: Database = {
    placeholder: () => "?",
    quote,
    isSameColumn: (a, b) => a.toLowerCase() === b.toLowerCase(),
    // `execute` sends values apart from the SQL, where `query` would write them into it.
    async run(sql, parameters): Promise<void> {
      const [{ warningStatus }] = await (parameters
        ? promised.execute<ResultSetHeader>(sql, parameters as Parameters)
        : promised.query<ResultSetHeader>(sql));
      const warnings = warningStatus > 0 ? await select<[string, number, string]>("SHOW WARNINGS") : [];
      const change = warnings.find(([, code]) => VALUE_CHANGED.includes(code));
      if (change !== undefined) throw new Error(change[2]);
    },
    // LOAD DATA LOCAL is off by default, and turns errors into warnings.
    async insert(table, columns, values) {
      for (const some of statementsOf(values, columns.length)) {
        await database.run(insertStatement(database, table, columns, some.length), some);
      }
    },
    async *rows(sql, parameters): AsyncGenerator<Row> {
      const settings = new URL(url).searchParams;
      let read: ((cells: unknown[]) => Row) | undefined;
      const query: Query = connection.execute({ sql, rowsAsArray: true }, parameters.map(literalOf) as Parameters);
      const stream = query.stream({ highWaterMark: PAGE_ROWS }).on("fields", (fields: FieldPacket[] | undefined) => {
        read ??= fields && rowReader(fields.map((field) => ({ name: field.name, decode: decoderOf(field, settings) })));
      });
      reading = stream;
      // A procedure's rows are followed by its status.
      for await (const cells of stream) if (Array.isArray(cells)) yield read!(cells);
    },
    async fieldsOf(sql, parameters) {
      const [, fields] = await promised.execute(withoutRows(sql), parameters.map(literalOf) as Parameters);
      return fields.map((field) => ({ name: field.name, type: dataTypeOf(field) }));
    },
    exists: (table) =>
      database
        .describe(table)
        .then(Boolean, (error: NodeJS.ErrnoException) =>
          error.code === "ER_NO_SUCH_TABLE" ? false : Promise.reject(error),
        ),
    columnType: (type, isKey) => columnType(type, isKey, version.includes("MariaDB")),
    staging: stagingTables(() => database, "CREATE TABLE", "DATABASE()"),
    async beginExclusive(table) {
      await select("SELECT GET_LOCK(?, ?)", [createHash("sha1").update(table).digest("hex"), PAUSE_SECONDS]);
      await promised.query("BEGIN");
    },
    cascadesOf: async (name) =>
      (await allRows<{ name: string }>(database, CASCADES, [name.at(-2), name.at(-1)])).map((row) => row.name),
    updateFrom: (table, source, columns, condition) =>
      `UPDATE ${table} AS t JOIN ${source} AS s ON ${condition} SET ${columns.map((name) => `t.${name} = s.${name}`).join()}`,
    async describe(table) {
      const columns = await select<[string, string | Buffer]>(`SHOW COLUMNS FROM ${table}`);
      // A view has no such definition to show to a user who may only insert.
      const definition = (await select<string[]>(`SHOW CREATE TABLE ${table}`).catch(() => [])).at(0)?.[1] ?? "";
      return {
        columns: columns.map(([name, shown]) => {
          const type = definition.includes(`json_valid(${quote(name)})`) ? MARIADB_JSON : String(shown);
          return { name, type, encode: encoderOf(type, name) };
        }),
        engineWithoutRollback: WITHOUT_ROLLBACK.exec(definition)?.[1],
      };
    },
    marking: {
      async beginWithLock(name): Promise<boolean> {
        const [[got]] = await select<unknown[]>("SELECT GET_LOCK(?, 0)", [name]);
        if (Number(got) === 1) return promised.query("BEGIN").then(() => true);
        const stalled = await select<unknown[]>(
          "SELECT id FROM information_schema.processlist WHERE id = IS_USED_LOCK(?) AND command = 'Sleep' AND time >= ?",
          [name, STALLED_SECONDS],
        );
        // It may have ended by itself since.
        for (const [id] of stalled) await promised.query(`KILL ${Number(id)}`).catch(() => undefined);
        return false;
      },
      isDuplicateKey: (error) => (error as { code?: string }).code === "ER_DUP_ENTRY",
    },
    close: () => Promise.resolve(connection.destroy()),
  };
  return database;
}
