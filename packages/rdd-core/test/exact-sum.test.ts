import { expect, test } from "vitest";
import { ExactSum, totalOf } from "../src/statistics/exact-sum";

const ONE = 1n << 1074n;

test.each([
  [Number.MAX_VALUE, BigInt(Number.MAX_VALUE) * ONE],
  [-Number.MAX_VALUE, -BigInt(Number.MAX_VALUE) * ONE],
  [5e-324, 1n],
  [2 ** 53 - 1, BigInt(2 ** 53 - 1) * ONE],
  [-0.75, (-3n * ONE) / 4n],
])("millions of %d among integers lose nothing when they are carried", (value, units) => {
  const [sum, count] = [new ExactSum(), 2 ** 21 + 5];
  for (let i = 0; i < count; i++) {
    sum.add(value);
    sum.add(2 ** 31 - 1);
  }
  const wanted = BigInt(count) * (units + BigInt(2 ** 31 - 1) * ONE);
  expect(sum.total()).toEqual({ units: wanted, nonFinite: 0 });
  expect(totalOf([...sum.terms(), ...sum.terms()]).units).toBe(2n * wanted);
});
