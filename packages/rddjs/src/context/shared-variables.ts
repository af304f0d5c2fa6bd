import type { Accumulator, Broadcast } from "@rddjs/broadcast-accumulators";
import {
  DriverAccumulator,
  DriverBroadcast,
  type MonoidLike,
  type PayloadFile,
} from "@rddjs/broadcast-accumulators/internal";
import { createPayloadFile } from "@rddjs/runtime/internal";
import type { Monoid } from "fp-ts/lib/Monoid.js";
import type { Call } from "../call";
import { CustomSources } from "./custom";

/** Broadcasts and accumulators. */
export abstract class SharedVariables extends CustomSources {
  /**
   * Copies a value now, to be sent to each executor once rather than with every task.
   *
   * @example
   * ```ts
   * const rates = sc.broadcast({ EUR: 2 });
   * await sc.parallelize([5]).map((amount) => amount * rates.value.EUR).collect(); // => [10]
   * ```
   */
  broadcast<T>(value: T): Broadcast<T> {
    const call = this.source("broadcast");
    const createFile = (): PayloadFile => createPayloadFile(this.engine.settings.localDir);
    return new DriverBroadcast(value, call.origin.site, (held) => call.ship(held), createFile);
  }

  /**
   * A sum of safe integers.
   *
   * @example
   * ```ts
   * const rows = sc.longAccumulator("rows");
   * await sc.range(0, 5).foreach(() => rows.add(1));
   * rows.value; // => 5
   * ```
   */
  longAccumulator(name?: string): Accumulator<number> {
    return new DriverAccumulator("long", nameOf(this.source("longAccumulator"), name));
  }

  /**
   * A sum of numbers.
   *
   * @example
   * ```ts
   * const total = sc.doubleAccumulator();
   * await sc.parallelize([0.5, 2]).foreach((n) => total.add(n));
   * total.value; // => 2.5
   * ```
   */
  doubleAccumulator(name?: string): Accumulator<number> {
    return new DriverAccumulator("double", nameOf(this.source("doubleAccumulator"), name));
  }

  /**
   * An array of whatever is added, in the order of the partitions.
   *
   * @example
   * ```ts
   * const odd = sc.collectionAccumulator<number>();
   * await sc.range(0, 5).foreach((n) => n % 2 === 1 && odd.add(n));
   * odd.value; // => [1, 3]
   * ```
   */
  collectionAccumulator<T>(name?: string): Accumulator<T, T[]> {
    return new DriverAccumulator("collection", nameOf(this.source("collectionAccumulator"), name));
  }

  /**
   * A total under any fp-ts `Monoid`, whose `concat` may mutate its first argument.
   *
   * @example
   * ```ts
   * const longest = sc.accumulator({ empty: 0, concat: (a: number, b: number) => Math.max(a, b) });
   * await sc.parallelize(["fig", "kiwi"]).foreach((word) => longest.add(word.length));
   * longest.value; // => 4
   * ```
   */
  accumulator<T>(monoid: Monoid<T>, name?: string): Accumulator<T> {
    const call = this.source("accumulator");
    call.expect(
      typeof monoid?.concat === "function" && "empty" in monoid,
      "the first argument",
      "a Monoid, as { empty, concat }",
      monoid,
    );
    return new DriverAccumulator(
      { monoid: monoid as MonoidLike<unknown>, ship: (held) => call.ship(held) },
      nameOf(call, name),
    );
  }
}

function nameOf(call: Call, name: string | undefined): string | undefined {
  call.expect(name === undefined || typeof name === "string", "the name", "a string", name);
  return name;
}
