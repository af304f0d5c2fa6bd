// The column types of each SQL server, with the values that each must keep and some that it must refuse.
import fc from "fast-check";
import {
  bytes,
  dates,
  days,
  decimals,
  documents,
  doubles,
  finiteDoubles,
  integers,
  isNearestFloat,
  standsFor,
  texts,
  textsWithoutNul,
  type StoreType,
} from "./round-trip";

const noon = new Date("2024-03-01T12:00:00.500Z");
const halves = fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 2);
const listOf = (items: fc.Arbitrary<unknown>) => fc.array(fc.option(items), { maxLength: 4 });
const json = (strings) =>
  documents(strings).value.filter((value) => typeof value !== "string" || !/^\s*[[{]/.test(value));
/** For a type that takes many spellings of a value, and gives back one. */
const literals = (type: string, fitting: string[], misfits: unknown[]): StoreType => ({
  type,
  fitting: fc.constantFrom(...fitting),
  misfits,
  isEqual: (written, read) => (typeof written !== "object" && typeof read === "string") || standsFor(written, read),
});
const [FIRST, LAST] = ["-004712-01-01", "+275760-09-13"];

export const POSTGRES_SETUP = `CREATE TYPE mood AS ENUM ('a', 'b c', 'NULL'); CREATE DOMAIN price AS numeric(6, 2)`;
export const POSTGRES_TYPES: StoreType[] = [
  { type: "smallint", fitting: integers(16), misfits: [1.9] },
  { type: "integer", fitting: integers(32) },
  { type: "bigint", fitting: integers(64), misfits: [2n ** 63n] },
  { type: "oid", fitting: integers(32, false), misfits: [-1] },
  { type: "real", fitting: halves, misfits: [1e39], isEqual: isNearestFloat },
  { type: "double precision", fitting: doubles, misfits: [2n ** 53n + 1n] },
  { type: "numeric", fitting: fc.oneof(decimals(400, 200), fc.constant("NaN")) },
  { type: "numeric(12, 2)", fitting: decimals(12, 2), misfits: ["1.005", 0.1 + 0.2] },
  { type: "price[]", fitting: listOf(decimals(6, 2)), misfits: [["1.005"]] },
  { type: "boolean", fitting: fc.boolean() },
  { type: "text", fitting: textsWithoutNul, misfits: ["a\0b", "\ud800"] },
  { type: "varchar(3)", fitting: fc.constantFrom("", "a  ", "😀😀😀"), misfits: ["abc "] },
  { type: "name", fitting: fc.constant("é".repeat(31)), misfits: ["é".repeat(32)] },
  { type: "bytea", fitting: bytes },
  { type: "date", fitting: days(FIRST, LAST), misfits: [noon, noon.toJSON()] },
  { type: "timestamp", fitting: fc.oneof(dates(FIRST, LAST), fc.constantFrom(Infinity, -Infinity)) },
  { type: "timestamptz", fitting: dates(FIRST, LAST), misfits: [new Date(NaN)] },
  { type: "timestamptz(0)", fitting: dates("0001-01-01", "0100-01-01", 1000), misfits: [noon] },
  { type: "uuid", fitting: fc.uuid() },
  { type: "json", fitting: json(fc.oneof(texts, fc.constant("\ud800"))), misfits: [{ a: NaN }] },
  { type: "jsonb", fitting: json(textsWithoutNul), misfits: [[new Date(NaN)]] },
  { type: "jsonb[]", fitting: listOf(json(textsWithoutNul)) },
  { type: "text[]", fitting: listOf(textsWithoutNul), misfits: [["\ud800"]] },
  { type: "bigint[]", fitting: fc.array(fc.tuple(integers(64), integers(64))), misfits: [[[]]] },
  { type: "double precision[]", fitting: listOf(doubles) },
  { type: "timestamptz[]", fitting: listOf(dates(FIRST, LAST)) },
  { type: "bytea[]", fitting: listOf(bytes) },
  { type: "mood[]", fitting: listOf(fc.constantFrom("a", "b c", "NULL")) },
  { type: "point", fitting: fc.record({ x: doubles, y: doubles }, { noNullPrototype: true }) },
  literals("time(3)", ["00:00:00", "24:00:00", "23:59:59.999"], ["12:00:00.1234"]),
  literals("interval", ["1 year 6 mons", "-1 days +00:00:00.000001"], ["00:00:00.0000001"]),
  literals("money", ["$1.50", "-$92,233,720,368,547,758.08"], [1.005]),
];

export const MYSQL_TYPES: StoreType[] = [
  { type: "tinyint", fitting: integers(8), misfits: [1.9, 128] },
  { type: "mediumint unsigned", fitting: integers(24, false), misfits: [-1] },
  { type: "bigint", fitting: integers(64), misfits: [2n ** 63n, "1.9"] },
  { type: "bigint unsigned", fitting: integers(64, false) },
  { type: "year", fitting: fc.integer({ min: 1901, max: 2155 }), misfits: [69] },
  { type: "float", fitting: halves, misfits: [1e-46], isEqual: isNearestFloat },
  { type: "double", fitting: finiteDoubles.filter((n) => n !== 0), misfits: [NaN, Infinity] },
  { type: "double(12, 2)", fitting: halves, misfits: [1.005] },
  { type: "decimal(65, 30)", fitting: decimals(65, 30) },
  { type: "decimal(12, 2)", fitting: decimals(12, 2), misfits: ["1.005", 1e10] },
  { type: "text", fitting: texts, misfits: ["\ud800", "x".repeat(70_000)] },
  { type: "varchar(3)", fitting: fc.constantFrom("", "a  ", "😀😀😀"), misfits: ["abc "] },
  { type: "char(3)", fitting: fc.constantFrom("", " a"), misfits: ["a "] },
  { type: "text CHARACTER SET latin1", fitting: fc.constant("é€"), misfits: ["😀"] },
  {
    type: "enum('a', 'it''s, b', '1', 'c\\\\d')",
    fitting: fc.constantFrom("a", "it's, b", "1", "c\\d"),
    misfits: ["A", 2],
  },
  { type: "set('a', 'b')", fitting: fc.constantFrom("", "a", "a,b"), misfits: [1, "a,c"], isEqual: isSameSet },
  { type: "blob", fitting: bytes },
  { type: "binary(2)", fitting: fc.uint8Array({ minLength: 2, maxLength: 2 }), misfits: [Uint8Array.of(1)] },
  { type: "date", fitting: days("0001-01-01", "9999-12-31"), misfits: [noon, "2024-00-00"] },
  { type: "datetime", fitting: dates("0001-01-01", "9999-12-31", 1000), misfits: [noon] },
  { type: "datetime(6)", fitting: dates("0001-01-01", "9999-12-31"), misfits: [new Date(8.64e15)] },
  { type: "timestamp(3) NULL", fitting: dates("1970-01-02", "2038-01-19"), misfits: [new Date(-1)] },
  { type: "json", fitting: json(texts), misfits: [{ a: NaN }] },
  literals("time(3)", ["00:00:00.000", "-838:59:59.000", "-00:00:00.001"], ["12:00:00.1234", "839:00:00"]),
];

function isSameSet(written, read) {
  const isList = Array.isArray(written) || written instanceof Set;
  return isList ? [...written].join() === read : standsFor(written, read);
}
