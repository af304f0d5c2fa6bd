import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileOf } from "../files";
import { DUCKDB, programWith } from "../python";

/** Of the part files end to end, so it does not depend on where partitions end. */
export function digestOfParts(directory: string): string {
  const hash = createHash("sha1");
  for (const name of readdirSync(directory).sort()) {
    if (name.startsWith("part-")) hash.update(readFileSync(join(directory, name)));
  }
  return hash.digest("hex");
}

/** DuckDB reads them, so that rddjs cannot pass by reading back its own mistake. */
export async function lineitemTotals(directory: string): Promise<unknown> {
  const script = fileOf("../python/lineitem_totals.py");
  return JSON.parse(execFileSync(await programWith(DUCKDB), [script, directory], { encoding: "utf8" }));
}

/** Engines add fractions in different orders, so those need only agree to nine digits. */
export function sameAnswer(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((x, i) => sameAnswer(x, b[i]));
  if (typeof a !== "number" || typeof b !== "number" || (Number.isInteger(a) && Number.isInteger(b))) return a === b;
  return Math.abs(a - b) <= 1e-9 * Math.abs(a);
}
