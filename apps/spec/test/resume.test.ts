// A run that takes work from a resume folder is the same as one without, whatever ran there before and whatever is left.
import fc from "fast-check";
import { mkdtempSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RDDContext } from "rddjs";
import { afterAll, expect, test } from "vitest";
import { openContext, partitionsOf } from "./contexts";
import { forAllAsync } from "./effort";
import { exactText } from "./model/values";
import { build, programs } from "./programs/program";
import { keepings, keptOutcome, type Keeping } from "./programs/storage";

const folder = mkdtempSync(join(tmpdir(), "spec-resume-"));
afterAll(() => rmSync(folder, { recursive: true }));
const clean = openContext({ defaultParallelism: 2 });
clean.setCheckpointDir(join(folder, "checkpoints"));

/** One run of a program. */
async function resuming<T>(resume: string, work: (sc: RDDContext) => Promise<T>, master = "inline") {
  const sc = new RDDContext({ master, resume, defaultParallelism: 2 });
  const seen = { resumed: 0, started: 0 };
  sc.setCheckpointDir(join(folder, "checkpoints"));
  sc.on("jobEnd", ({ resumedTasks }) => (seen.resumed += resumedTasks));
  sc.on("taskEnd", () => seen.started++);
  try {
    return { result: await work(sc), ...seen };
  } finally {
    await sc.stop();
  }
}

/** A draw for each entry, in a cycle. */
const harms = fc.array(fc.nat(9999), { minLength: 1, maxLength: 7 });

function harm(dir: string, draws: number[]) {
  for (const [i, name] of readdirSync(dir).sort().entries()) {
    const [path, draw] = [join(dir, name), draws[i % draws.length]];
    const bytes = readFileSync(path);
    if (draw % 6 === 0) rmSync(path);
    if (draw % 6 === 1) truncateSync(path, draw % (bytes.length + 1));
    if (draw % 6 === 2 && bytes.length > 0)
      writeFileSync(path, bytes.with(draw % bytes.length, ~bytes[draw % bytes.length]));
  }
}

const WAYS: Keeping[] = ["MEMORY_ONLY", "DISK_ONLY", "checkpoint", "localCheckpoint"];

test.each([
  ["inline", 12],
  ["local[2]", 1],
])("on %s, a run over a harmed folder gives a fresh run's rows, accumulators and rejects", (master, count) =>
  forAllAsync(fc.tuple(programs({ length: 4 }), keepings(WAYS), harms), count, async ([program, ways, draws]) => {
    const dir = mkdtempSync(join(folder, "harmed-"));
    const run = async () => (await resuming(dir, (sc) => keptOutcome(sc, program, ways), master)).result;
    const wanted = await keptOutcome(clean, program, ways);
    expect(await run()).toEqual(wanted);
    expect(await run()).toEqual(wanted);
    harm(dir, draws);
    expect(await run()).toEqual(wanted);
  }),
);

test("a program takes nothing stale from one that differs in its source or a step, and all from its own last run", () =>
  forAllAsync(
    fc.tuple(programs({ length: 4 }), programs({ length: 1 }), harms),
    12,
    async ([program, other, draws]) => {
      const dir = mkdtempSync(join(folder, "changed-"));
      const { source, steps } = program;
      const rowsOf =
        (from = source, chosen = steps) =>
        async (sc: RDDContext) =>
          exactText(await partitionsOf(build(sc, from, chosen)));
      // A variant may well fail, as when its rows are no pairs.
      for (const variant of [rowsOf(other.source), rowsOf(source, steps.toSpliced(draws[0] % steps.length, 1))])
        await resuming(dir, variant).catch(() => {});
      const wanted = await rowsOf()(clean);
      expect((await resuming(dir, rowsOf())).result).toBe(wanted);
      const again = await resuming(dir, rowsOf());
      expect(again.result).toBe(wanted);
      if (!steps.some(({ text }) => text.startsWith("pipe")))
        expect(again.resumed).toBeGreaterThanOrEqual(again.started);
      harm(dir, draws);
      expect((await resuming(dir, rowsOf())).result).toBe(wanted);
    },
  ));
