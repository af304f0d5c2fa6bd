import { expect, test } from "vitest";
import { estimateSize, sizeUpTo } from "../src/internal";

const LARGE = "x".repeat(100_000);
const CONTAINERS: Record<string, (parts: string[]) => unknown> = {
  array: (parts) => parts,
  record: (parts) => ({ ...parts }),
  Set: (parts) => new Set(parts),
  Map: (parts) => new Map(parts.entries()),
  chain: (parts) => parts.reduce<unknown>((rest, part) => ({ part, rest }), null),
};

test.each(Object.keys(CONTAINERS))("one large part counts once, wherever it is in a %s", (kind) => {
  for (let at = 0; at < 200; at++) {
    const size = estimateSize(CONTAINERS[kind](Array.from({ length: 200 }, (_, i) => (i === at ? LARGE : `${i}`))));
    expect(Math.floor(size / (2 * LARGE.length))).toBe(1);
  }
});

test("members that point back at their collection are each visited a few times at most", () => {
  let visits = 0;
  const nodes: unknown[] = [];
  for (let i = 0; i < 2000; i++) {
    nodes.push({
      get siblings() {
        visits++;
        return nodes;
      },
    });
  }
  expect(estimateSize(nodes)).toBeLessThan(1000 * nodes.length);
  expect(visits).toBeLessThan(4 * nodes.length);
});

test("a chain too deep for the stack has a size", () => {
  expect(estimateSize(CONTAINERS.chain(new Array(100_000).fill("")))).toBeGreaterThan(10_000);
});

test("measuring stops soon after the limit", () => {
  const size = sizeUpTo(new Array(100).fill(LARGE), 300_000);
  expect([size > 300_000, size < 500_000]).toEqual([true, true]);
});
