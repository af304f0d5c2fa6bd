// Copied into the examples' project, where plain Node runs it. The examples import `sc` and `expectValue` from here.
import { deepStrictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { RDDContext } from "rddjs";

export interface Run {
  module: string;
  folder: string;
  promised: number[];
  /** Whether the example stops or configures `sc`, so that the next needs another. */
  changesContext: boolean;
}

/** Sent to the parent process as each example ends. Lines count from 0. */
export type Outcome = { line: number; message: string }[];

const TIME_LIMIT_MS = 60_000;

export let sc = new RDDContext();
let compared = new Set<number>();
let outcome: Outcome = [];

export function expectValue(line: number, actual: unknown, expected: unknown): void {
  compared.add(line);
  try {
    deepStrictEqual(actual, expected);
  } catch (error) {
    outcome.push({ line, message: (error as Error).message });
  }
}

async function runOne({ module, folder, promised }: Run): Promise<void> {
  process.chdir(folder);
  await import(module);
  for (const line of promised.filter((line) => !compared.has(line))) {
    outcome.push({ line, message: "This value was never compared. It must follow a statement that runs." });
  }
}

async function runAll(runs: Run[]): Promise<void> {
  for (const run of runs) {
    [compared, outcome] = [new Set(), []];
    const timer = setTimeout(() => {
      throw new Error(`It did not end within ${TIME_LIMIT_MS} ms.`);
    }, TIME_LIMIT_MS);
    await runOne(run).catch((error) => outcome.push({ line: 0, message: `It threw ${String(error)}` }));
    clearTimeout(timer);
    await new Promise((sent) => process.send?.(outcome, sent));
    if (run.changesContext) sc = await sc.stop().then(() => new RDDContext());
  }
  await sc.stop();
  process.exit();
}

// Not awaited, since an example's import of this module would wait for it.
void runAll(JSON.parse(readFileSync("runs.json", "utf8")) as Run[]);
