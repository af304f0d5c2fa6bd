// Each example runs as its users run it, and must print what a plain computation on the same data gives.
import { labelOf, startPaidApi } from "@rddjs/interop/paid-api";
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { RDDContext } from "rddjs";
import { expect, onTestFinished, test, vi } from "vitest";
import { generateDocuments } from "../src/data/documents.js";
import { generateLinks } from "../src/data/links.js";
import { generateLog } from "../src/data/log.js";
import { generatePoints } from "../src/data/points.js";
import { generateSales } from "../src/data/sales.js";
import { generateSamples } from "../src/data/samples.js";

/** The fields of each printed line. */
async function run(example: string, ...args: string[]) {
  const script = fileURLToPath(new URL(`../src/${example}.ts`, import.meta.url));
  const env = { ...process.env, RDDJS_MASTER: "local[2]" };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ["--import=tsx", script, ...args], { env });
  expect(stderr).toBe("");
  const lines = stdout.trimEnd().split("\n");
  return lines.map((line) => line.split("\t").map((field) => (Number.isNaN(+field) ? field : +field)));
}

const about = (value: number) => expect.closeTo(value, 5);
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

test("PageRank gives the ranks of a power iteration", async () => {
  const targetsOf = new Map<string, Set<string>>();
  for (const [from, to] of generateLinks()) targetsOf.set(from, (targetsOf.get(from) ?? new Set<string>()).add(to));
  const every = (rank: number) => Object.fromEntries([...targetsOf.keys()].map((page) => [page, rank]));
  let ranks = every(1);
  for (let round = 0; round < 10; round++) {
    const next = every(0.15);
    for (const [from, targets] of targetsOf) for (const to of targets) next[to] += (0.85 * ranks[from]) / targets.size;
    ranks = next;
  }
  const best = Object.entries(ranks).sort((a, b) => b[1] - a[1]);
  expect(await run("page-rank")).toEqual(best.slice(0, 10).map(([page, rank]) => [page, about(rank)]));
});

test("near-duplicate removal keeps the first of each family of edited texts", async () => {
  const firsts = new Map<number, number>();
  for (const { id, family } of generateDocuments()) if (!firsts.has(family)) firsts.set(family, id);
  expect(firsts.size).toBeLessThan(0.6 * generateDocuments().length);
  const sizes = new Map<number, number>();
  for (const { family } of generateDocuments())
    sizes.set(firsts.get(family)!, (sizes.get(firsts.get(family)!) ?? 0) + 1);
  expect(await run("near-duplicates")).toEqual([...sizes]);
});

test("k-means ends with one centre in each cloud, at the mean of the points nearest to it", async () => {
  const centres = (await run("k-means")) as number[][];
  const clusters = centres.map((): number[][] => []);
  for (const [x, y] of generatePoints()) {
    const squares = centres.map(([cx, cy]) => (x - cx) ** 2 + (y - cy) ** 2);
    clusters[squares.indexOf(Math.min(...squares))].push([x, y]);
  }
  const mean = (points: number[][], axis: number) => sum(points.map((point) => point[axis])) / points.length;
  expect(centres).toEqual(clusters.map((points) => [about(mean(points, 0)), about(mean(points, 1))]));
  const rounded = centres.map((centre) => centre.map(Math.round).join());
  expect(rounded.sort()).toEqual(["-4,5", "0,0", "3,7", "6,1"]);
});

test("logistic regression gives the weights of a plain descent, near those that made the labels", async () => {
  const samples = generateSamples();
  let [bias, first, second] = [0, 0, 0];
  const margin = ([, a, b]: number[]) => bias + first * a + second * b;
  for (let round = 0; round < 40; round++) {
    const misses = samples.map(({ features, label }) => label - (1 + Math.tanh(margin(features) / 2)) / 2);
    const step = (axis: number) => (8 * sum(misses.map((miss, i) => miss * samples[i].features[axis]))) / misses.length;
    [bias, first, second] = [bias + step(0), first + step(1), second + step(2)];
  }
  const correct = samples.filter(({ features, label }) => margin(features) > 0 === (label === 1));
  expect(await run("logistic-regression")).toEqual([
    ["weights", about(bias), about(first), about(second)],
    ["accuracy", correct.length / samples.length],
  ]);
  expect(Math.hypot(bias - 0.5, first - 2, second + 3)).toBeLessThan(0.2);
});

