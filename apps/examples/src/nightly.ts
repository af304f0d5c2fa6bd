// A job that runs every night: it files the CSV orders that have arrived by day, and keeps a table of daily totals.
// Running it again, with the same files or with corrected ones, adds nothing twice. A few bad lines do not stop it.
import { sqlQuery, sqlTable } from "@rddjs/io-sql";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { RDDContext } from "rddjs";

const [inbox, warehouse] = process.argv.slice(2);
if (warehouse === undefined) throw new Error("Give the CSV files to read, and a folder for the results.");
mkdirSync(warehouse, { recursive: true });
const sc = new RDDContext();

// A scaled decimal is a bigint of cents, so sums are exact. Older files have no note.
const schema = { id: "int64", day: "date", amount: "scaled(12,2)", note: "string?" } as const;
const rejects = sc.rejects({ limit: 100 });
const orders = sc
  .csvFile(inbox, { schema, rejects })
  .filter(({ amount }) => amount !== 0n)
  .cache();

// The days in these files are replaced, and the others stay.
await orders.saveAsParquetFile(join(warehouse, "orders"), { schema, partitionBy: ["day"], overwrite: "partitions" });

await rejects.rows().saveAsJsonFile(join(warehouse, "rejects.jsonl"), { singleFile: true, overwrite: true });
console.log(`bad lines\t${rejects.count}`);

const url = `sqlite:${join(warehouse, "totals.db")}`;
await orders
  .map(({ day, amount }) => [day, amount])
  .reduceByKey((a, b) => a + b)
  .map(([day, total]) => ({ day, total }))
  .write(
    sqlTable({ url, table: "totals", mode: "upsert", key: "day", schema: { day: "date", total: "scaled(18,2)" } }),
  );

const query = "SELECT day, total FROM totals ORDER BY day";
const totals = sc.read(sqlQuery({ url, query, schema: { day: "date", total: "decimal(18,2)" } }));
for (const { day, total } of await totals.collect()) console.log(`${day.toISOString().slice(0, 10)}\t${total}`);
await sc.stop();
