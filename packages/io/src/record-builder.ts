export type Fields = Record<string, unknown>;
/** Makes an object of the values that go with a fixed list of names. */
export type RecordBuilder = (values: readonly unknown[]) => Fields;

const MAX_CACHED = 200;
const builders = new Map<string, RecordBuilder>();

/** It is compiled to one object literal, so that all its rows share a shape. Any name is safe. */
export function recordBuilder(names: readonly string[]): RecordBuilder {
  // A name is only ever a string literal here. Unless it is computed, `__proto__` would set the prototype.
  const keys = names.map((name) => (name === "__proto__" ? '["__proto__"]' : JSON.stringify(name)));
  const literal = keys.map((key, index) => `${key}: values[${index}]`).join(", ");
  let builder = builders.get(literal);
  if (builder === undefined) {
    if (builders.size === MAX_CACHED) builders.clear();
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- a literal for each list of names is the point
    builders.set(literal, (builder = new Function("values", `return { ${literal} };`) as RecordBuilder));
  }
  return builder;
}

/** Assigns as if no name were special. */
export function setField(record: Fields, name: string, value: unknown): void {
  if (name !== "__proto__") record[name] = value;
  else Object.defineProperty(record, name, { value, enumerable: true, writable: true, configurable: true });
}
