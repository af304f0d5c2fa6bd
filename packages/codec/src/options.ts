import { RDDError } from "./errors";
import { preview } from "./preview";

/** Refuses an options object that has a name outside `known`, and suggests the nearest one. */
export function checkOptions(operation: string, options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new RDDError("INVALID_ARGUMENT", `${operation}: the options must be an object, not ${preview(options)}.`);
  }
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    throw new RDDError(
      "INVALID_ARGUMENT",
      `${operation}: unknown option "${name}". Did you mean "${nearestName(name, known)}"? ` +
        `The options are ${known.join(", ")}.`,
    );
  }
}

export function nearestName(name: string, known: readonly string[]): string | undefined {
  const typed = name.toLowerCase().slice(0, 100);
  const distances = known.map((candidate) => {
    const lower = candidate.toLowerCase();
    const distance = editDistance(typed, lower);
    // "memory" is nearer to "executorMemory" than to "master", whatever the edit count says.
    return typed.length > 3 && lower.includes(typed) ? Math.min(distance, 1.5) : distance;
  });
  return known[distances.indexOf(Math.min(...distances))];
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}
