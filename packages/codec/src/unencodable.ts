import { RDDError } from "./errors";
import { kindOf, type Fields } from "./object-kind";
import { preview } from "./preview";
import type { Unencodable } from "./value-writer";

const MAX_PATH_LENGTH = 200;

/** Finds the culprit only after the fact, so that encoding pays nothing for tracking paths. */
export function describeUnencodable({ value, why }: Unencodable, rows: readonly unknown[], root: string): RDDError {
  const seen = new Set<unknown>();
  for (const row of rows) {
    const pending: [string, unknown][] = [[root, row]];
    for (const [path, candidate] of pending) {
      if (candidate === value) {
        const shown = path.length > MAX_PATH_LENGTH ? `${path.slice(0, MAX_PATH_LENGTH)}…` : path;
        const context = row === value ? "" : ` The ${root} is ${preview(row)}.`;
        return refusal(`${shown} is ${describeType(value)}: ${why}.${context}`);
      }
      if (typeof candidate !== "object" || candidate === null || seen.has(candidate)) continue;
      seen.add(candidate);
      for (const [step, child] of childrenOf(candidate)) pending.push([path + step, child]);
    }
  }
  return refusal(`a ${root} holds ${describeType(value)}: ${why}.`);
}

function refusal(detail: string): RDDError {
  return new RDDError("VALUE_NOT_ENCODABLE", `A row cannot be copied: ${detail}`);
}

function childrenOf(parent: object): [string, unknown][] {
  switch (kindOf(parent).builtin) {
    case "array":
      return Array.from(parent as unknown[], (child, i) => [`[${i}]`, child]);
    case "map":
      return [...(parent as Map<unknown, unknown>)].flatMap(([key, child], i): [string, unknown][] => [
        [`.keys()[${i}]`, key],
        [`.get(${preview(key)})`, child],
      ]);
    case "set":
      return Array.from(parent as Set<unknown>, (child, i) => [`.values()[${i}]`, child]);
    case "view":
      return [];
    default:
      return Object.getOwnPropertyNames(parent).map((name) => [
        /^[A-Za-z_$][\w$]*$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`,
        (parent as Fields)[name],
      ]);
  }
}

function describeType(value: unknown): string {
  if (typeof value !== "object" || value === null) return `a ${typeof value}`;
  const name = value.constructor?.name || Object.prototype.toString.call(value).slice(8, -1);
  return `${/^[AEIO]/.test(name) ? "an" : "a"} ${name}`;
}

export function isUnencodable(error: unknown): boolean {
  return error instanceof RDDError && error.code === "VALUE_NOT_ENCODABLE";
}
