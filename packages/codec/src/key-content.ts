import { rowClassOf } from "./classes";
import { RDDError } from "./errors";
import { bytesOf, isClassField, kindOf, type Fields } from "./object-kind";
import { compareNumeric } from "./natural-order";
import { preview } from "./preview";

/** What decides whether two object keys are equal: the same type and equal parts, in this order. */
export interface KeyContent {
  readonly type: string;
  readonly classId: string;
  readonly parts: ArrayLike<unknown>;
}

const MAX_KEY_DEPTH = 200;

export function refuseKey(key: unknown, why: string): never {
  throw new RDDError(
    "VALUE_NOT_ENCODABLE",
    `${preview(key)} cannot be part of a key: ${why}. Make the key from plain values, such as a string or a number.`,
  );
}

export function checkKeyDepth(key: unknown, depth: number): void {
  if (depth > MAX_KEY_DEPTH) refuseKey(key, `it contains itself, or is nested more than ${MAX_KEY_DEPTH} deep`);
}

export function contentOf(key: object, depth: number): KeyContent {
  checkKeyDepth(key, depth);
  const { builtin, builtinName, isInstance } = kindOf(key);
  const rowClass = isInstance || builtin === "opaque" ? rowClassOf(key) : undefined;
  if (typeof rowClass === "string") return refuseKey(key, rowClass);
  const classId = rowClass?.id ?? "";
  if (rowClass?.encode !== undefined) return { type: "encoded", classId, parts: [rowClass.encode(key)] };
  const content = (parts: ArrayLike<unknown>, type = builtinName): KeyContent => ({ type, classId, parts });
  const sorted = (parts: unknown[]): unknown[] => parts.sort((a, b) => compareKeys(a, b, depth + 1));
  switch (builtin) {
    case "array":
      return content(key as unknown[]);
    case "record":
      return content(sortedFields(key));
    case "date":
      return content([(key as Date).getTime()]);
    case "regexp":
      return content([(key as RegExp).source, (key as RegExp).flags]);
    case "map":
    case "set":
      return content(sorted([...(key as Iterable<unknown>)]));
    case "error":
      return content([(key as Error).message, ...sortedFields(key)]);
    case "arrayBuffer":
      return content(bytesOf(key as ArrayBuffer));
    case "view":
      if (builtinName === "DataView") return content(bytesOf(key as DataView));
      return content(key as Uint8Array, builtinName === "Buffer" ? "Uint8Array" : builtinName);
    case "opaque":
      return refuseKey(key, "its contents cannot be read");
  }
}

function sortedFields(record: object): unknown[] {
  const parts: unknown[] = [];
  for (const name of Object.keys(record).sort()) {
    const value = (record as Fields)[name];
    if (!isClassField(name, value)) parts.push(name, value);
  }
  return parts;
}

const TYPE_RANK: Record<string, number> = { undefined: 1, boolean: 2, number: 3, bigint: 4, string: 5, object: 6 };

function rankOf(key: unknown): number {
  return key === null ? 0 : (TYPE_RANK[typeof key] ?? refuseKey(key, `a ${typeof key} has no content to compare`));
}

/** A total order over all keys, zero exactly for equal ones. It breaks ties between keys that share a hash. */
export function compareKeys(a: unknown, b: unknown, depth = 0): number {
  if (a === b) return 0;
  const byType = rankOf(a) - rankOf(b);
  if (byType !== 0) return byType;
  if (typeof a === "number") return compareNumeric(a, b as number);
  if (typeof a !== "object") return (a as string) < (b as string) ? -1 : 1;
  const left = contentOf(a as object, depth);
  const right = contentOf(b as object, depth);
  let order = compareKeys(left.type, right.type) || left.parts.length - right.parts.length;
  for (let i = 0; order === 0 && i < left.parts.length; i++) {
    order = compareKeys(left.parts[i], right.parts[i], depth + 1);
  }
  return order || compareKeys(left.classId, right.classId);
}
