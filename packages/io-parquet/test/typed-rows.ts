// Arbitrary row types, with rows as a typed format is given them.
import { DAY_MS, type Fields } from "@rddjs/io/internal";
import { decimalText, type DataType, type StructType } from "@rddjs/io";
import fc from "fast-check";

interface Typed {
  readonly type: DataType;
  readonly values: fc.Arbitrary<unknown>;
}

const exact = (value: bigint): number | bigint => (Number.isSafeInteger(Number(value)) ? Number(value) : value);
const dates = (min: number, max: number, step = 1): fc.Arbitrary<Date> =>
  fc.integer({ min, max }).map((count) => new Date(count * step));
const typed = (type: object, values: fc.Arbitrary<unknown>): Typed => ({
  type: { nullable: false, ...type } as DataType,
  values,
});

/** Characters at the edges of UTF-8, and two that UTF-16 orders the other way. */
const EDGES = ["a", "\x7f", "é", "\ud7ff", "\uffff", "😀", "\u{10ffff}"];
const edgeText = fc.string({ unit: fc.constantFrom(...EDGES), maxLength: 60, size: "max" });
const edgeBytes = fc.uint8Array({ min: 254, maxLength: 70, size: "max" });
const SPECIAL = fc.constantFrom(NaN, 0, -0, Infinity, -Infinity);

const LEAVES: readonly Typed[] = [
  typed({ kind: "boolean" }, fc.boolean()),
  typed({ kind: "string" }, fc.oneof(fc.string(), fc.string({ unit: "binary" }))),
  typed({ kind: "string" }, edgeText),
  typed({ kind: "string", isUuid: true }, fc.uuid()),
  typed({ kind: "bytes" }, fc.oneof(fc.uint8Array(), edgeBytes)),
  typed({ kind: "float", bits: 32 }, fc.oneof(fc.float(), SPECIAL)),
  typed({ kind: "float", bits: 64 }, fc.oneof(fc.double(), SPECIAL)),
  ...[8, 16, 32, 64].flatMap((bits) => {
    const half = 2n ** BigInt(bits - 1);
    return [
      typed({ kind: "integer", bits }, fc.bigInt(-half, half - 1n).map(exact)),
      typed({ kind: "integer", bits, isUnsigned: true }, fc.bigInt(0n, 2n * half - 1n).map(exact)),
    ];
  }),
  typed({ kind: "integer", bits: 64 }, fc.maxSafeInteger()),
  ...[9, 18, 19, 38].map((precision) => {
    const max = 10n ** BigInt(precision) - 1n;
    return typed({ kind: "decimal", precision, scale: 2 }, fc.bigInt(-max, max));
  }),
  typed({ kind: "date" }, dates(-1e8, 1e8, DAY_MS)),
  typed({ kind: "timestamp", unit: "ms", isLocal: true }, dates(-8.64e15, 8.64e15)),
  typed({ kind: "timestamp", unit: "us" }, dates(-8.64e15, 8.64e15)),
  typed({ kind: "timestamp", unit: "ns" }, dates(-9_223_372_036_854, 9_223_372_036_854)),
  ...["ms", "us", "ns"].map((unit) => typed({ kind: "time", unit }, dates(0, DAY_MS - 1))),
];

const NAMES = ["a.b", "__proto__", '"]\\', "имя"];

function structOf(parts: readonly Typed[]): Typed {
  const fields = parts.map(({ type }, i) => ({ name: NAMES[i], type }));
  const tuples = fc.tuple(...parts.map(({ values }) => values));
  return typed(
    { kind: "struct", fields },
    tuples.map((values) => Object.fromEntries(values.map((value, i) => [NAMES[i], value]))),
  );
}

const { struct } = fc.letrec<{ field: Typed; struct: Typed }>((tie) => {
  const few = { maxLength: 3 };
  const list = tie("field").map(({ type, values }) => typed({ kind: "list", element: type }, fc.array(values, few)));
  const map = tie("field").map(({ type, values }) =>
    typed(
      { kind: "map", key: { kind: "integer", bits: 32, nullable: false }, value: type },
      fc.array(fc.tuple(fc.integer(), values), few).map((entries) => new Map(entries)),
    ),
  );
  const leaf = { arbitrary: fc.noBias(fc.constantFrom(...LEAVES)), weight: 4 };
  const present = fc.oneof({ maxDepth: 3 }, leaf, list, map, tie("struct"));
  return {
    field: fc
      .tuple(present, fc.boolean())
      .map(([part, nullable]) => (nullable ? typed({ ...part.type, nullable }, fc.option(part.values)) : part)),
    struct: fc.array(tie("field"), { minLength: 1, maxLength: NAMES.length }).map(structOf),
  };
});

/** Rows that are repeated get a dictionary and runs, and the others stay PLAIN. */
export const tables: fc.Arbitrary<{ rowType: StructType; rows: Fields[] }> = struct.chain(({ type, values }) => {
  const repeats = fc.constantFrom(1, 3, 40).chain((max) => {
    const runs = fc.array(fc.tuple(values, fc.integer({ min: 1, max })), { minLength: 1, maxLength: 20, size: "max" });
    return runs.map((all) => all.flatMap(([row, count]) => new Array<Fields>(count).fill(row as Fields)));
  });
  return repeats.map((rows) => ({ rowType: type as StructType, rows }));
});

/** The value as a reader without a schema gives it. */
export function asRead(type: DataType, value: unknown): unknown {
  if (value === null) return null;
  if (type.kind === "decimal") return decimalText(value as bigint, type.scale);
  if (type.kind === "list") return (value as unknown[]).map((item) => asRead(type.element, item));
  if (type.kind === "map")
    return new Map([...(value as Map<unknown, unknown>)].map(([key, item]) => [key, asRead(type.value, item)]));
  if (type.kind !== "struct") return value;
  return Object.fromEntries(type.fields.map(({ name, type }) => [name, asRead(type, (value as Fields)[name])]));
}

/** For each leaf under the type, its entries for these values. One that is not a value is null. */
export function leavesOf(type: DataType, values: readonly unknown[]): { type: DataType; entries: unknown[] }[] {
  const items = (of: (value: never) => Iterable<unknown>): unknown[] =>
    values.flatMap((value) => {
      const all = value === null ? [] : [...of(value as never)];
      return all.length === 0 ? [null] : all;
    });
  const under = (part: DataType, of: (value: never) => Iterable<unknown>) => leavesOf(part, items(of));
  if (type.kind === "list") return under(type.element, (list: unknown[]) => list);
  if (type.kind === "struct") return type.fields.flatMap(({ name, type }) => under(type, (row: Fields) => [row[name]]));
  if (type.kind !== "map") return [{ type, entries: [...values] }];
  return [
    ...under(type.key, (map: Map<unknown, unknown>) => map.keys()),
    ...under(type.value, (map: Map<unknown, unknown>) => map.values()),
  ];
}
