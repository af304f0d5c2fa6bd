import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Of the part files end to end, so it does not depend on where partitions end. */
export function digestOfParts(directory: string): string {
  const hash = createHash("sha1");
  for (const name of readdirSync(directory).sort()) {
    if (name.startsWith("part-")) hash.update(readFileSync(join(directory, name)));
  }
  return hash.digest("hex");
}

/** Engines add fractions in different orders, so those need only agree to nine digits. */
export function sameAnswer(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((x, i) => sameAnswer(x, b[i]));
  if (typeof a !== "number" || typeof b !== "number" || (Number.isInteger(a) && Number.isInteger(b))) return a === b;
  return Math.abs(a - b) <= 1e-9 * Math.abs(a);
}
