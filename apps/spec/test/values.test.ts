import { compareNatural, decodeBatch, encodeBatch, hashKey, keysEqual } from "@rddjs/codec";
import { compareKeys, copyValue, mixedHash } from "@rddjs/codec/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lookalikes, orderedLists, strings, twinOf, valueLists, values } from "./awkward-values";
import { forAll } from "./effort";
import { upTo } from "./model/dataset";
import { exactText, keyText, naturalOrder } from "./model/values";

const keyLists = fc.array(fc.oneof(lookalikes, values), { maxLength: 8 }).map((keys) => [...keys, ...keys.map(twinOf)]);
const sign = (order: number) => Math.sign(order) + 0;

/** The pairs of a list that break a law. */
function offenders(keys: unknown[], law: (a: unknown, b: unknown) => boolean) {
  return keys.flatMap((a) => keys.filter((b) => !law(a, b)).map((b) => exactText([a, b])));
}

describe("equality", () => {
  test("keys are equal exactly when their content is", () => {
    forAll(keyLists, 400, (keys) => {
      expect(offenders(keys, (a, b) => keysEqual(a, b) === (keyText(a) === keyText(b)))).toEqual([]);
    });
  });

  test("the sign of zero and the order of properties, members and entries do not matter", () => {
    forAll(values, 500, (key) => expect(keysEqual(key, twinOf(key))).toBe(true));
  });

  test('NaN equals NaN, and 1, 1n and "1" differ', () => {
    expect(keysEqual([NaN], [0 / 0])).toBe(true);
    expect([keysEqual(1, 1n), keysEqual(1, "1"), keysEqual(1n, "1")]).toEqual([false, false, false]);
  });

  test("the tie-break between keys is a total order that is zero only for equal keys", () => {
    forAll(keyLists, 300, (keys) => {
      const sorted = keys.map((key) => [key]).sort(([a], [b]) => compareKeys(a, b));
      const placeOf = (key: unknown) => sorted.findIndex(([other]) => keyText(other) === keyText(key));
      const places = new Map(keys.map((key) => [key, placeOf(key)]));
      expect(offenders(keys, (a, b) => sign(compareKeys(a, b)) === sign(places.get(a)! - places.get(b)!))).toEqual([]);
    });
  });
});

describe("hash", () => {
  test("equal keys have equal 32-bit hashes, also after being encoded", () => {
    forAll(fc.tuple(values, fc.integer()), 1000, ([key, seed]) => {
      for (const twin of [twinOf(key), decodeBatch(encodeBatch([key]))[0]]) {
        expect([hashKey(twin), mixedHash(twin, seed)]).toEqual([hashKey(key) | 0, mixedHash(key, seed) | 0]);
      }
    });
  });

  test("strings and integers hash as on the JVM", () => {
    forAll(strings, 300, (text) => {
      const polynomial = upTo(text.length).reduce((sum, i) => 31n * sum + BigInt(text.charCodeAt(i)), 0n);
      expect(hashKey(text)).toBe(Number(BigInt.asIntN(32, polynomial)));
    });
    forAll(fc.oneof(fc.integer(), fc.maxSafeInteger()), 300, (integer) => {
      const long = BigInt(integer);
      const folded = long === BigInt.asIntN(32, long) ? long : long ^ (long >> 32n);
      expect(hashKey(integer)).toBe(Number(BigInt.asIntN(32, folded)));
    });
  });

  test("a key's hash is the same on every machine", () => {
    const keys = [null, true, 0.5, NaN, 1n, [1, "a"], { a: [0] }, new Date(5), new Set([1, 2]), Uint8Array.of(1)];
    expect(keys.map(hashKey)).toMatchInlineSnapshot(`
      [
        0,
        1231,
        1071644672,
        2146959360,
        1562337811,
        1101632385,
        1531804832,
        1563367296,
        228871585,
        -1533193593,
      ]
    `);
  });

  test.each<[string, (i: number) => unknown]>([
    ["grid points", (i) => [i % 128, i >> 7]],
    ["records", (i) => ({ from: i % 128, to: i >> 7 })],
    ["bigints", (i) => BigInt(i) << 64n],
    ["dates a day apart", (i) => new Date(i * 86_400_000)],
  ])("%s spread evenly", (_, keyOf) => {
    const counts = upTo(16).fill(0);
    for (const i of upTo(16_384)) counts[hashKey(keyOf(i)) & 15]++;
    // Five standard deviations.
    for (const count of counts) expect(Math.abs(count - 1024)).toBeLessThan(155);
  });
});

describe("natural order", () => {
  test("values of one kind compare by value, with null and undefined first and NaN last", () => {
    forAll(orderedLists(2, 12), 500, (keys) => {
      expect(offenders(keys, (a, b) => sign(compareNatural(a, b)) === naturalOrder(a, b))).toEqual([]);
    });
  });

  test("other mixtures are an error that asks for an ordering", () => {
    const kinds = [1, "1", true, new Date(1), [1], { a: 1 }];
    for (const a of kinds) {
      for (const b of kinds.filter((other) => other !== a)) {
        expect(() => compareNatural(a, b)).toThrow(/ordering/);
        expect(() => compareNatural([0, a], [0, b])).toThrow(/ordering/);
      }
    }
    expect(() => compareNatural({ a: 1 }, { a: 2 })).toThrow(/ordering/);
  });
});

function objectsIn(value: any): object[] {
  if (typeof value !== "object" || value === null) return [];
  const parts = value instanceof Map || value instanceof Set ? [...value] : Object.values(value);
  return [value, ...parts.flatMap(objectsIn)];
}

describe("encoding", () => {
  test("rows keep their type and value", () => {
    forAll(valueLists(0, 40), 1000, (rows) => {
      expect(decodeBatch(encodeBatch(rows)).map(exactText)).toEqual(rows.map(exactText));
    });
  });

  test("decoded rows encode to the same bytes", () => {
    forAll(valueLists(0, 40), 300, (rows) => {
      const bytes = Buffer.from(encodeBatch(rows));
      expect(bytes.equals(encodeBatch(decodeBatch(bytes)))).toBe(true);
    });
  });

  test("a copy is exact, and shares no object with its original", () => {
    forAll(values, 1000, (value) => {
      const copy = copyValue(value);
      expect(exactText(copy)).toBe(exactText(value));
      const originals = new Set(objectsIn(value));
      expect(objectsIn(copy).filter((object) => originals.has(object))).toEqual([]);
    });
  });
});
