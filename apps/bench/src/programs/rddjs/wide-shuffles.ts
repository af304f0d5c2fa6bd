// How the cost of a shuffle grows with its partitions. Arguments: a narrow width, a wide one, a number of small files,
// the widest width, its rows, and the rounds. Each job is a program of its own, timed once its executors are warm.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RDDContext, type RDD } from "rddjs";
import { h } from "../../jobs/job";

interface Job {
  readonly master: string;
  readonly rows?: number;
  readonly width?: number;
  readonly folder?: string;
  readonly isCoalesced?: boolean;
}

interface Report {
  readonly total: number;
  readonly ms: number;
  readonly driverMb: number;
}

const counted = (keys: RDD<unknown>, width?: number): Promise<number> =>
  keys
    .map((key): [unknown, number] => [key, 1])
    .reduceByKey((a, b) => a + b, width)
    .values()
    .sum();

async function runHere({ master, rows = 0, width, folder, isCoalesced }: Job): Promise<Report> {
  const sc = new RDDContext({ master });
  await counted(sc.range(0, 100, 1, 4));
  const started = performance.now();
  const lines = folder === undefined ? undefined : sc.textFile(folder);
  const keys = (isCoalesced ? lines!.coalesce(2) : lines)?.flatMap((line) => line.split(" "));
  const total = await counted(keys ?? sc.range(0, rows, 1, width).map(h), width);
  const ms = performance.now() - started;
  const status = process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "";
  await sc.stop();
  return { total, ms, driverMb: Math.round(Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024) };
}

function compare([narrow, wide, files, widest, rows, rounds]: number[]): void {
  const folder = mkdtempSync(join(tmpdir(), "rddjs-bench-wide-"));
  const words = (file: number, line: number): string =>
    [0, 1, 2, 3, 4].map((i) => `w${h(10 * file + 5 * line + i) % 20_000}`).join(" ");
  for (let file = 0; file < files; file++)
    writeFileSync(join(folder, `${file}`), `${words(file, 0)}\n${words(file, 1)}\n`);
  let isComplete = true;
  const run = (job: Job): Report => {
    const report = JSON.parse(
      execFileSync(process.execPath, [process.argv[1], JSON.stringify(job)], { encoding: "utf8" }),
    ) as Report;
    isComplete &&= report.total === (job.rows ?? 10 * files);
    return report;
  };
  const medians = (...jobs: Job[]): number[] => {
    const times = Array.from({ length: rounds }, () => jobs.map((job) => run(job).ms));
    return jobs.map((_, i) => times.map((round) => round[i]).sort((a, b) => a - b)[rounds >> 1]);
  };
  for (const master of ["local[2]", "local-cluster[2,1]"]) {
    const [few, many] = medians(...[narrow, wide].map((width) => ({ master, rows: 10_000, width })));
    console.log(
      `${master}, ms for each partition: ${(few / narrow).toFixed(2)} at ${narrow} by ${narrow}, ${(many / wide).toFixed(2)} at ${wide} by ${wide}`,
    );
    const [apart, together] = medians({ master, folder }, { master, folder, isCoalesced: true });
    console.log(
      `${master}, ${files} files: ${Math.round(apart)} ms, ${(apart / together).toFixed(2)} times the coalesced job`,
    );
    const { ms, driverMb } = run({ master, rows, width: widest });
    console.log(
      `${master}, ${rows} rows at ${widest} by ${widest}: ${(ms / 1000).toFixed(1)} s, with the driver at ${driverMb} MB`,
    );
  }
  rmSync(folder, { recursive: true });
  console.log(JSON.stringify({ isComplete }));
}

if (process.argv[2].startsWith("{")) console.log(JSON.stringify(await runHere(JSON.parse(process.argv[2]) as Job)));
else compare(process.argv.slice(2).map(Number));
