import type * as FpOption from "fp-ts/lib/Option.js";

type OptionModule = typeof FpOption;

// Loading fp-ts takes longer than loading all of rddjs, and most programs never use it.

const loaded = (): OptionModule => require("fp-ts/lib/Option.js") as OptionModule;

/** A side of an outer join that may be missing: fp-ts's `Option`. */
export type Option<A> = FpOption.Option<A>;

/**
 * fp-ts's `Option` module, for reading the results of outer joins.
 *
 * @example
 * ```ts
 * Option.toUndefined(Option.some(1)); // => 1
 * ```
 */
export const Option: typeof FpOption = new Proxy({} as OptionModule, {
  get: (_, name) => Reflect.get(loaded(), name) as unknown,
  has: (_, name) => name in loaded(),
  ownKeys: () => Object.keys(loaded()),
  getOwnPropertyDescriptor: (_, name) =>
    Object.hasOwn(loaded(), name)
      ? { value: Reflect.get(loaded(), name) as unknown, enumerable: true, configurable: true }
      : undefined,
});
