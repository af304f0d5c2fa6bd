import { expect, test } from "vitest";
import { WordCutter } from "../src/internal";

test("words keep their ids while the table, the text and the store of long words grow, and text turns wide", () => {
  const cutter = new WordCutter({ pattern: "\\s", takesRuns: true, before: [] });
  const model = new Map<string, number>();
  const prefixes = ["", "ÿ", "a-word-too-long-for-a-slot-", "Ж", "\u01ff"];
  for (let round = 1; round <= 12; round++) {
    const wordAt = (i) => `${prefixes[i % (round % 3 === 0 ? 5 : 3)]}${(i * 7919) % (round * 500)}`;
    const lines = Array.from(
      { length: round ** 3 },
      (_, i) => `${wordAt(i)} \u00a0${wordAt(3 * i)}${" ".repeat(i % 3)}`,
    );
    const words = lines.flatMap((line, origin) => line.split(/\s+/).map((word) => ({ word, origin })));
    for (const { word } of words) if (!model.has(word)) model.set(word, model.size);
    expect(cutter.cut(lines)).toBe(words.length);
    expect(cutter.ids.subarray(0, words.length).join()).toBe(words.map(({ word }) => model.get(word)).join());
    expect(cutter.origins.subarray(0, words.length).join()).toBe(words.map(({ origin }) => origin).join());
  }
  expect(cutter.words).toEqual([...model.keys()]);
});
