import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { sameAnswer } from "./answers";
import type { Engine } from "./engines";
import { watchMemory } from "./peak-memory";
import { QUICK_SHARE, RDD_WORKLOADS, type Workload } from "./workloads";

export interface Result {
  readonly workload: Workload;
  readonly engine: string;
  /** Of each run in one context. The first is cold. */
  readonly seconds: readonly number[];
  readonly peakMb: number | undefined;
}

interface Run {
  readonly workload: Workload;
  readonly share: number;
  readonly isTimed: boolean;
}

const RUNS = 3;
const TIMEOUT_MS = 30 * 60_000;

async function argumentsOf({ workload, share, isTimed }: Run, times: number, output: string): Promise<string[]> {
  const rows = Math.round(workload.rows * share);
  const input = new Array<string>(times).fill((await workload.input?.(rows)) ?? "-").join();
  return [workload.name, String(rows * times), input, output, isTimed ? "timed" : "untimed"];
}

/** Gives a result for each workload that has timed runs, and adds their answers to `answers` or checks them against it. */
async function runProcess(engine: Engine, runs: readonly Run[], answers: Map<Workload, unknown>): Promise<Result[]> {
  const folder = mkdtempSync(join(tmpdir(), "rddjs-bench-"));
  const outputOf = (run: Run): string => join(folder, String(runs.indexOf(run)));
  try {
    const timed = runs.filter(({ isTimed }) => isTimed);
    const { argv, env } = await engine.command(timed[0].workload.memoryMb);
    const args: string[] = [];
    for (const run of runs) args.push(...(await argumentsOf(run, engine.inputTimes ?? 1, outputOf(run))));
    const running = promisify(execFile)(argv[0], [...argv.slice(1), ...args], { env, timeout: TIMEOUT_MS });
    const stopWatching = watchMemory(running.child.pid ?? 0);
    let peakMb: number | undefined;
    const { stdout } = await running.finally(() => (peakMb = stopWatching()));
    const reports = (stdout.match(/^\{"seconds".*/gm) ?? []).map(
      (line) => JSON.parse(line) as { seconds: number; answer: unknown },
    );
    if (reports.length !== timed.length) throw new Error(`${engine.name} left out some runs:\n${stdout}`);
    for (const [i, run] of engine.inputTimes ? [] : timed.entries()) {
      const { workload } = run;
      const answer = workload.savedAnswer ? await workload.savedAnswer(outputOf(run)) : reports[i].answer;
      if (!answers.has(workload)) answers.set(workload, answer);
      if (sameAnswer(answers.get(workload), answer)) continue;
      const [first, other] = [answers.get(workload), answer].map((value) => JSON.stringify(value));
      throw new Error(`The answers to ${workload.name} differ: ${first} at first, and ${other} from ${engine.name}.`);
    }
    return [...new Set(timed.map(({ workload }) => workload))].map((workload) => ({
      workload,
      engine: engine.name,
      seconds: reports.filter((_, i) => timed[i].workload === workload).map(({ seconds }) => seconds),
      peakMb,
    }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const has = ({ only }: Engine, { name }: Workload): boolean => only?.includes(name) ?? true;

/** A fresh process for each engine and workload. Engines take turns, so that a busy spell slows them all. */
export async function* compare(workloads: readonly Workload[], engines: readonly Engine[]): AsyncGenerator<Result> {
  const answers = new Map<Workload, unknown>();
  for (const workload of workloads) {
    for (const engine of engines.filter((entrant) => has(entrant, workload))) {
      const others = engine.runsOthersFirst ? RDD_WORKLOADS.filter((other) => other !== workload) : [];
      const runs = [
        ...others.map((other) => ({ workload: other, share: QUICK_SHARE, isTimed: false })),
        ...Array.from({ length: RUNS }, () => ({ workload, share: 1, isTimed: true })),
      ];
      yield* await runProcess(engine, runs, answers);
    }
  }
}

/** Small inputs and one process for each engine, which checks the answers and little else. */
export async function* compareQuickly(
  workloads: readonly Workload[],
  engines: readonly Engine[],
): AsyncGenerator<Result> {
  const answers = new Map<Workload, unknown>();
  for (const engine of engines) {
    const runs = workloads
      .filter((workload) => has(engine, workload))
      .map((workload) => ({ workload, share: QUICK_SHARE, isTimed: true }));
    if (runs.length > 0) yield* await runProcess(engine, runs, answers);
  }
}
