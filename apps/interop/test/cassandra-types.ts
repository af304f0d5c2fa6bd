// Cassandra's column types, with the values that each must keep and some that it must refuse.
import fc from "fast-check";
import {
  bytes,
  dates,
  days,
  decimals,
  doubles,
  integers,
  isNearestFloat,
  standsFor,
  texts,
  type StoreType,
} from "./round-trip";

const [FIRST, LAST] = ["-271821-04-20", "+275760-09-13"];
const noon = new Date("2024-03-01T12:00Z");
const few = { maxLength: 3 };
const setOf = (items, minLength = 0) => fc.array(items, { ...few, minLength }).map((all) => new Set(all));

const durations = fc
  .tuple(fc.boolean(), ...[178_956_969, 11, 2 ** 31 - 1, 2_562_046, 59, 59, 999, 999, 999].map((max) => fc.nat(max)))
  .map(([isNegative, ...counts]) => {
    const units = ["y", "mo", "d", "h", "m", "s", "ms", "us", "ns"];
    const text = units.map((unit, i) => (counts[i] === 0 ? "" : `${counts[i]}${unit}`)).join("");
    return text === "" ? "0s" : `${isNegative ? "-" : ""}${text}`;
  });
const ipv6 = fc
  .array(fc.constantFrom("0", "0", "1", "ffff"), { minLength: 8, maxLength: 8 })
  .map((groups) => new URL(`http://[${groups.join(":")}]`).hostname.slice(1, -1));

/** Cassandra keeps no trace of an empty collection that is not frozen. */
const orEmpty = (written, read) =>
  standsFor(written, read) || (read === null && (written.size ?? Object.keys(written).length) === 0);

export const CASSANDRA_TYPES: StoreType[] = [
  { type: "tinyint", fitting: integers(8), misfits: [128] },
  { type: "int", fitting: integers(32), misfits: [1.9, ""] },
  { type: "bigint", fitting: integers(64), misfits: [2n ** 63n, NaN] },
  { type: "varint", fitting: fc.oneof(integers(1400), integers(64), integers(17)), misfits: [1.9] },
  { type: "float", fitting: fc.float(), misfits: [1e39], isEqual: isNearestFloat },
  { type: "double", fitting: doubles, misfits: ["12abc"] },
  {
    type: "decimal",
    fitting: fc.oneof(decimals(90, 40), decimals(5, 2), fc.constant("1E-2000000000")),
    misfits: [NaN],
  },
  { type: "boolean", fitting: fc.boolean(), misfits: ["no"] },
  { type: "text", fitting: texts, misfits: ["\ud800"] },
  { type: "ascii", fitting: fc.string({ unit: "binary-ascii" }), misfits: ["Ł"] },
  { type: "blob", fitting: bytes },
  { type: "uuid", fitting: fc.uuid() },
  { type: "inet", fitting: fc.oneof(fc.ipV4(), ipv6), misfits: ["1.2.3.256"] },
  { type: "date", fitting: days(FIRST, LAST), misfits: [noon, "2024-02-30"] },
  {
    type: "timestamp",
    fitting: dates(FIRST, LAST),
    misfits: [1.9, "2024-03-01T12:00:00.123456Z"],
    isEqual: (written, read) => standsFor(written, read) || standsFor(written, read.getTime()),
  },
  { type: "time", fitting: fc.constantFrom("00:00:00", "23:59:59.999999999", "01:02:03.000000004"), misfits: ["1:75"] },
  { type: "duration", fitting: durations, misfits: ["1.5h", "soon"] },
  { type: "list<double>", fitting: fc.array(doubles, { ...few, minLength: 1 }), misfits: [[null]], isEqual: orEmpty },
  { type: "set<text>", fitting: setOf(texts, 1), isEqual: orEmpty },
  { type: "frozen<list<frozen<set<bigint>>>>", fitting: fc.array(setOf(integers(64)), few) },
  { type: "frozen<map<text, varint>>", fitting: fc.dictionary(texts, integers(70), { noNullPrototype: true }) },
  { type: "frozen<map<int, blob>>", fitting: fc.array(fc.tuple(integers(32), bytes), few).map((all) => new Map(all)) },
  {
    type: "tuple<int, text>",
    fitting: fc.tuple(fc.option(integers(32)), fc.option(texts)),
    misfits: [[1, "a", 3]],
    isEqual: (written, read) => standsFor(written?.length === 1 ? [...written, null] : written, read),
  },
  {
    type: "frozen<entry>",
    fitting: fc.record({ a: fc.option(integers(32)), b: fc.option(fc.array(texts, few)) }, { noNullPrototype: true }),
    misfits: [{ c: 1 }],
    isEqual: (written, read) =>
      standsFor(
        written && { a: null, b: null, ...(written instanceof Map ? Object.fromEntries(written) : written) },
        read,
      ),
  },
  { type: "vector<float, 2>", fitting: fc.tuple(fc.float(), fc.float()), misfits: [[1]] },
];
