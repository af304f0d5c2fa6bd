import type { OutputFormat } from "@rddjs/rdd-core";
import * as core from "@rddjs/rdd-core/internal";
import { originOf } from "../call-site";
import type { Ordering } from "../types";
import type { RDD } from "./rdd";
import { PartitionTransformations } from "./partitions";

/** The actions that bring rows to the driver, or send them elsewhere. */
export abstract class RowActions<T> extends PartitionTransformations<T> {
  /**
   * All the rows, in order. They must fit in `maxResultSize`.
   *
   * @example
   * ```ts
   * await sc.range(0, 3).collect(); // => [0, 1, 2]
   * ```
   */
  collect(): Promise<T[]> {
    return this.act("collect", core.collect);
  }

  /**
   * Streams the rows to the driver a partition at a time, so there can be any number of them.
   *
   * @example
   * ```ts
   * for await (const row of sc.range(0, 3).toLocalIterator()) console.log(row);
   * ```
   */
  toLocalIterator(): AsyncIterableIterator<T> {
    return this.context.engine.streamRows(originOf("toLocalIterator"), this.node) as AsyncIterableIterator<T>;
  }

  /**
   * The same as {@link toLocalIterator}.
   *
   * @example
   * ```ts
   * for await (const row of sc.range(0, 3)) console.log(row);
   * ```
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return this.toLocalIterator();
  }

  /**
   * The first `count` rows. It computes little more than it needs.
   *
   * @example
   * ```ts
   * await sc.range(0, 1e15).take(2); // => [0, 1]
   * ```
   */
  take(count: number): Promise<T[]> {
    return this.act("take", (action, call) => core.take(action, call.integer(count, "the count", 0)));
  }

  /**
   * The first row. It rejects if there is none.
   *
   * @example
   * ```ts
   * await sc.range(5, 9).first(); // => 5
   * ```
   */
  first(): Promise<T> {
    return this.act("first", (action) => only(action, core.take(action, 1)));
  }

  /**
   * Whether there are no rows.
   *
   * @example
   * ```ts
   * await sc.range(0, 0).isEmpty(); // => true
   * ```
   */
  isEmpty(): Promise<boolean> {
    return this.act("isEmpty", core.isEmpty);
  }

  /**
   * The `count` greatest rows, greatest first. Of equal rows, the earlier comes first.
   *
   * @example
   * ```ts
   * await sc.parallelize([3, 10, 1]).top(2); // => [10, 3]
   * ```
   */
  top(count: number, ordering?: Ordering<T>): Promise<T[]> {
    return this.act("top", (action, call) =>
      core.takeOrdered(action, call.integer(count, "the count", 0), call.order(ordering, true)),
    );
  }

  /**
   * The `count` least rows, least first. Of equal rows, the earlier comes first.
   *
   * @example
   * ```ts
   * await sc.parallelize([3, 10, 1]).takeOrdered(2); // => [1, 3]
   * ```
   */
  takeOrdered(count: number, ordering?: Ordering<T>): Promise<T[]> {
    return this.act("takeOrdered", (action, call) =>
      core.takeOrdered(action, call.integer(count, "the count", 0), call.order(ordering, false)),
    );
  }

  /**
   * The least row. It rejects if there is none.
   *
   * @example
   * ```ts
   * await sc.parallelize(["pear", "fig"]).min(); // => "fig"
   * ```
   */
  min(ordering?: Ordering<T>): Promise<T> {
    return this.act("min", (action, call) => only(action, core.takeOrdered(action, 1, call.order(ordering, false))));
  }

  /**
   * The greatest row. It rejects if there is none.
   *
   * @example
   * ```ts
   * await sc.parallelize([{ age: 3 }, { age: 7 }]).max(orderBy((pet) => pet.age)); // => { age: 7 }
   * ```
   */
  max(ordering?: Ordering<T>): Promise<T> {
    return this.act("max", (action, call) => only(action, core.takeOrdered(action, 1, call.order(ordering, true))));
  }

  /**
   * Exactly `count` random rows, in random order. Without replacement, all the rows if there are fewer.
   *
   * @example
   * ```ts
   * (await sc.range(0, 1000).takeSample(false, 5, 42)).length; // => 5
   * ```
   */
  takeSample(withReplacement: boolean, count: number, seed?: number): Promise<T[]> {
    return this.act("takeSample", (action, call) => {
      call.expect(
        !withReplacement || count <= core.MAX_ARRAY_LENGTH,
        "the count",
        `at most ${core.MAX_ARRAY_LENGTH}`,
        count,
      );
      return core.takeSample(action, call.draw(withReplacement, seed), call.integer(count, "the count", 0));
    });
  }

  /**
   * Calls `f` for each row, in the executors, and awaits it if it is async. A task that is retried calls it again.
   *
   * @example
   * ```ts
   * await sc.range(0, 3).foreach((n) => console.log(n));
   * ```
   */
  foreach(f: (row: T) => unknown): Promise<void> {
    return this.act("foreach", (action, call) => core.foreach(action, call.ship(call.fn(f))));
  }

  /**
   * Calls `f` for each partition, in the executors, and awaits it if it is async. A task that is retried calls it
   * again.
   *
   * @example
   * ```ts
   * await sc.range(0, 4).foreachPartition((rows) => console.log([...rows]));
   * ```
   */
  foreachPartition(f: (rows: Iterable<T>) => unknown): Promise<void> {
    return this.act("foreachPartition", (action, call) => core.foreachPartition(action, call.ship(call.fn(f))));
  }

  /**
   * Writes the rows with a connector, or to a destination of your own.
   *
   * @example
   * ```ts
   * await sc.range(0, 3).write({
   *   async write(batches) {
   *     for await (const rows of batches) console.log(rows);
   *   },
   * });
   * ```
   */
  write<Row, Receipt>(this: RDD<Row>, format: OutputFormat<NoInfer<Row>, Receipt>): Promise<void> {
    return this.act("write", (action, call) => {
      call.hasMethods(format, "an OutputFormat", ["write"], ["commit", "abort"]);
      return core.writeFormat(action, format, call.shipMethod(format as OutputFormat<unknown, unknown>, "write"));
    });
  }
}

async function only(action: core.Action, found: Promise<unknown[]>): Promise<unknown> {
  const rows = await found;
  if (rows.length === 0) throw core.emptyRddError(action.origin);
  return rows[0];
}
