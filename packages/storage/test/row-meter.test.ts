import { estimateSize } from "@rddjs/codec/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { Batch, RowMeter } from "../src/internal";

const limits = { bytes: 2 ** 20, objectGap: 4 };
const skews = fc.record({
  from: fc.nat(4000),
  step: fc.integer({ min: 1, max: 300 }),
  length: fc.constantFrom(1100, 3000, 100_000),
  isRecord: fc.boolean(),
});

function rowsOf({ from, step, length, isRecord }): unknown[] {
  const large = "x".repeat(length);
  const texts = Array.from({ length: from + 200 * step }, (_, i) => (i >= from && i % step === 0 ? large : "small"));
  return isRecord ? texts.map((text) => ({ text })) : texts;
}

test("the total is near the truth, however late large rows come and at whatever step", () => {
  const law = fc.property(skews, (skew) => {
    const rows = rowsOf(skew);
    const meter = new RowMeter(limits);
    for (const row of rows) meter.add(row);
    expect(meter.bytes / estimateSize(rows)).toBeGreaterThan(0.7);
    expect(meter.bytes / estimateSize(rows)).toBeLessThan(1.3);
  });
  fc.assert(law, cases(13));
});

test("the total does not depend on how rows are batched", () => {
  const law = fc.property(skews, fc.integer({ min: 1, max: 1024 }), (skew, length) => {
    const rows = rowsOf(skew);
    const [single, batched] = [new RowMeter(limits), new RowMeter(limits)];
    for (const row of rows) single.add(row);
    for (let from = 0; from < rows.length; from += length) batched.addAll(rows.slice(from, from + length), undefined);
    expect(batched.bytes).toBe(single.bytes);
  });
  fc.assert(law, cases(13));
});

test("a batch of even rows counts in full, with a typed column at its own length", () => {
  for (const length of [100, 1000]) {
    const texts = Array.from({ length }, () => "x".repeat(500));
    for (const columns of [[texts], [new Float64Array(length).fill(0.5), texts], [texts, texts]]) {
      const batch = Batch.of(...columns);
      expect(new RowMeter(limits).addBatch(batch) / batch.bytes).toBeCloseTo(1, 2);
    }
  }
});
