import { CodeCache } from "@rddjs/codec/internal";
import type { Projection, RowFunction } from "../../plan/operations";
import type { Operator } from "../operator";

const MAX_CACHED = 200;
const projectors = new CodeCache<RowFunction>(MAX_CACHED);

/** A row that lacks one of the fields stays as it is, since a spread can tell an absent field from an undefined one. */
function sourceOf(projection: Projection, value: string): string {
  if (projection === null) return value;
  if ("items" in projection) return `[${projection.items.map((item, i) => sourceOf(item, `${value}[${i}]`)).join()}]`;
  const names = projection.fields.map((name) => JSON.stringify(name));
  const tests = [`isObject(${value})`, ...names.map((name) => `${value}[${name}] !== undefined`)];
  return `(${tests.join(" && ")} ? { ${names.map((name) => `${name}: ${value}[${name}]`).join()} } : ${value})`;
}

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value);

function compile(source: string): RowFunction {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- a field's name is only ever a string literal in it
  return (new Function("isObject", `return (row) => ${source};`) as (test: unknown) => RowFunction)(isObject);
}

export const projectRows: Operator<"project"> = {
  rowwise({ args }) {
    const source = sourceOf(args.projection, "row");
    return { shape: "map", fn: projectors.get(source, () => compile(source)) };
  },
};
