// Loads the same rows into PostgreSQL from one CSV file, with rddjs and with psql's \copy.
// They take turns, and each starts from an empty table.
import { startPostgres } from "@rddjs/interop/sql";
import { sqlTable } from "@rddjs/io-sql";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RDDContext, type RDD } from "rddjs";

const ROUNDS = 5;
const schema = {
  id: "int64",
  customer: "string",
  day: "date",
  at: "timestamp",
  fee: "decimal(12,2)",
  weight: "number",
} as const;

const folder = mkdtempSync(join(tmpdir(), "rddjs-bench-"));
const [sc, server, path] = [new RDDContext(), await startPostgres(), join(folder, "orders.csv")];
try {
  await sc
    .range(0, Number(process.argv[2]))
    .map((id) => ({
      id,
      customer: `customer ${(id * 7919) % 50_000}`,
      day: new Date((19_000 + (id % 730)) * 86_400_000),
      at: new Date(1.7e12 + id * 1237),
      fee: `${id % 997}.${10 + (id % 90)}`,
      weight: (id % 1009) / 8,
    }))
    .saveAsCsvFile(path, { schema, singleFile: true });
  const rows = (): RDD<object> => sc.csvFile(path, { schema });
  const table = { url: server.url, table: "orders", schema };
  await sc.emptyRDD().write(sqlTable(table));
  const loads: Record<string, () => Promise<unknown>> = {
    psql: () => server.run(`\\copy orders FROM '${path}' CSV HEADER`),
    append: () => rows().write(sqlTable(table)),
    replace: () => rows().write(sqlTable({ ...table, mode: "replace" })),
  };
  const [seconds, digests] = [new Map<string, number[]>(), new Set<string>()];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, load] of Object.entries(loads)) {
      await server.run("TRUNCATE orders; CHECKPOINT");
      const started = performance.now();
      await load();
      seconds.set(name, [...(seconds.get(name) ?? []), (performance.now() - started) / 1000]);
      if (round === 0) digests.add(await server.run("SELECT count(*), sum(hashtext(orders::text)) FROM orders"));
    }
  }
  const medianOf = (name: string): number => seconds.get(name)!.toSorted((a, b) => a - b)[ROUNDS >> 1];
  for (const name of seconds.keys()) {
    console.log(
      `${name}: ${medianOf(name).toFixed(2)} s, ${(medianOf(name) / medianOf("psql")).toFixed(2)} times psql's`,
    );
  }
  console.log(JSON.stringify({ sameResult: digests.size === 1 }));
} finally {
  await Promise.all([sc.stop(), server.stop()]);
  rmSync(folder, { recursive: true });
}
