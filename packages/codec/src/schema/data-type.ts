/** How finely a time is stored. A row's `Date` has milliseconds whatever this is. */
export type TimeUnit = "ms" | "us" | "ns";

/** A field of a struct. */
export interface Field {
  readonly name: string;
  readonly type: DataType;
}

/** The type of an object, and so of a table's rows. */
export interface StructType {
  readonly kind: "struct";
  readonly nullable: boolean;
  readonly fields: readonly Field[];
}

/**
 * The type of a stored value, as formats describe it to each other.
 *
 * In a row, an integer is a number if it is safe and else a bigint, and a decimal is a string, unless `heldAs` says
 * otherwise. Dates, timestamps and times are `Date`s. A map is an object if its keys are strings, and else a `Map`.
 */
export type DataType =
  | StructType
  | ({ readonly nullable: boolean } & (
      | { readonly kind: "boolean" | "bytes" | "date" }
      | { readonly kind: "string"; readonly isUuid?: boolean }
      | { readonly kind: "float"; readonly bits: 32 | 64 }
      | {
          readonly kind: "integer";
          readonly bits: 8 | 16 | 32 | 64;
          readonly isUnsigned?: boolean;
          readonly heldAs?: "number" | "bigint";
        }
      | { readonly kind: "decimal"; readonly precision: number; readonly scale: number; readonly heldAs?: "bigint" }
      /** A local timestamp has no zone, and is read as UTC. A time of day falls on 1 January 1970. */
      | { readonly kind: "timestamp" | "time"; readonly unit: TimeUnit; readonly isLocal?: boolean }
      | { readonly kind: "list"; readonly element: DataType }
      | { readonly kind: "map"; readonly key: DataType; readonly value: DataType }
      /** Has no one type, as a union has not. */
      | { readonly kind: "mixed" }
    ));

/** The most digits that Spark and DuckDB keep in a decimal. */
export const MAX_PRECISION = 38;

const UNITS: readonly TimeUnit[] = ["ms", "us", "ns"];

export function structOf(fields: readonly Field[], nullable = false): StructType {
  return { kind: "struct", nullable, fields };
}

export function fieldTypes({ fields }: StructType): Map<string, DataType> {
  return new Map(fields.map(({ name, type }) => [name, type]));
}

/** Whether a type, or any inside it, passes the test. */
export function containsType(type: DataType, test: (type: DataType) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === "struct") return type.fields.some((field) => containsType(field.type, test));
  if (type.kind === "map") return containsType(type.key, test) || containsType(type.value, test);
  return type.kind === "list" && containsType(type.element, test);
}

/** Replaces a type and each one inside it, innermost first. */
export function mapType<T extends DataType>(type: T, change: (type: DataType) => DataType): T {
  const inner = (part: DataType): DataType => mapType(part, change);
  if (type.kind === "list") return change({ ...type, element: inner(type.element) }) as T;
  if (type.kind === "map") return change({ ...type, key: inner(type.key), value: inner(type.value) }) as T;
  if (type.kind !== "struct") return change(type) as T;
  return change({ ...type, fields: type.fields.map(({ name, type }) => ({ name, type: inner(type) })) }) as T;
}

/** A field that only one has is nullable. */
export function mergeStructs(a: StructType, b: StructType): StructType {
  const [left, right] = [fieldTypes(a), fieldTypes(b)];
  const fields = [...new Set([...left.keys(), ...right.keys()])].map((name): Field => {
    const [one, other] = [left.get(name), right.get(name)];
    return { name, type: one && other ? mergeTypes(one, other) : { ...(one ?? other)!, nullable: true } };
  });
  return structOf(fields, a.nullable || b.nullable);
}

/** The narrowest type for the values of both, or "mixed". */
function mergeTypes(a: DataType, b: DataType): DataType {
  const nullable = a.nullable || b.nullable;
  const mixed = { kind: "mixed", nullable } as const;
  if (a.kind === "struct" && b.kind === "struct") return mergeStructs(a, b);
  if (a.kind === "list" && b.kind === "list") return { ...a, nullable, element: mergeTypes(a.element, b.element) };
  if (a.kind === "map" && b.kind === "map") {
    return { ...a, nullable, key: mergeTypes(a.key, b.key), value: mergeTypes(a.value, b.value) };
  }
  if (a.kind === "integer" && b.kind === "integer") {
    const isUnsigned = a.isUnsigned && b.isUnsigned;
    const bits = !a.isUnsigned !== !b.isUnsigned ? 64 : a.bits > b.bits ? a.bits : b.bits;
    return { ...a, nullable, bits, isUnsigned, heldAs: a.heldAs === b.heldAs ? a.heldAs : undefined };
  }
  if (a.kind === "decimal" && b.kind === "decimal") {
    if (a.heldAs !== b.heldAs || (a.heldAs !== undefined && a.scale !== b.scale)) return mixed;
    const scale = Math.max(a.scale, b.scale);
    return { ...a, nullable, scale, precision: scale + Math.max(a.precision - a.scale, b.precision - b.scale) };
  }
  if ("unit" in a && "unit" in b && a.kind === b.kind) {
    const unit = UNITS[Math.max(UNITS.indexOf(a.unit), UNITS.indexOf(b.unit))];
    return { ...a, nullable, unit, isLocal: a.isLocal && b.isLocal };
  }
  if (a.kind === "string" && b.kind === "string") return { ...a, nullable, isUuid: a.isUuid && b.isUuid };
  if (a.kind === "float" && b.kind === "float") return { ...(a.bits > b.bits ? a : b), nullable };
  const kinds = [a.kind, b.kind].sort().join();
  if (kinds === "float,integer") return { kind: "float", bits: 64, nullable };
  if (kinds === "date,timestamp") return { ...(a.kind === "date" ? b : a), nullable };
  return a.kind === b.kind ? { ...a, nullable } : mixed;
}
