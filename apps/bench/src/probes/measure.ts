import { spawnSync } from "node:child_process";
import { isDeepStrictEqual } from "node:util";
import type { Engine } from "./engines";
import type { Size, Probe } from "./probes";

export interface Timing {
  readonly engine: string;
  /** Each round's time, from starting the process until it and its children have closed their output. */
  readonly seconds: number[];
  /** What the program measured by itself: the lines that it printed before its answer, in the last round. */
  readonly figures: string[];
}

const TIMEOUT_MS = 30 * 60_000;

function run([file, ...args]: string[]): { seconds: number; lastLine: string; figures: string[] } {
  const started = performance.now();
  const result = spawnSync(file, args, { encoding: "utf8", stdio: ["ignore", "pipe", "pipe"], timeout: TIMEOUT_MS });
  const seconds = (performance.now() - started) / 1000;
  if (result.error !== undefined || result.status !== 0) {
    const ending = result.error?.message ?? result.signal ?? `status ${result.status}`;
    throw new Error(`${[file, ...args].join(" ")} failed (${ending}).\n${result.stderr ?? ""}`);
  }
  const lines = result.stdout.trimEnd().split("\n");
  return { seconds, lastLine: lines.at(-1) ?? "", figures: lines.slice(0, -1) };
}

/** Runs the engines in turn, round after round, so that a busy spell slows them all. Every answer must agree. */
export function measure(probe: Probe, engines: readonly Engine[], size: Size): Timing[] {
  const args = probe.prepare(size);
  const entrants = engines.flatMap((engine) => {
    const command = engine.command(probe.name);
    if (command === undefined) return [];
    return [{ engine, command: [...command, ...args], seconds: [] as number[], figures: [] as string[] }];
  });
  let reference = probe.expected === undefined ? undefined : { source: "expected", answer: probe.expected };
  if (entrants.filter(({ engine }) => !engine.givesNoAnswer).length < (reference ? 1 : 2)) {
    throw new Error(`${probe.name} needs programs for two engines, or one and an expected answer.`);
  }

  for (let round = 0; round < (size === "quick" ? 1 : probe.rounds); round++) {
    for (const { engine, command, seconds, figures } of entrants) {
      const result = run(command);
      seconds.push(result.seconds);
      figures.splice(0, Infinity, ...result.figures);
      if (engine.givesNoAnswer) continue;
      const answer = JSON.parse(result.lastLine) as NonNullable<unknown> | null;
      reference ??= { source: engine.name, answer };
      if (isDeepStrictEqual(answer, reference.answer)) continue;
      throw new Error(
        `The answers to ${probe.name} differ.\n` +
          `${reference.source}: ${JSON.stringify(reference.answer)}\n${engine.name}: ${result.lastLine}`,
      );
    }
  }
  return entrants.map(({ engine, seconds, figures }) => ({ engine: engine.name, seconds, figures }));
}
