import { asBuffer, exactInteger } from "@rddjs/io/internal";
import { createConnection, Types, type FieldPacket, type Query } from "mysql2";
import { CONNECT_MS, PAGE_ROWS, type Database, type Row } from "./database";

type Parameters = (string | number | boolean | Date | Buffer | null)[];

/** The server gives up on a reader that pauses for longer, which by default is a minute. */
const PAUSE_SECONDS = 24 * 3600;

function parametersOf(values: readonly unknown[]): Parameters {
  return values.map((value) => {
    if (value instanceof Uint8Array) return asBuffer(value);
    return typeof value === "bigint" ? String(value) : (value ?? null);
  }) as Parameters;
}

function convert(row: Row, fields: readonly FieldPacket[]): Row {
  for (const { name, columnType } of fields) {
    const value = row[name];
    if (typeof value === "string" && columnType === Types.LONGLONG) row[name] = exactInteger(value);
    else if (Buffer.isBuffer(value)) row[name] = new Uint8Array(value);
  }
  return row;
}

export async function connectMysql(url: string): Promise<Database> {
  const exact = { supportBigNumbers: true, bigNumberStrings: true, timezone: "Z" };
  const connection = createConnection({ uri: url, connectTimeout: CONNECT_MS, ...exact });
  let reading: { destroy(error: Error): unknown } | undefined;
  // A stream does not hear by itself that its connection broke.
  connection.on("error", (error: Error) => reading?.destroy(error));
  const promised = connection.promise();
  await promised.query(`SET time_zone = '+00:00', net_write_timeout = ${PAUSE_SECONDS}`);
  return {
    placeholder: () => "?",
    quote: (identifier) => `\`${identifier.replaceAll("`", "``")}\``,
    // `execute` sends values apart from the SQL, where `query` would write them into it.
    run: async (sql, parameters) =>
      void (await (parameters ? promised.execute(sql, parametersOf(parameters)) : promised.query(sql))),
    async *rows(sql, parameters): AsyncGenerator<Row> {
      let fields: FieldPacket[] = [];
      const query: Query = connection.execute(sql, parametersOf(parameters));
      const stream = query
        .stream({ highWaterMark: PAGE_ROWS })
        .on("fields", (given: FieldPacket[]) => (fields = given));
      reading = stream;
      for await (const row of stream) yield convert(row as Row, fields);
    },
    isDuplicateKey: (error) => (error as { code?: string }).code === "ER_DUP_ENTRY",
    close: () => Promise.resolve(connection.destroy()),
  };
}
