import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { copyValue, decodeBatch, encodeBatch, hashKey, keysEqual, registerClass } from "../src/internal";

class Visit {
  constructor(
    public path: string[],
    public day: Date,
  ) {}
}
registerClass(Visit, { name: "Visit" });
const visit = (path = "a", time = 5) => new Visit([path], new Date(time));

test("an instance hashes, compares and copies the same before and after its class is first seen", () => {
  const first = hashKey(visit());
  for (const copy of [copyValue(visit()), decodeBatch(encodeBatch([visit()]))[0]]) {
    expect(copy).toStrictEqual(visit());
    expect([hashKey(copy), keysEqual(copy, visit())]).toEqual([first, true]);
  }
  expect([visit("b"), visit("a", 6), { ...visit() }].map((other) => keysEqual(visit(), other))).not.toContain(true);
});

test("a copy of an instance shares nothing with it, and keeps its hidden fields", () => {
  const original = visit();
  const copy = copyValue(original);
  expect([copy.path === original.path, copy.day === original.day]).toEqual([false, false]);
  expect(copyValue(Object.defineProperty(visit(), "hidden", { value: 1 }))).toHaveProperty("hidden", 1);
});

test.each([0, -1, 1.7e12, NaN])("the date %d is the same key as its twin from another realm", (time) => {
  const [date, foreign] = [new Date(time), runInNewContext(`new Date(${time})`)];
  expect([hashKey(date), keysEqual(date, foreign), keysEqual(date, new Date(time))]).toEqual([
    hashKey(foreign),
    true,
    true,
  ]);
});
