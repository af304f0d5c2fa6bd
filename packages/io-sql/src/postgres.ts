import { exactInteger } from "@rddjs/io/internal";
import { types as kinds } from "node:util";
import { Client, types } from "pg";
import Cursor from "pg-cursor";
import { CONNECT_MS, PAGE_ROWS, type Database, type Row } from "./database";

type Parser = (text: string) => unknown;

const OID = { bytea: 17, timestamptz: 1184, textArray: 1009 };
const standard = (oid: number): Parser => types.getTypeParser(oid) as Parser;
const asText: Parser = (text) => text;

/** The client would read these in the machine's time zone. */
function utc(text: string): unknown {
  const [, day, time = "00:00:00", era = ""] = /^(\d+-\d+-\d+)(?: ([\d:.]+))?( BC)?$/.exec(text) ?? [];
  return standard(OID.timestamptz)(day === undefined ? text : `${day} ${time}+00${era}`);
}

function arrayOf(parse: Parser): Parser {
  const each = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(each) : value === null ? null : parse(value as string);
  return (text) => each(standard(OID.textArray)(text));
}

/** The object ids of a type and of its arrays, with how it is read. */
const OVERRIDES: [number, number, Parser][] = [
  [20, 1016, exactInteger],
  [1700, 1231, asText],
  [1082, 1182, utc],
  [1114, 1115, utc],
  [1186, 1187, asText],
  [OID.bytea, 1001, (text): Uint8Array => new Uint8Array(standard(OID.bytea)(text) as Buffer)],
];
const PARSERS = new Map(
  OVERRIDES.flatMap(([one, many, parse]) => [
    [one, parse],
    [many, arrayOf(parse)],
  ]),
);

/** Strings, quoted names and comments are matched too, so that a "?" inside one stays. */
const QUESTION_MARKS = /\b[eE]'(?:[^'\\]|\\.|'')*'|'[^']*'|"[^"]*"|\$(\w*)\$.*?\$\1\$|--[^\n]*|\/\*.*?\*\/|\?/gs;

function numbered(sql: string): string {
  let count = 0;
  return /\$1\b/.test(sql) ? sql : sql.replace(QUESTION_MARKS, (token) => (token === "?" ? `$${++count}` : token));
}

function parameterOf(value: unknown): unknown {
  return kinds.isDate(value) ? value.toISOString() : Array.isArray(value) ? value.map(parameterOf) : value;
}

export async function connectPostgres(url: string): Promise<Database> {
  const getTypeParser = (oid: number): Parser => PARSERS.get(oid) ?? standard(oid);
  const client = new Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_MS,
    keepAlive: true,
    types: { getTypeParser },
  });
  // The query that is running, or the next, rejects too.
  client.on("error", () => undefined);
  await client.connect();
  await client.query("SET TIME ZONE 'UTC'; SET DateStyle = ISO");
  return {
    placeholder: (index) => `$${index + 1}`,
    quote: (identifier) => client.escapeIdentifier(identifier),
    run: async (sql, parameters = []) => void (await client.query(sql, parameters.map(parameterOf))),
    async *rows(sql, parameters): AsyncGenerator<Row> {
      const cursor = client.query(
        new Cursor<Row>(numbered(sql), parameters.map(parameterOf), { types: { getTypeParser } }),
      );
      for (let page; (page = await cursor.read(PAGE_ROWS)).length > 0;) yield* page;
    },
    isDuplicateKey: (error) => (error as { code?: string }).code === "23505",
    close: () => client.end().catch(() => undefined),
  };
}