test("log mining counts the lines whose level is ERROR", async () => {
  const errors = generateLog()
    .map((line) => line.split(" "))
    .filter((words) => words[2] === "ERROR");
  const counts = new Map<string, number>();
  for (const [, service] of errors) counts.set(`in ${service}`, (counts.get(`in ${service}`) ?? 0) + 1);
  const timeouts = errors.filter((words) => words.includes("timeout")).map(([time]) => time);
  expect(await run("log-mining")).toEqual([
    ["errors", errors.length],
    ...[...counts].sort((a, b) => b[1] - a[1]),
    ["latest timeouts", ...timeouts.slice(-3).reverse()],
  ]);
});

test("log mining reads the files that it is given", async () => {
  const directory = mkdtempSync(join(tmpdir(), "rddjs-examples-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  writeFileSync(join(directory, "a.log"), "t1 db ERROR timeout\r\nt2 db INFO no ERROR here\r\nt3 db ERROR full\r\n");
  expect(await run("log-mining", directory)).toEqual([
    ["errors", 2],
    ["in db", 2],
    ["latest timeouts", "t1"],
  ]);
});

test("average sales gives each title's mean, in order of title", async () => {
  const sales = generateSales();
  const expected = [...new Set(sales.map(({ title }) => title))].sort().map((title) => {
    const copies = sales.filter((sale) => sale.title === title).map((sale) => sale.copies);
    return [title, +(sum(copies) / copies.length).toFixed(2)];
  });
  expect(await run("average-sales")).toEqual(expected);
});

test("the nightly job can be run again, takes a corrected day and sets a bad line aside", async () => {
  const folder = mkdtempSync(join(tmpdir(), "rddjs-nightly-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const night = (name: string, text: string) => {
    writeFileSync(join(folder, name), text);
    return run("nightly", join(folder, name), join(folder, "warehouse"));
  };
  const first = await night("1.csv", "id,day,amount\n1,2024-01-01,0.1\n2,2024-01-01,0.2\n3,2024-01-02,5\n");
  const second = await night("2.csv", "id;day;amount;note\n3;02.01.2024;4,50;corrected\n4;soon;1;\n");
  const rejected = JSON.parse(readFileSync(join(folder, "warehouse/rejects.jsonl"), "utf8"));
  expect([rejected.row, rejected.source]).toEqual(["4;soon;1;", { file: join(folder, "2.csv"), line: 3 }]);
  expect([first, second]).toEqual(
    [5, 4.5].map((total, night) => [
      ["bad lines", night],
      ["2024-01-01", 0.3],
      ["2024-01-02", total],
    ]),
  );
  const sc = new RDDContext({ master: "inline" });
  onTestFinished(() => sc.stop());
  const amounts = sc.parquetFile(join(folder, "warehouse/orders")).map(({ amount }) => amount);
  expect(await amounts.collect()).toEqual(["0.10", "0.20", "4.50"]);
});

test("enrichment labels each ticket, sets a refused one aside, and pays nothing the second time", async () => {
  const folder = mkdtempSync(join(tmpdir(), "rddjs-enrich-"));
  const api = await startPaidApi(({ input, attempt }) =>
    input === "forbidden" ? { status: 400 } : input === "hello" && attempt === 0 ? { status: 500 } : undefined,
  );
  onTestFinished(() => (api.stop(), vi.unstubAllEnvs(), rmSync(folder, { recursive: true })));
  vi.stubEnv("OPENAI_BASE_URL", api.url).stubEnv("OPENAI_API_KEY", "test");
  const texts = ["I want a refund", "hello", "forbidden", "charged twice"];
  writeFileSync(join(folder, "tickets.csv"), `id,text\n${texts.map((text, id) => `${id},${text}\n`).join("")}`);
  for (const paid of [["I want a refund", "charged twice", "forbidden", "hello", "hello"], ["forbidden"]]) {
    expect(await run("enrich", join(folder, "tickets.csv"), folder)).toEqual([["rejected", 1]]);
    expect(
      api.calls
        .splice(0)
        .map(({ input }) => input)
        .sort(),
    ).toEqual(paid);
  }
  const labelled = readFileSync(join(folder, "labelled.jsonl"), "utf8").trimEnd().split("\n");
  expect(labelled.map((line) => JSON.parse(line))).toEqual(
    texts.map((text, id) => ({ id, text, label: labelOf(text) })).toSpliced(2, 1),
  );
});
