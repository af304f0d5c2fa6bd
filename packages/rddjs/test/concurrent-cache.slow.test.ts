import { expect, test } from "vitest";
import { contextFor, tracedRange } from "./harness";

const slowly = (rdd) =>
  rdd.mapAsync(async (n) => {
    await new Promise((resolve) => setTimeout(resolve, 30));
    return n;
  });

test.each(["local[3]", "local-cluster[2,1]"])("under %s a cached partition is computed once", async (master) => {
  const sc = contextFor({ master });
  for (const partitions of [1, 5]) {
    const { rdd, computed } = tracedRange(sc, 10, partitions);
    const once = Array.from({ length: partitions }, (_, i) => i);

    const shared = slowly(rdd).cache();
    const results = await Promise.all([shared.count(), shared.collect(), shared.sum()]);
    expect(results).toEqual([10, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], 45]);
    expect(computed()).toEqual(once);

    const joined = slowly(rdd).cache();
    expect(
      await joined
        .keyBy((n) => n)
        .join(joined.keyBy((n) => n + 1))
        .count(),
    ).toBe(9);
    expect(computed()).toEqual(once);

    const squared = slowly(rdd).cache();
    expect(await squared.cartesian(squared).count()).toBe(100);
    expect(computed()).toEqual(once);
  }
});

test("an action that waits for a cached partition goes on when the other one is cancelled", async () => {
  const sc = contextFor();
  const shared = slowly(sc.range(0, 10, 1, 1)).cache();
  const controller = new AbortController();
  let stages = 0;
  sc.on("stageStart", () => ++stages === 2 && controller.abort(new Error("enough")));
  const cancelled = sc.withJob({ signal: controller.signal }, () => shared.count()).catch((error) => error.message);
  expect(await Promise.all([cancelled, shared.sum()])).toEqual(["enough", 45]);
});
