import fc from "fast-check";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { RDD } from "rddjs";
import { digest } from "../model/values";

const SAVES = [{}, { singleFile: true }, { partitionBy: ["key"] }, { partitionBy: ["key"], append: true }];

/** Ways to save a program's rows as a table, and to read them back. */
export const tableTrips = fc.record({
  format: fc.constantFrom("Csv", "Json", "Parquet", "Arrow", "Avro"),
  options: fc.constantFrom(...SAVES),
});

export const tableRowOf = (row: unknown) => ({ digest: digest(row), key: digest(row) % 3 });

export async function throughTable(rdd: RDD<unknown>, { format, options }): Promise<unknown[]> {
  const folder = mkdtempSync(join(tmpdir(), "spec-table-"));
  const [path, schema] = [join(folder, "table"), { digest: "int64", key: "int32" }];
  try {
    await rdd.map(tableRowOf)[`saveAs${format}File`](path, { ...options, schema });
    return await rdd.context[`${format.toLowerCase()}File`](path, { schema }).collect();
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
