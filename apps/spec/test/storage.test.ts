import fc from "fast-check";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { openContext } from "./contexts";
import { forAllAsync } from "./effort";
import { programs } from "./programs/program";
import { keepings, keptOutcome, LEVELS, type Keeping } from "./programs/storage";

const checkpoints = mkdtempSync(join(tmpdir(), "spec-checkpoints-"));
afterAll(() => rmSync(checkpoints, { recursive: true }));

const LAWS: [string, Keeping[], number, Parameters<typeof openContext>][] = [
  ["any storage level", LEVELS, 40, []],
  ["eviction", LEVELS, 40, [{}, { batchRows: 2, operatorBytes: 12_000 }]],
  ["a cache spread over executors", LEVELS, 10, [{ master: "local[2]" }]],
  ["a checkpoint of either kind", ["checkpoint", "localCheckpoint", "MEMORY_ONLY"], 20, []],
];

describe.each(LAWS)("%s", (_, choices, count, settings) => {
  const sc = openContext(...settings);
  sc.setCheckpointDir(checkpoints);

  test("leaves a program's rows, their order and its accumulators unchanged", () =>
    forAllAsync(fc.tuple(programs({ length: 4 }), keepings(choices)), count, async ([program, ways]) => {
      const [kept, unkept] = [await keptOutcome(sc, program, ways), await keptOutcome(sc, program, ["NONE"])];
      expect([kept.rows, kept.answer]).toEqual([unkept.rows, unkept.answer]);
      // A checkpoint computes every partition, even those that a later step prunes.
      if (!choices.includes("checkpoint")) expect(kept.firstCount).toBe(unkept.firstCount);
    }));
});
