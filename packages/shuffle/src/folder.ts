import { copyValue, typedIfNumbers, type Values } from "@rddjs/codec/internal";

/** How the values of one key become one combiner. `merge` may mutate its first argument. */
export interface Fold {
  readonly create: (value: unknown) => unknown;
  readonly merge: (combiner: unknown, value: unknown) => unknown;
}

/** A combiner for each key id. */
export interface Folder {
  /** `ids[i]` is the key of `values[from + i]`. New ids appear in ascending order. */
  fold(ids: Int32Array, values: Values, from: number, to: number): void;
  at(id: number): unknown;
  all(): Values;
}

/**
 * This refers to nothing outside itself, so a caller can compile a copy for each `merge`. V8 then inlines that
 * function, and keeps numeric combiners unboxed.
 */
function foldInto(
  combiners: unknown[],
  { create, merge }: Fold,
  copy: (value: unknown) => unknown,
  ids: Int32Array,
  values: Values,
  from: number,
  to: number,
): void {
  for (let i = from; i < to; i++) {
    const id = ids[i - from];
    const value = values[i];
    // A value may sit in a cache or appear in another row too, so it is copied before `merge` can mutate it.
    if (id === combiners.length) combiners.push(copy(create(value)));
    else {
      const merged = merge(combiners[id], value);
      combiners[id] = typeof merged !== "number" && merged === value ? copy(merged) : merged;
    }
  }
}

/** Its own copy has its own array literal, so one fold's objects do not make V8 box another's numbers. */
function noCombiners(): unknown[] {
  return [];
}

/** `specialize` copies a self-contained function for this fold alone. */
export function makeFolder(fold: Fold, specialize = <F extends (...args: never[]) => unknown>(fn: F): F => fn): Folder {
  const [into, typed] = [specialize(foldInto), specialize(typedIfNumbers)];
  const combiners = specialize(noCombiners)();
  return {
    fold: (ids, values, from, to) => into(combiners, fold, copyValue, ids, values, from, to),
    at: (id) => combiners[id],
    all: () => typed(combiners),
  };
}
