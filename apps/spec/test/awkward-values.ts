// Generators of the values on which engines go wrong.
import { registerClass } from "@rddjs/codec";
import fc from "fast-check";

export class Point {
  constructor(
    public x: unknown,
    public y: unknown,
  ) {}
}
registerClass(Point, { name: "spec.Point" });

const LONG = "x".repeat(120);

export const numbers = fc.oneof(
  fc.constantFrom(0, -0, NaN, 1, -1, 0.5, Infinity, -Infinity, 2 ** 31, -(2 ** 31), 2 ** 32 + 1, 2 ** 53, 5e-324),
  fc.integer({ min: -5, max: 5 }),
  fc.integer(),
  fc.double(),
);

const bigints = fc.oneof(fc.constantFrom(0n, 1n, -1n, 2n ** 53n, 2n ** 53n + 1n, -(2n ** 64n)), fc.bigInt());

const anyUnit = fc.nat(0xffff).map((code) => String.fromCharCode(code));
const edgeUnit = fc.constantFrom(..."a\0\x7e\x7f\x80\xff\u0100\u7eff\u7f00\uffff", "\ud800", "\udc00");
export const strings = fc.oneof(
  // "Aa" and "BB" share a hash.
  fc.constantFrom("", "1", "a", "Aa", "BB", "AaBB", "BBAa", "é", "😀", "\uff5e", "\ud800", "\udc00", "null", "NaN"),
  fc.string({ unit: edgeUnit, maxLength: 4 }),
  fc.string({ unit: anyUnit, maxLength: 20 }),
  fc.string({ unit: edgeUnit, maxLength: 2 }).map((tail) => LONG + tail),
);

const dates = fc.oneof(fc.constantFrom(new Date(0), new Date(1), new Date(-1), new Date(NaN)), fc.date());
const absent = fc.constantFrom(null, undefined);
const primitives = fc.oneof(numbers, strings, bigints, fc.boolean(), absent);
const fieldNames = fc.constantFrom("a", "b", "c", "0", "", "__proto__", "length", 'q"]\n');
const few = <T>(items: fc.Arbitrary<T>) => fc.array(items, { maxLength: 3 });

const otherLeaves = fc.oneof(
  dates,
  fc.constantFrom(/a/, /a/g, /[/]\d+/iu),
  few(fc.nat(2)).map((bytes) => Buffer.from(bytes)),
  few(fc.nat(2)).map((bytes) => Uint8Array.from(bytes)),
  few(numbers).map((doubles) => Float64Array.from(doubles)),
  few(bigints).map((longs) => BigInt64Array.from(longs)),
  fc.constantFrom(new Error("a"), new RangeError("a"), Object.assign(new Error("a"), { code: 1 })),
);

/** Anything that can be a row, and so a key. */
export const values: fc.Arbitrary<unknown> = fc.letrec((tie) => {
  const inner = tie("value");
  const records = few(fc.tuple(fieldNames, inner)).map((fields) => Object.fromEntries(fields));
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: primitives, weight: 10 },
      { arbitrary: otherLeaves, weight: 2 },
      { arbitrary: few(inner), weight: 3 },
      { arbitrary: records, weight: 3 },
      records.map((record) => Object.setPrototypeOf(record, null)),
      few(fc.tuple(inner, inner)).map((entries) => new Map(entries)),
      few(inner).map((members) => new Set(members)),
      fc.tuple(inner, inner).map(([x, y]) => new Point(x, y)),
    ),
  };
}).value;

/** Values that are equal without being identical, or that differ while looking alike. */
export const lookalikes = fc.constantFrom<unknown>(
  ...[0, -0, 0n, "0", "", false, null, undefined, NaN, "NaN", 1, 1n, "1", true, "Aa", "BB", 2112, 2 ** 32 + 1],
  ...[[], {}, [0], [-0], [NaN], [null], [undefined], [[]], [1, 2], [2, 1], [[1], 2], [1, [2]], "1,2", { 0: 1, 1: 2 }],
  ...[{ a: 1, b: 2 }, { b: 2, a: 1 }, { a: 2, b: 1 }, { a: undefined }, { b: undefined }, { a: 0 }, { a: -0 }],
  ...[new Set([1, 2]), new Set([2, 1]), new Set(), new Map(), new Map([[1, 2]]), new Date(0), new Date(NaN)],
  ...[Buffer.from([1, 2]), Uint8Array.of(1, 2), Int8Array.of(1, 2), new Point(1, 2), { x: 1, y: 2 }],
);

/** A key that equals this one, and is as unlike it as that allows. */
export function twinOf(value: any): any {
  if (value === 0) return -value;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(twinOf);
  if (value instanceof Map) return new Map([...value].reverse().map(twinOf));
  if (value instanceof Set) return new Set([...value].reverse().map(twinOf));
  if (value instanceof Point) return new Point(twinOf(value.x), twinOf(value.y));
  if (Buffer.isBuffer(value)) return Uint8Array.from(value);
  if (![null, Object.prototype].includes(Object.getPrototypeOf(value))) return structuredTwin(value);
  return Object.fromEntries(Object.entries(value).reverse().map(twinOf));
}

const structuredTwin = (value: object) => (value instanceof Error ? value : structuredClone(value));

const orAbsent = (present: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary: present, weight: 8 }, absent);

/** Within each family, any two values have a natural order. */
const ORDERED_FAMILIES: fc.Arbitrary<unknown>[] = [
  fc.integer({ min: -20, max: 20 }),
  numbers,
  orAbsent(fc.oneof(numbers, bigints)),
  strings,
  orAbsent(strings),
  orAbsent(fc.boolean()),
  orAbsent(dates),
  orAbsent(few(orAbsent(numbers))),
  fc.tuple(strings, orAbsent(numbers)),
  fc.tuple(few(fc.constantFrom("", "a", LONG)), few(few(fc.boolean())), numbers),
];

/** Rows of one shape, which the engine stores in typed columns, sometimes with a misfit among them. */
const UNIFORM_FAMILIES: fc.Arbitrary<unknown>[] = [
  ...ORDERED_FAMILIES,
  fc.record({ id: fc.integer(), name: strings, tags: few(strings) }, { noNullPrototype: true }),
  fc.record({ a: numbers, b: dates }, { requiredKeys: [] }),
  fc.tuple(numbers, strings).map(([a, b]) => (a > 0 ? { a, b } : { b, a })),
  fc.tuple(numbers, few(numbers)).map(([x, y]) => new Point(x, y)),
].flatMap((family) => [family, fc.oneof({ arbitrary: family, weight: 15 }, values)]);

function listsFrom(families: fc.Arbitrary<unknown>[], minLength: number, maxLength: number) {
  return fc.oneof(...families.map((family) => fc.array(family, { minLength, maxLength, size: "max" })));
}

export const orderedLists = (least: number, most: number) => listsFrom(ORDERED_FAMILIES, least, most);

export const valueLists = (least: number, most: number) =>
  fc.oneof(listsFrom([lookalikes, values], least, most), listsFrom(UNIFORM_FAMILIES, least, most));
