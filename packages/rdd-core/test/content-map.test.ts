import { expect, test } from "vitest";
import { mapOf } from "../src/content-map";

test("a map of many long keys of one length reads as any other, and V8 never hashes them", () => {
  const keyOf = (i: number) => String(i).padStart(17_000, "x");
  const pairs = Array.from({ length: 300 }, (_, i): [unknown, number] => [keyOf(i), i]).concat([
    ["short", -1],
    [[1, 2], -2],
  ]);
  const map = mapOf([...pairs, [keyOf(7), 0]], (a, b) => a + b);
  const visited: unknown[] = [];
  map.forEach((value, key) => visited.push([key, value]));
  expect([[...map], visited, [...map.keys()]]).toEqual([pairs, pairs, pairs.map(([key]) => key)]);
  expect([map.get(keyOf(299)), map.get([1, 2]), map.has(keyOf(300))]).toEqual([299, -2, false]);
  expect([map.delete(keyOf(0)), map.has(keyOf(0)), map.size]).toEqual([true, false, 301]);
  expect([...Map.prototype.keys.call(map)].filter((key) => typeof key === "string")).toEqual(["short"]);
});
