import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import {
  ByteReader,
  ByteWriter,
  gathererOf,
  keepLongStringsAsBytes,
  readValues,
  ROW_BITS,
  rowPlanOf,
  rowReaderOf,
  typedIfNumbers,
  writeValues,
} from "../src/internal";

fc.configureGlobal(cases(100));
keepLongStringsAsBytes();

function encode(values) {
  const out = new ByteWriter();
  writeValues(out, values, "row");
  return out.written();
}
const columnOf = (values) => readValues(new ByteReader(encode(values)));

const numbers = fc.oneof(fc.integer(), fc.double(), fc.constantFrom(0, -0, NaN));
const record = (fields, requiredKeys?) => fc.record(fields, { noNullPrototype: true, requiredKeys });
const padded = (fill, length) => fc.string().map((text) => text.padEnd(length, fill));
const vectors = fc.array(numbers, { minLength: 5, maxLength: 5 });
const shapes = fc.constantFrom<fc.Arbitrary<unknown>>(
  fc.integer(),
  numbers,
  fc.string(),
  padded("é", 131),
  padded("\ud800", 131),
  fc.oneof(fc.constant(""), padded("x", 3000)),
  fc.option(padded("x", 200)),
  vectors,
  record({ x: vectors, 'a"]; b': fc.integer() }),
  fc.tuple(fc.string(), fc.tuple(numbers, fc.boolean())),
  record({ id: fc.integer(), name: fc.option(fc.string()), at: fc.date({ noInvalidDate: true }) }, ["id"]),
  fc.oneof(numbers, fc.string(), fc.constantFrom(null, undefined, 1n), fc.array(fc.integer()), fc.uint8Array()),
);
const rowsOf = (shape) => fc.array<unknown>(shape, { minLength: 32, maxLength: 50 });
const batches = shapes.chain(rowsOf);

test("columns of mixed kinds give back every row, whole, in part or singly", () => {
  fc.assert(
    fc.property(batches, (rows) => {
      const column = columnOf(rows);
      const plan = rowPlanOf([column]);
      const read = plan ? rowReaderOf(plan) : (i) => column.at(i);
      expect(rows.map((_, i) => read(i))).toStrictEqual(rows);
      expect(column.slice(3, 9)).toStrictEqual(rows.slice(3, 9));
      expect(column.slice(0, rows.length)).toStrictEqual(rows);
    }),
  );
});

test("any stretch of a column of long strings is right, wherever its bytes are cut for decoding", () => {
  const lengths = fc.array(fc.oneof(fc.constantFrom(0, 2 ** 15, 2 ** 15 + 1), fc.nat(100), fc.nat(40_000)), {
    minLength: 32,
    maxLength: 40,
  });
  fc.assert(
    fc.property(lengths, fc.constantFrom("é-", "商😀"), fc.nat(32), fc.nat(40), (lengths, padding, from, count) => {
      const rows = lengths.map((length, i) => String(i).padEnd(length, padding).slice(0, length));
      const to = Math.min(rows.length, from + count);
      expect(columnOf(rows).slice(from, to)).toEqual(rows.slice(from, to));
    }),
  );
});

test("gathering gives the rows at the addresses, from batches that are alike or not", () => {
  const alike = shapes.chain((shape) => fc.array(rowsOf(shape), { minLength: 1, maxLength: 3 }));
  const places = fc.array(fc.tuple(fc.nat(), fc.nat(31)));
  fc.assert(
    fc.property(
      fc.oneof(alike, fc.array(batches, { minLength: 1, maxLength: 3 })),
      places,
      fc.constantFrom(1, 20),
      (some, wanted, copies) => {
        const held = Array.from({ length: copies }, () => some).flat();
        const addresses = Uint32Array.from(wanted, ([batch, row]) => ((batch % held.length) << ROW_BITS) | row);
        const gathered = gathererOf(held.map(columnOf), { bytes: 2 ** 20 })(addresses);
        expect([...gathered]).toStrictEqual(wanted.map(([batch, row]) => held[batch % held.length][row]));
      },
    ),
  );
});

test("numbers have the same bytes in a typed array as in a plain one", () => {
  const oddNaN = new Float64Array(Uint32Array.of(1, 0xfff80000).buffer);
  expect(encode(oddNaN)).toEqual(encode([NaN]));
  fc.assert(
    fc.property(fc.oneof(fc.array(fc.integer()), fc.array(numbers)), (values) => {
      expect(encode(typedIfNumbers(values))).toEqual(encode(values));
      expect(encode(Float64Array.from(values))).toEqual(encode(values));
    }),
  );
});
