// The rules for values that come from other systems, which Writables and pickles share.
import { setField } from "../../record-builder";

/** As deep as the engine can copy a row. */
export const MAX_DEPTH = 1000;

export type Dictionary = Record<string, unknown> | Map<unknown, unknown>;

/** Adds an entry to a plain object, which gives way to a Map at the first key that is not a string. */
export function withEntry(dictionary: Dictionary, key: unknown, value: unknown): Dictionary {
  if (dictionary instanceof Map) return dictionary.set(key, value);
  if (typeof key !== "string") return new Map<unknown, unknown>(Object.entries(dictionary)).set(key, value);
  setField(dictionary, key, value);
  return dictionary;
}
