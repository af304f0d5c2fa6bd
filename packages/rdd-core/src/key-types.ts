// Finds joins whose keys can never match, such as 7 against 7n or "7". Such keys hash to different partitions, so no
// task sees the mismatch: each records the types on each side, and the driver compares the union of the records.
import type { Values } from "@rddjs/codec/internal";

/** A set of `Type` bits for the key itself (""), and for the parts of a composite key ("[0]", ".id"). */
export type KeyTypes = Map<string, number>;

const Type = { numbers: 1, bigints: 2, strings: 4, dates: 8, unsafeBigints: 16 } as const;
const COMPARED = ["numbers", "bigints", "strings", "dates"] as const;
/** Composite keys inspected in each batch. Primitive keys are all inspected. */
const COMPOSITE_SAMPLES = 16;
const MAX_DEPTH = 2;
const MAX_PARTS = 32;

function typeOf(key: unknown): number {
  if (typeof key === "string") return Type.strings;
  if (typeof key === "number") return Type.numbers;
  if (typeof key === "bigint") return Number.isSafeInteger(Number(key)) ? Type.bigints : Type.unsafeBigints;
  return key instanceof Date ? Type.dates : 0;
}

function add(types: KeyTypes, part: string, bits: number): void {
  if (bits !== 0 && (types.size < MAX_PARTS || types.has(part))) types.set(part, (types.get(part) ?? 0) | bits);
}

function addParts(types: KeyTypes, path: string, key: unknown, depth: number): void {
  if (typeof key !== "object" || key === null || depth === MAX_DEPTH) return;
  const isArray = Array.isArray(key);
  if (isArray ? key.length > MAX_PARTS : Object.getPrototypeOf(key) !== Object.prototype) return;
  for (const [name, value] of Object.entries(key)) {
    const part = isArray ? `${path}[${name}]` : `${path}.${name}`;
    add(types, part, typeOf(value));
    addParts(types, part, value, depth + 1);
  }
}

export function recordKeyTypes(types: KeyTypes, keys: Values): void {
  if (ArrayBuffer.isView(keys)) return add(types, "", Type.numbers);
  let bits = 0;
  for (let i = 0; i < keys.length; i++) bits |= typeOf(keys[i]);
  add(types, "", bits);
  const step = Math.ceil(keys.length / COMPOSITE_SAMPLES);
  for (let i = 0; i < keys.length; i += step) addParts(types, "", keys[i], 0);
}

export function mergeKeyTypes(into: KeyTypes[], sides: readonly KeyTypes[]): void {
  for (const [side, types] of sides.entries()) {
    into[side] ??= new Map();
    for (const [part, bits] of types) add(into[side], part, bits);
  }
}

/** Readers give a bigint for an integer that no number holds, so beside numbers those are not a type of their own. */
function namesOf(bits = 0): string[] {
  if (bits & Type.unsafeBigints && !(bits & Type.numbers)) bits |= Type.bigints;
  return COMPARED.filter((name) => bits & Type[name]);
}

/** Two types that meet across sides, unless both sides have both. */
export function keyMismatch(sides: readonly KeyTypes[]): { part: string; left: string; right: string } | undefined {
  for (const [i, types] of sides.entries()) {
    for (const other of sides.slice(i + 1)) {
      for (const [part, bits] of types) {
        const [lefts, rights] = [namesOf(bits), namesOf(other.get(part))];
        for (const left of lefts) {
          const right = rights.find((name) => name !== left && !(lefts.includes(name) && rights.includes(left)));
          if (right !== undefined) return { part, left, right };
        }
      }
    }
  }
  return undefined;
}
