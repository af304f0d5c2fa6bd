import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { hashKey, mixedHash } from "../src/internal";

const units = fc.nat(0xffff).map((unit) => String.fromCharCode(unit));

test("a string of any length hashes as on the JVM", () => {
  const texts = fc.tuple(fc.string({ unit: units, maxLength: 9 }), fc.constantFrom(0, 43, 44, 45, 46, 47, 2048, 2049));
  fc.assert(
    fc.property(texts, ([part, length]) => {
      const text = part.padEnd(length, part + "\uffff");
      const exact = text
        .split("")
        .reduce((hash, unit) => BigInt.asIntN(32, 31n * hash + BigInt(unit.charCodeAt(0))), 0n);
      expect(hashKey(text)).toBe(Number(exact));
    }),
    cases(38),
  );
});

// The order of grouped rows follows these.
test("the mixed hash of a string stays what it is", () => {
  const hashes = [43, 44, 45, 2048, 2049].map((length) => mixedHash("".padEnd(length, "aЖ\ud800"), 0));
  expect(hashes).toEqual([7568497, 1273698820, 1445577584, -861408362, -1136957877]);
});
