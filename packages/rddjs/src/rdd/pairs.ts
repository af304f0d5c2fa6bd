import { copyValue } from "@rddjs/codec/internal";
import * as core from "@rddjs/rdd-core/internal";
import { types } from "node:util";
import type { Call } from "../call";
import type { Hint, Pair, Partitions, Rows } from "../types";
import type { RDD } from "./rdd";
import { Reductions } from "./reductions";

/** The methods of an RDD of pairs that leave each pair on its own. Keys are equal by content. */
export abstract class PairMethods<T> extends Reductions<T> {
  /**
   * The key of each pair.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 1]]).keys().collect(); // => ["a"]
   * ```
   */
  keys<K>(this: RDD<Pair<K, unknown>>): RDD<K> {
    return this.transform("keys", ({ origin }) => core.rowwise(origin, this.node, "keys"));
  }

  /**
   * The value of each pair.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 1]]).values().collect(); // => [1]
   * ```
   */
  values<V>(this: RDD<Pair<unknown, V>>): RDD<V> {
    return this.transform("values", ({ origin }) => core.rowwise(origin, this.node, "values"));
  }

  /**
   * Replaces each value with `f(value)`. Unlike `map`, it keeps the partitioner.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 1]]).mapValues((n) => n + 1).collect(); // => [["a", 2]]
   * ```
   */
  mapValues<K, V, U extends Hint>(this: RDD<Pair<K, V>>, f: (value: V) => U): RDD<[K, U]> {
    return this.rowwise("mapValues", f);
  }

  /**
   * Replaces each value with any number of values, under the same key.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", "x y"]]).flatMapValues((text) => text.split(" ")).collect(); // => [["a", "x"], ["a", "y"]]
   * ```
   */
  flatMapValues<K, V, U extends Hint>(this: RDD<Pair<K, V>>, f: (value: V) => Rows<U>): RDD<[K, U]> {
    return this.rowwise("flatMapValues", f);
  }

  /**
   * Moves each pair to the partition of its key. Later work by key with the same partitioner needs no shuffle.
   *
   * @example
   * ```ts
   * await sc.range(0, 4).keyBy((n) => n).partitionBy(2).values().glom().collect(); // => [[0, 2], [1, 3]]
   * ```
   */
  partitionBy<K, V>(this: RDD<Pair<K, V>>, partitions: Partitions<NoInfer<K>>): RDD<[K, V]> {
    return this.transform("partitionBy", (call) =>
      core.partitionBy(call.origin, this.node, call.partitioning(partitions)),
    );
  }

  /**
   * Samples the pairs of each key at that key's fraction. Every key needs one.
   *
   * @example
   * ```ts
   * const pairs = sc.parallelize([["a", 1], ["b", 2]]);
   * await pairs.sampleByKey(false, new Map([["a", 1], ["b", 0]])).collect(); // => [["a", 1]]
   * ```
   */
  sampleByKey<K, V>(
    this: RDD<Pair<K, V>>,
    withReplacement: boolean,
    fractions: ReadonlyMap<NoInfer<K>, number>,
    seed?: number,
  ): RDD<[K, V]> {
    return this.transform("sampleByKey", (call) => {
      const draw = call.draw(withReplacement, seed);
      return core.sampleByKey(call.origin, this.node, draw, call.ship(fractionsOf(call, fractions, draw)));
    });
  }

  /**
   * Takes exactly `Math.ceil(count * fraction)` pairs of each key, at the cost of a job that counts them.
   *
   * @example
   * ```ts
   * await sc.range(0, 100).keyBy(() => "all").sampleByKeyExact(false, new Map([["all", 0.25]])).count(); // => 25
   * ```
   */
  sampleByKeyExact<K, V>(
    this: RDD<Pair<K, V>>,
    withReplacement: boolean,
    fractions: ReadonlyMap<NoInfer<K>, number>,
    seed?: number,
  ): RDD<[K, V]> {
    return this.transform("sampleByKeyExact", (call) => {
      const draw = call.draw(withReplacement, seed);
      const local = fractionsOf(call, fractions, draw);
      return core.sampleByKeyExact(call.origin, this.node, draw, { local, code: call.ship(local) });
    });
  }

  /**
   * The values of one key. If the partitioner is known, only that key's partition is computed.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["b", 2], ["a", 3]]).lookup("a"); // => [1, 3]
   * ```
   */
  lookup<K, V>(this: RDD<Pair<K, V>>, key: NoInfer<K>): Promise<V[]> {
    return this.act("lookup", (action, call) => core.lookup(action, copyValue(key), call.ship([key] as const)));
  }

  /**
   * How many pairs each key has. The map finds object keys by content.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["a", 2]]).countByKey(); // => new Map([["a", 2]])
   * ```
   */
  countByKey<K>(this: RDD<Pair<K, unknown>>): Promise<Map<K, number>> {
    return this.act("countByKey", (action) =>
      core.countKeys(action, core.reshape(action.origin, this.node, "countOnePerKey")),
    );
  }

  /**
   * The pairs as a map, with each key's last value. It finds object keys by content.
   *
   * @example
   * ```ts
   * (await sc.parallelize([[{ id: 1 }, "x"]]).collectAsMap()).get({ id: 1 }); // => "x"
   * ```
   */
  collectAsMap<K, V>(this: RDD<Pair<K, V>>): Promise<Map<K, V>> {
    return this.act("collectAsMap", (action) => core.collectMap(action));
  }
}

function fractionsOf(call: Call, fractions: ReadonlyMap<unknown, number>, draw: core.Draw): core.Fractions {
  call.expect(types.isMap(fractions), "the fractions", "a Map", fractions);
  return Array.from(fractions, ([key, fraction]) => [copyValue(key), call.fraction(fraction, draw)]);
}
