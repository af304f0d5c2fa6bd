// An analyst's operators over a table of visits, beside DuckDB. Arguments: the rows, and the runs of which the best counts.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { orderBy, RDDContext, type RDD, type RowOf } from "rddjs";
import { sameAnswer } from "../../comparison/answers";
import { DUCKDB, programWith } from "../../python";

const schema = { visitor: "int32", page: "string", second: "int32", ms: "number" } as const;

const JOBS: Record<string, (visits: RDD<RowOf<typeof schema>>) => Promise<unknown[]>> = {
  topByKey: async (visits) => [
    await visits
      .map(({ visitor, ms }) => [visitor, ms])
      .topByKey(3)
      .flatMap(([, top]) => top)
      .sum(),
  ],
  quantiles: (visits) => visits.map(({ ms }) => ms).quantiles([0.5, 0.9, 0.99]),
  "sorted groups": async (visits) => [
    await visits
      .map(({ visitor, second }) => [visitor, second])
      .flatMapGroups(
        (_, seconds) => {
          let [sessions, last] = [0, -Infinity];
          for (const second of seconds) {
            if (second - last > 1800) sessions++;
            last = second;
          }
          return [sessions];
        },
        { ordering: orderBy((second) => second) },
      )
      .sum(),
  ],
  async describe(visits) {
    const [{ count, nulls, min, max }] = await visits.describe();
    return [count, nulls, min, max];
  },
};

const [rows, runs] = process.argv.slice(2, 4);
const python = await programWith(DUCKDB);
const script = join(process.argv[1], "../../../../python/duckdb_operators.py");
const duckdb = (...args: string[]): string => execFileSync(python, ["-B", script, ...args], { encoding: "utf8" });
const peakMb = (pid: number): number =>
  Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;

const folder = mkdtempSync(join(tmpdir(), "rddjs-bench-"));
const paths = ["visits.csv", "visits.parquet"].map((name) => join(folder, name));
let sameResult = true;
try {
  duckdb("write", rows, ...paths);
  for (const path of paths) {
    for (const [name, job] of Object.entries(JOBS)) {
      const sc = new RDDContext({ master: "local[2]", executorMemory: "256m" });
      const theirs = JSON.parse(duckdb(name, path, runs)) as { seconds: number; answer: unknown };
      let seconds = Infinity;
      for (let run = 0; run < Number(runs); run++) {
        const started = performance.now();
        const answer = await job(path.endsWith(".csv") ? sc.csvFile(path, { schema }) : sc.parquetFile(path));
        seconds = Math.min(seconds, (performance.now() - started) / 1000);
        sameResult &&= sameAnswer(theirs.answer, answer);
      }
      const pids = await sc
        .range(0, 8, 1, 8)
        .map(() => process.pid)
        .collect();
      const memory =
        process.platform === "linux"
          ? `; the largest executor took ${Math.round(Math.max(...pids.map(peakMb)))} MB`
          : "";
      await sc.stop();
      const times = `${seconds.toFixed(2)} s, ${(seconds / theirs.seconds).toFixed(1)} times DuckDB's ${theirs.seconds.toFixed(2)} s`;
      console.log(`${name} from ${path.endsWith(".csv") ? "CSV" : "Parquet"}: ${times}${memory}`);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
console.log(JSON.stringify({ sameResult }));
