import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { decodeBatch, encodeBatch, registerClass } from "../src";
import { copyValue } from "../src/copy";

const roundTrip = (rows): any[] => decodeBatch(encodeBatch(rows));
const repeat = (make, count = 10) => Array.from({ length: count }, (_, i) => make(i));

class Point {
  constructor(
    public x,
    public y,
  ) {}
}
class Tally extends Map<string, number> {
  label = "votes";
}
class Secret {
  #text;
  constructor(text) {
    this.#text = text;
  }
  reveal() {
    return this.#text;
  }
}
registerClass(Point, { name: "Point" });
registerClass(Tally, { name: "Tally" });
registerClass(Secret, { name: "Secret", encode: (secret) => secret.reveal(), decode: (text) => new Secret(text) });

describe("rows keep their type and value", () => {
  test.each([
    ["integers", repeat((i) => i - 5)],
    ["-0 among integers", [1, -0, 2]],
    ["doubles", [0.5, NaN, Infinity, 2 ** 31]],
    ["strings", ["", "é", "中", "\ud800", "\udc00"]],
    ["booleans", [true, false]],
    ["nulls", [null, null]],
    ["a null, then others", [null, undefined, 1]],
    ["dates", repeat((i) => new Date(i))],
    ["pairs", repeat((i) => [`k${i}`, [i, i / 2]])],
    ["lists", repeat((i) => repeat((j) => j / 2, i))],
    ["empty lists", [[], []]],
    ["records", repeat((i) => ({ id: i, 'a"]);\n': { tags: ["x"] } }))],
    ["records of several shapes", repeat((i) => (i % 3 ? { a: i } : { a: i, b: 1n }))],
    ["instances", repeat((i) => new Point(i, [i]))],
    ["a subclass of Map", [new Tally([["a", 1]])]],
    ["collections", [new Map([[[1], [2]]]), new Set([1, "1"]), /a+/giu, Object.create(null)]],
    ["binary data", [Buffer.from("ab"), new Float32Array([1.5]), new BigInt64Array([-1n]), new ArrayBuffer(3)]],
  ])("%s", (_, rows) => expect(roundTrip(rows)).toStrictEqual(rows));

  test("a field named __proto__ stays a field", () => {
    for (const row of roundTrip(repeat(() => JSON.parse('{"__proto__":{"x":1}}')))) {
      expect(Object.keys(row)).toEqual(["__proto__"]);
      expect(row.x).toBeUndefined();
    }
  });

  test("an error keeps its class, stack, cause and fields", () => {
    const error = Object.assign(new RangeError("far", { cause: new Error("why") }), { code: 7 });
    const [copy] = roundTrip([error]);
    expect(copy).toBeInstanceOf(RangeError);
    expect([copy.message, copy.stack, copy.cause.message, { ...copy }]).toEqual([
      "far",
      error.stack,
      "why",
      { code: 7 },
    ]);
  });

  test("a registered class is copied by its encode and decode", () => {
    expect(roundTrip(repeat((i) => new Secret(i), 5)).map((secret) => secret.reveal())).toEqual([0, 1, 2, 3, 4]);
  });

  test("a cycle stays a cycle", () => {
    const rows = repeat((i) => {
      const parent = { id: i, children: [] as unknown[] };
      parent.children.push(...repeat(() => ({ parent })));
      return parent;
    });
    for (const row of [...roundTrip(rows), copyValue(rows[0])]) expect(row.children[9].parent).toBe(row);
  });

  test("values from another realm are recognised", () => {
    const rows = runInNewContext("[{ a: [new Date(5)] }, new Map([[1, 2]]), new Uint8Array(1)]");
    expect(roundTrip(rows)).toStrictEqual([{ a: [new Date(5)] }, new Map([[1, 2]]), new Uint8Array(1)]);
  });
});

test.each([
  [{ a: [1, { run() {} }] }, "row.a[1].run is a function"],
  [["k", Symbol("s")], "row[1] is a symbol"],
  [new Map([["p", Promise.resolve()]]), "row.get('p') is a Promise"],
  [{ cache: new WeakMap() }, "row.cache is a WeakMap"],
  [{ rest: [1].values() }, "row.rest is "],
  [{ [Symbol("s")]: 1 }, "keyed by a symbol"],
])("what cannot be copied is refused by its path: %#", (row, message) => {
  expect(() => encodeBatch(repeat(() => row))).toThrow(message);
});

test("a copy shares nothing that can be mutated", () => {
  const original = { sums: [1.5, 2], seen: new Set([1]), at: new Point([1], 2) };
  const copy = copyValue(original);
  expect(copy).toStrictEqual(original);
  copy.sums.push(0);
  copy.seen.add(2);
  copy.at.x.push(0);
  expect(original).toStrictEqual({ sums: [1.5, 2], seen: new Set([1]), at: new Point([1], 2) });
});
