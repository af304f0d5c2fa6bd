import { CodeCache, defineField } from "@rddjs/codec/internal";

export type Fields = Record<string, unknown>;
/** Makes an object of the values that go with a fixed list of names. */
export type RecordBuilder = (values: readonly unknown[]) => Fields;

const MAX_CACHED = 200;
const builders = new CodeCache<RecordBuilder>(MAX_CACHED);

/** A name as the key of a generated object literal. Unless it is computed, `__proto__` would set the prototype. */
export function fieldKey(name: string): string {
  return name === "__proto__" ? '["__proto__"]' : JSON.stringify(name);
}

/**
 * Gives a function that makes an object of values in the order of these names. All its objects share a shape, and any
 * name is safe.
 *
 * @example
 * ```ts
 * recordBuilder(["id", "city"])([7, "Oslo"]); // => { id: 7, city: "Oslo" }
 * ```
 */
export function recordBuilder(names: readonly string[]): (values: readonly unknown[]) => Record<string, unknown> {
  const literal = names.map((name, index) => `${fieldKey(name)}: values[${index}]`).join(", ");
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- a literal for each list of names is the point
  return builders.get(literal, () => new Function("values", `return { ${literal} };`) as RecordBuilder);
}

/** Assigns as if no name were special. */
export function setField(record: Fields, name: string, value: unknown): void {
  if (name !== "__proto__") record[name] = value;
  else defineField(record, name, value);
}
