// One run of a job of the `resume` probe, in the folder that holds its inputs.
import { RDDContext, type RDD } from "rddjs";

const [name, resume, out] = process.argv.slice(2);
const sc = new RDDContext({ master: "local[2]", resume: resume || undefined });
let inputBytes = 0;
sc.on("taskEnd", ({ metrics }) => (inputBytes += metrics.inputBytes));

const schema = { id: "int32", customer: "int32", cents: "int32", note: "string" } as const;
const byWord = (folder: string): RDD<[string, number]> =>
  sc
    .textFile(folder)
    .flatMap((line) => line.slice(line.lastIndexOf(",") + 1).split(" "))
    .map((word): [string, number] => [word, 1])
    .reduceByKey((a, b) => a + b, 8);

const JOBS: Record<string, () => Promise<unknown>> = {
  join: () =>
    sc
      .csvFile("orders", { schema })
      .keyBy(({ customer }) => customer)
      .join(
        sc.csvFile("customers.csv", { schema: { id: "int32", name: "string" } }).keyBy(({ id }) => id),
        40,
      )
      .map(([, [order, { name: buyer }]]) => ({ ...order, buyer }))
      .sortBy(({ cents }) => cents, true, 40)
      .saveAsCsvFile(out),
  nightly: () => byWord("orders").saveAsJsonFile(out),
  edited: () =>
    byWord("orders")
      .mapValues((count) => count / 2)
      .saveAsJsonFile(out),
  small: () =>
    byWord("small")
      .sortBy(([, count]) => count)
      .collect(),
};
await JOBS[name]();
await sc.stop();
console.log(inputBytes);
