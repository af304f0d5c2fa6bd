// What `rejects` costs. Arguments: the rows, the rounds, and optionally the names of the cases to run.
import { RDDContext, type RDD, type Rejects } from "rddjs";
import { cachedInput } from "../../inputs/cache";
import { linesOf } from "../../inputs/lines";
import { h } from "../../jobs/job";

const [rows, rounds] = process.argv.slice(2, 4).map(Number);
const named = process.argv.slice(4);
const schema = { id: "int64", day: "date", city: "string", units: "int32", price: "number", note: "string" } as const;

interface Sale {
  city: string;
  units: number;
  price: number;
}

interface Case {
  readonly name: string;
  readonly format: "csv" | "jsonl";
  /** What makes a line bad. */
  readonly spoil: (line: string) => string;
  readonly read: (path: string, rejects: Rejects | undefined) => RDD<Sale>;
}

function saleOf(id: number): Record<keyof typeof schema, unknown> {
  const day = new Date(Date.UTC(2024, 0, 1 + (id % 365))).toISOString().slice(0, 10);
  return {
    id,
    day,
    city: `city ${h(id) % 200}`,
    units: 1 + (id % 9),
    price: (h(id) % 50_000) / 100,
    note: `order ${h(id)} by post`,
  };
}

function inputOf({ name, format, spoil }: Case, isDirty: boolean): string {
  const line = (id: number): string => {
    const text = format === "csv" ? Object.values(saleOf(id)).join() : JSON.stringify(saleOf(id));
    return isDirty && id % 100 === 50 ? spoil(text) : text;
  };
  return cachedInput(`sales-${rows}-${isDirty ? name : "clean"}-v1.${format}`, function* () {
    if (format === "csv") yield `${Object.keys(schema).join()}\n`;
    yield* linesOf(rows, line);
  });
}

function priceOf({ units, price }: Sale): number {
  if (units < 0) throw new RangeError(`${units} is no number of units`);
  return units * price;
}

const sc = new RDDContext();
const csv: Case["read"] = (path, rejects) => sc.csvFile(path, { schema, rejects });
const CASES: readonly Case[] = [
  { name: "csv-bad-cell", format: "csv", spoil: (line) => line.replace(/,\d,/, ",many,"), read: csv },
  { name: "csv-ragged", format: "csv", spoil: (line) => `${line},more`, read: csv },
  { name: "csv-stray-quote", format: "csv", spoil: (line) => line.replace("order", '"order'), read: csv },
  { name: "csv-throws", format: "csv", spoil: (line) => line.replace(/,(\d),/, ",-$1,"), read: csv },
  {
    name: "json-cut-short",
    format: "jsonl",
    spoil: (line) => line.slice(0, -9),
    read: (path, rejects) => sc.jsonFile<Sale>(path, { rejects }),
  },
  {
    name: "text-throws",
    format: "jsonl",
    spoil: (line) => line.slice(0, -9),
    read: (path, rejects) => sc.textFile(path, { rejects }).map((line) => JSON.parse(line) as Sale, { rejects }),
  },
];

/** Times the job, and then that with reading its rejects back. */
async function run(
  { read }: Case,
  path: string,
  rejects?: Rejects,
): Promise<{ jobMs: number; ms: number; rejected: number }> {
  const started = performance.now();
  await read(path, rejects)
    .map((sale) => [sale.city, priceOf(sale)], { rejects })
    .reduceByKey((a, b) => a + b)
    .collect();
  const jobMs = performance.now() - started;
  const rejected = rejects?.count
    ? await rejects
        .rows()
        .filter(({ source }) => source !== undefined)
        .count()
    : 0;
  return { jobMs, ms: performance.now() - started, rejected };
}

let isComplete = true;
for (const one of CASES.filter(({ name }) => named.length === 0 || named.includes(name))) {
  const [clean, dirty] = [inputOf(one, false), inputOf(one, true)];
  const best = [Infinity, Infinity, Infinity, Infinity];
  for (let round = 0; round < rounds; round++) {
    const results = [await run(one, clean), await run(one, clean, sc.rejects()), await run(one, dirty, sc.rejects())];
    isComplete &&= results[1].rejected === 0 && results[2].rejected === rows / 100;
    for (const [i, ms] of [...results.map(({ jobMs }) => jobMs), results[2].ms].entries())
      best[i] = Math.min(best[i], ms);
  }
  const [none, some, readBack] = best.slice(1).map((ms) => (ms / best[0]).toFixed(2));
  console.log(
    `${one.name}: ${best[0].toFixed(0)} ms without; ${none} times as long with none bad, ${some} with 1%, ${readBack} if those are read back`,
  );
}
await sc.stop();
console.log(JSON.stringify({ isComplete }));
