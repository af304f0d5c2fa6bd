// Real executors and drivers are killed, and real scratch files deleted or damaged, while random programs run.
import fc from "fast-check";
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readdirSync, rmSync, statSync, truncateSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { RDDContext } from "rddjs";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { openContext, type Tuning } from "./contexts";
import { byEffort, seed } from "./effort";
import { programs, type Program } from "./programs/program";
import { keyBy } from "./programs/step";
import { keepings, keptOutcome, LEVELS, type Keeping } from "./programs/storage";

const faults = fc.record(
  {
    kind: fc.constantFrom("kill", "kill", "delete", "delete all", "overwrite", "truncate"),
    /** It strikes this many task ends after the one before it, and then this many milliseconds later. */
    afterTasks: fc.integer({ min: 1, max: 6 }),
    delayMs: fc.constantFrom(0, 0, 1, 3, 10),
    choice: fc.nat(),
  },
  { noNullPrototype: true },
);
type Fault = typeof faults extends fc.Arbitrary<infer T> ? T : never;

function harmFile(localDir: string, { kind, choice }: Fault) {
  const names = readdirSync(localDir, { recursive: true, encoding: "utf8" }).filter((name) => name.includes("/"));
  if (kind === "delete all") return names.forEach((name) => rmSync(join(localDir, name), { force: true }));
  if (names.length === 0) return;
  // Files of earlier programs linger until they are collected, so take one of the latest.
  const byAge = names.map((name) => ({ path: join(localDir, name), ...statSync(join(localDir, name)) }));
  const { path, size } = byAge.sort((a, b) => b.mtimeMs - a.mtimeMs)[choice % Math.min(names.length, 5)];
  if (kind === "delete") return rmSync(path);
  if (kind === "truncate") return truncateSync(path, choice % (size + 1));
  const file = openSync(path, "r+");
  writeSync(file, Buffer.alloc(16, choice), 0, 16, choice % (size + 1));
  closeSync(file);
}

function saboteur(sc: RDDContext, localDir: string) {
  const pids = new Map<string, number>();
  const seen = { executorsLost: 0, failedTasks: 0 };
  let plan: Fault[] = [];
  let ended = 0;
  const strike = (fault: Fault) => {
    try {
      if (fault.kind !== "kill") harmFile(localDir, fault);
      else if (pids.size > 0) process.kill([...pids.values()][fault.choice % pids.size], "SIGKILL");
    } catch (error) {
      // The file or the process went first.
      if (!["ENOENT", "ESRCH"].includes((error as NodeJS.ErrnoException).code!)) throw error;
    }
  };
  sc.on("executorAdded", ({ executorId, pid }) => pids.set(executorId, pid));
  sc.on("executorLost", ({ executorId }) => pids.delete(executorId) && seen.executorsLost++);
  sc.on("taskEnd", ({ ok }) => {
    seen.failedTasks += Number(!ok);
    if (plan.length === 0 || ++ended < plan[0].afterTasks) return;
    const fault = plan.shift()!;
    ended = 0;
    if (fault.delayMs === 0) strike(fault);
    else setTimeout(strike, fault.delayMs, fault);
  });
  return { seen, arm: (next: Fault[]) => void (plan = [...next]) };
}

/** The same steps over enough rows that faults also strike in the middle of tasks and spills. */
function enlarged({ source, steps, action }: Program): Program {
  const run = (sc: RDDContext) => source.run(sc).flatMap((row) => Array.from({ length: 100 }, () => row));
  // A later step may need the pairs of one that is left out.
  const kept = steps.flatMap((step) => (!step.multiplies ? step : step.givesPairs ? keyBy([0, 1, 2], "three") : []));
  return { source: { ...source, run }, steps: kept, action };
}

const RUNS = byEffort(3, 10, 500);
const SETTINGS: [string, Tuning, Keeping[]][] = [
  ["ample memory", {}, LEVELS],
  // Whether a block fits in memory depends on its executor's history, and one that never fitted counts again.
  ["spills", { operatorBytes: 40_000 }, LEVELS.filter((level) => level.includes("DISK"))],
];

describe.each(SETTINGS)("with %s", (_, tuning, levels) => {
  const localDir = mkdtempSync(join(tmpdir(), "spec-chaos-"));
  afterAll(() => rmSync(localDir, { recursive: true, force: true }));
  const clean = openContext({ defaultParallelism: 2 }, tuning);
  const sc = openContext({ master: "local[2]", defaultParallelism: 2, localDir, maxTaskFailures: 20 }, tuning);
  const { seen, arm } = saboteur(sc, localDir);

  test(`${RUNS} programs give the rows, order and accumulators of a clean run through any faults`, async () => {
    const runs = fc.tuple(
      programs({ length: 5 }),
      fc.boolean(),
      keepings(levels),
      fc.array(faults, { minLength: 2, maxLength: 6 }),
    );
    const law = fc.asyncProperty(runs, async ([small, isLarge, ways, plan]) => {
      const program = isLarge ? enlarged(small) : small;
      const wanted = await keptOutcome(clean, program, ways);
      arm(plan);
      expect(await keptOutcome(sc, program, ways)).toEqual(wanted);
    });
    await fc.assert(law, { numRuns: RUNS, seed, endOnFailure: true });
    expect(seen.executorsLost).toBeGreaterThanOrEqual(Math.floor(RUNS / 4));
    expect(seen.failedTasks).toBeGreaterThanOrEqual(Math.floor(RUNS / 4));
  });
});

const KILLED_RUNS = byEffort(1, 1, 40);

test(`${KILLED_RUNS} programs whose drivers are killed resume to the rows, accumulators, rejects and files of a clean run`, () => {
  const folder = mkdtempSync(join(tmpdir(), "spec-killed-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  const kills = fc.array(fc.tuple(fc.integer({ min: 1, max: 100 }), fc.nat(8)), { minLength: 1, maxLength: 3 });
  let resumed = 0;
  const law = fc.property(fc.nat(), fc.noBias(kills), (programSeed, moments) => {
    const own = mkdtempSync(join(folder, "run-"));
    const run = (...args: unknown[]) => {
      const command = ["--import=tsx", join(import.meta.dirname, "killed-driver.ts"), own, programSeed, ...args];
      const { stdout, stderr, signal } = spawnSync(process.execPath, command.map(String), {
        encoding: "utf8",
        env: { ...process.env, VITEST: "", TMPDIR: own },
        maxBuffer: 2 ** 30,
      });
      return signal === "SIGKILL" ? undefined : JSON.parse(stdout || expect.fail(stderr));
    };
    const clean = run("");
    for (const [percent, delayMs] of moments) run("kept", Math.ceil((clean.tasks * percent) / 100), delayMs);
    const last = run("kept");
    expect(last.outcome).toEqual(clean.outcome);
    resumed += last.resumed;
  });
  fc.assert(law, { numRuns: KILLED_RUNS, seed, endOnFailure: true });
  expect(resumed).toBeGreaterThan(0);
});
