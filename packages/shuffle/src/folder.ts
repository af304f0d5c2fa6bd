import { copyValue, typedIfNumbers, type Values } from "@rddjs/codec/internal";
import type { CodedKeys } from "./coded-keys";

type Keys = Values | CodedKeys;

/** How the values of one key become one combiner. `merge` may mutate its first argument. */
export interface Fold {
  readonly create: (value: unknown) => unknown;
  readonly merge: (combiner: unknown, value: unknown) => unknown;
  /** Hears of the pair for which either threw, with its index in the batch that is being added, if there is one. */
  readonly onError?: (error: unknown, key: unknown, value: unknown, index?: number) => void;
}

/** Sees each new key and its combiner, unless both are numbers. Returns whether there is room for more. */
export type Admit = (key: unknown, combiner: unknown) => boolean;

type Specialize = <F extends (...args: never[]) => unknown>(fn: F) => F;

/** A combiner for each key id. */
export interface Folder {
  /** By id. */
  readonly combiners: readonly unknown[];
  /**
   * `ids[i]` is the id of `keys[from + i]`, and new ids appear in ascending order. It stops after a new combiner that
   * `admit` refuses, and returns the index of the first row not folded.
   */
  fold(ids: Int32Array, keys: Keys, values: Values, from: number, to: number, admit: Admit): number;
  all(): Values;
  /** Copies a self-contained function for this fold alone. */
  readonly specialize: Specialize;
}

/**
 * This refers to nothing outside itself, so a caller can compile a copy for each `merge`. V8 then inlines that
 * function, and keeps numeric combiners unboxed.
 */
function foldInto(
  combiners: unknown[],
  { create, merge, onError }: Fold,
  copy: (value: unknown) => unknown,
  ids: Int32Array,
  keys: Keys,
  values: Values,
  from: number,
  to: number,
  admit: Admit,
): number {
  let i = from;
  try {
    for (; i < to; i++) {
      const id = ids[i - from];
      const value = values[i];
      // A value may sit in a cache or appear in another row too, so it is copied before `merge` can mutate it.
      if (id === combiners.length) {
        const created = copy(create(value));
        combiners.push(created);
        const key = "codes" in keys ? keys.at(i) : keys[i];
        if ((typeof created !== "number" || typeof key !== "number") && !admit(key, created)) return i + 1;
      } else {
        const merged = merge(combiners[id], value);
        combiners[id] = typeof merged !== "number" && merged === value ? copy(merged) : merged;
      }
    }
  } catch (error) {
    onError?.(error, keys.at(i), values[i], i);
    throw error;
  }
  return to;
}

/** Its own copy has its own array literal, so one fold's objects do not make V8 box another's numbers. */
function noCombiners(): unknown[] {
  return [];
}

export function makeFolder(fold: Fold, specialize: Specialize = (fn) => fn): Folder {
  const into = specialize(foldInto);
  const typed = specialize(typedIfNumbers);
  const combiners = specialize(noCombiners)();
  return {
    fold: (ids, keys, values, from, to, admit) => into(combiners, fold, copyValue, ids, keys, values, from, to, admit),
    combiners,
    specialize,
    all: () => typed(combiners),
  };
}

/** The `create` of a reduction, whose combiners are its values. */
export function identity(value: unknown): unknown {
  return value;
}
