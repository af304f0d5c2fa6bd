// What `resume` saves and costs. Arguments: the rows in each of 100 files, the number of small files, and the rounds.
// Each time is that of a whole program.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { h } from "../../jobs/job";

const [rows, smallFiles, rounds] = process.argv.slice(2).map(Number);
const folder = mkdtempSync(join(tmpdir(), "rddjs-bench-resume-"));
process.chdir(folder);

const lines = (count: number, lineOf: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => `${lineOf(i)}\n`).join("");
const note = (id: number): string => [1, 2, 3, 4, 5, 6].map((i) => `w${h(id * 7 + i) % 2000}`).join(" ");
const orderOf = (id: number): string => `${id},${h(id) % rows},${h(id + 1) % 1_000_000},${note(id)}`;
const addOrders = (file: number): void =>
  writeFileSync(`orders/${file}.csv`, `id,customer,cents,note\n${lines(rows, (i) => orderOf(file * rows + i))}`);
for (const name of ["orders", "small", "scratch"]) mkdirSync(name);
for (let file = 0; file < 100; file++) addOrders(file);
for (let file = 0; file < smallFiles; file++)
  writeFileSync(
    `small/${file}`,
    lines(20, (i) => note(file * 20 + i)),
  );
writeFileSync("customers.csv", `id,name\n${lines(rows, (id) => `${id},customer ${id}`)}`);

interface Run {
  readonly ms: number;
  readonly wasKilled: boolean;
  readonly inputBytes: number;
  /** A digest of what it saved. */
  readonly output: string;
}

function run(job: string, resume: string, killAtMs?: number): Run {
  const args = [fileURLToPath(new URL("resume-job.js", import.meta.url)), job, resume, "out"];
  const started = performance.now();
  const { stdout, signal, status } = spawnSync(process.execPath, args, {
    timeout: killAtMs && Math.round(killAtMs),
    killSignal: "SIGKILL",
    stdio: ["ignore", "pipe", "inherit"],
    env: { ...process.env, TMPDIR: join(folder, "scratch") },
  });
  const [ms, hash] = [performance.now() - started, createHash("sha256")];
  if (status !== 0 && signal === null) throw new Error(`The job ${job} failed.`);
  if (status === 0 && job !== "small")
    for (const name of readdirSync("out").sort()) hash.update(name).update(readFileSync(join("out", name)));
  if (status === 0) rmSync("out", { recursive: true, force: true });
  return { ms, wasKilled: signal !== null, inputBytes: Number(stdout), output: hash.digest("hex") };
}

const clear = (): void => rmSync("kept", { recursive: true, force: true });
const checks: boolean[] = [];
const figures = new Map<string, number[]>();
const record = (name: string, value: number): void => void figures.set(name, [...(figures.get(name) ?? []), value]);

for (let round = 0; round < rounds; round++) {
  const [plain, first] = [run("join", ""), run("join", "kept")];
  record("join, sort and save: seconds without resume", plain.ms / 1000);
  record("  first run, % of that", (100 * first.ms) / plain.ms);
  // A run that happens to be quicker ends before it can be killed.
  let killed = first;
  while (!killed.wasKilled) killed = (clear(), run("join", "kept", 0.9 * killed.ms));
  const rerun = run("join", "kept");
  record("  rerun after a kill at 90%, % of that", (100 * rerun.ms) / plain.ms);
  checks.push(first.output === plain.output, rerun.output === plain.output);
  clear();

  const [whole, firstNight] = [run("nightly", ""), run("nightly", "kept")];
  record("word count of 100 files: seconds without resume", whole.ms / 1000);
  record("  first night, % of that", (100 * firstNight.ms) / whole.ms);
  const edited = run("edited", "kept");
  record("  with a last step added, % of that", (100 * edited.ms) / whole.ms);
  addOrders(100);
  const night = run("nightly", "kept");
  record("  with one new file, % of that", (100 * night.ms) / whole.ms);
  checks.push(
    edited.inputBytes === 0,
    night.inputBytes < whole.inputBytes / 50,
    night.output === run("nightly", "").output,
  );
  rmSync("orders/100.csv");
  clear();

  record(`word count of ${smallFiles} small files: seconds without resume`, run("small", "").ms / 1000);
  record("  first run, seconds", run("small", "kept").ms / 1000);
  record("  unchanged rerun, seconds", run("small", "kept").ms / 1000);
  clear();
}
for (const [name, values] of figures) {
  const sorted = values.toSorted((a, b) => a - b).map((value) => value.toFixed(1));
  console.log(`${name}: ${sorted[sorted.length >> 1]} (${sorted[0]} to ${sorted.at(-1)})`);
}
rmSync(folder, { recursive: true });
console.log(JSON.stringify({ isComplete: checks.every(Boolean) }));
