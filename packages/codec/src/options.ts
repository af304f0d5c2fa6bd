import { RDDError } from "./errors";
import { preview } from "./preview";
import { didYouMean } from "./suggestion";

/** Refuses an options object that has a name outside `known`, and suggests one that is near. */
export function checkOptions(operation: string, options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new RDDError("INVALID_ARGUMENT", `${operation}: the options must be an object, not ${preview(options)}.`);
  }
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    throw new RDDError(
      "INVALID_ARGUMENT",
      `${operation}: unknown option "${name}".${didYouMean(name, known)} The options are ${known.join(", ")}.`,
    );
  }
}
