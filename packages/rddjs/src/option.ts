import type * as FpOption from "fp-ts/lib/Option.js";

type OptionModule = typeof FpOption;

// Loading fp-ts takes longer than loading all of rddjs, and most programs never use it.

const loaded = (): OptionModule => require("fp-ts/lib/Option.js") as OptionModule;

/** A side of an outer join that may be missing: fp-ts's `Option`. */
export type Option<A> = FpOption.Option<A>;

/**
 * fp-ts's [`Option` module](https://gcanti.github.io/fp-ts/modules/Option.ts.html), for reading the results of outer joins.
 *
 * | Call                                 | Gives                                               |
 * | ------------------------------------ | --------------------------------------------------- |
 * | `isSome(side)`, `isNone(side)`       | whether it is there, as `side.value`, or is missing |
 * | `toUndefined(side)`                  | its value, or `undefined`                           |
 * | `toNullable(side)`                   | its value, or `null`                                |
 * | `getOrElse(() => fallback)(side)`    | its value, or the fallback                          |
 * | `match(ifMissing, ifThere)(side)`    | what one of the two functions returns               |
 * | `map(f)(side)`                       | an `Option` of `f(value)`                           |
 * | `some(x)`, `none`, `fromNullable(x)` | an `Option` of your own                             |
 *
 * @example
 * ```ts
 * Option.toUndefined(Option.some(1)); // => 1
 * Option.getOrElse(() => 0)(Option.none); // => 0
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
