import type * as FpOption from "fp-ts/lib/Option.js";
import type { Ord } from "fp-ts/lib/Ord.js";
import type { Semigroup } from "fp-ts/lib/Semigroup.js";
import type { Partitioner } from "../partitioner";

/** Accepts every type. As a constraint, it makes the compiler infer `[word, 1]` as a pair rather than an array. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- `object` would leave out the primitives
export type Hint = [] | Hint[] | {} | null | undefined | void;

/**
 * A tuple without end, which no value is. Beside a type parameter it does what {@link Hint} does, and reaches where a
 * constraint does not: into promises, and into a nested call such as `words.map((word) => [word, 1])`.
 */
export type TupleHint = [TupleHint, ...TupleHint[]];

/** Any number of rows. */
export type Rows<U> = Iterable<U | TupleHint>;

/** Any value, taken as true or false, but a promise: that would always be true. */
export type Verdict<R = never> =
  boolean | number | bigint | string | null | undefined | (object & { then?: never }) | (unknown extends R ? R : never);

/** A side of an outer join that may be missing: fp-ts's `Option`. */
export type Option<A> = FpOption.Option<A>;

/** A row of an RDD of pairs. */
export type Pair<K, V> = readonly [K, V];

/**
 * A number of hash partitions, or a partitioner.
 *
 * @example
 * ```ts
 * const partitions: Partitions<string> = new HashPartitioner(3);
 * await sc.parallelize([["a", 1]]).groupByKey(partitions).getNumPartitions(); // => 3
 * ```
 */
export type Partitions<K> = number | Partitioner<K>;

/**
 * An fp-ts `Ord`, or a comparator as for `Array.prototype.sort`.
 *
 * @example
 * ```ts
 * const byLength: Ordering<string> = (a, b) => a.length - b.length;
 * await sc.parallelize(["fig", "banana"]).max(byLength); // => "banana"
 * ```
 */
export type Ordering<T> = Ord<T> | ((a: T, b: T) => number);

/** A value, or a promise of it. */
export type Eventually<U> = U | TupleHint | PromiseLike<U | TupleHint>;

/** An array or a typed array with a result for each row of a batch, or a promise of one. */
export type BatchResult<U> = ArrayLike<U | TupleHint> | PromiseLike<ArrayLike<U | TupleHint>>;

/** What a partition callback may return: it can be a plain function, a generator, async, or both. */
export type PartitionResult<U> =
  Rows<U> | AsyncIterable<U | TupleHint> | PromiseLike<Rows<U> | AsyncIterable<U | TupleHint>>;

/** An associative function, or an fp-ts `Semigroup`. */
export type Merger<V> = ((a: V, b: V) => V) | Semigroup<V>;

/** The values whose inferred type may be too narrow for what merging makes of them, such as `0 | 1` and `[string]`. */
export type Seed = number | readonly [unknown];

/** An array of one element grows to any length, and a literal number to any number. Other types stay as they are. */
export type Grown<V> = unknown extends V
  ? V
  : [V] extends [readonly [infer X]]
    ? X[]
    : [V] extends [object]
      ? V
      : [V] extends [number]
        ? number
        : V;
