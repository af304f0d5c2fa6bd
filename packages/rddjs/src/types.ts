import type { Partitioner } from "@rddjs/rdd-core";
import type { Ord } from "fp-ts/lib/Ord.js";

/** Accepts every type. As a constraint, it makes the compiler infer `[word, 1]` as a pair rather than an array. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- `object` would leave out the primitives
export type Hint = [] | Hint[] | {} | null | undefined | void;

/** Any value, taken as true or false, but a promise: that would always be true. */
export type Verdict = boolean | number | bigint | string | null | undefined | (object & { then?: never });

/** A row of an RDD of pairs. */
export type Pair<K, V> = readonly [K, V];

/** A number of hash partitions, or a partitioner. */
export type Partitions<K> = number | Partitioner<K>;

/** An fp-ts `Ord`, or a comparator as for `Array.prototype.sort`. */
export type Ordering<T> = Ord<T> | ((a: T, b: T) => number);

/** What a partition callback may return: it can be a plain function, a generator, async, or both. */
export type PartitionResult<U> = Iterable<U> | AsyncIterable<U> | PromiseLike<Iterable<U> | AsyncIterable<U>>;

/** A combiner that starts as an array of one element becomes an array of any length. Any other stays as it is. */
export type Growing<C> = [C] extends [[infer X]] ? X[] : C;
