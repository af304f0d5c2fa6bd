import { CodeCache, defineField } from "@rddjs/codec/internal";

export type Fields = Record<string, unknown>;
/** Makes an object of the values that go with a fixed list of names. */
export type RecordBuilder = (values: readonly unknown[]) => Fields;

const MAX_CACHED = 200;
const builders = new CodeCache<RecordBuilder>(MAX_CACHED);

/** It is compiled to one object literal, so that all its rows share a shape. Any name is safe. */
export function recordBuilder(names: readonly string[]): RecordBuilder {
  // A name is only ever a string literal here. Unless it is computed, `__proto__` would set the prototype.
  const keys = names.map((name) => (name === "__proto__" ? '["__proto__"]' : JSON.stringify(name)));
  const literal = keys.map((key, index) => `${key}: values[${index}]`).join(", ");
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- a literal for each list of names is the point
  return builders.get(literal, () => new Function("values", `return { ${literal} };`) as RecordBuilder);
}

/** Assigns as if no name were special. */
export function setField(record: Fields, name: string, value: unknown): void {
  if (name !== "__proto__") record[name] = value;
  else defineField(record, name, value);
}
