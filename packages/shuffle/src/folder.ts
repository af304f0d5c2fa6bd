import type { Values } from "@rddjs/codec/internal";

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
export function makeFolder(
  create: Fold["create"],
  merge: Fold["merge"],
  copy: (value: unknown) => unknown,
  typed: (values: unknown[]) => Values,
): Folder {
  const combiners: unknown[] = [];
  return {
    fold(ids, values, from, to) {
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
    },
    at: (id) => combiners[id],
    all: () => typed(combiners),
  };
}
