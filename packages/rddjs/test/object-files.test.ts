import { existsSync } from "node:fs";
import { join } from "node:path";
import { registerClass } from "rddjs";
import { expect, test } from "vitest";
import { contextFor, failureOf, temporaryFolder } from "./harness";

test("rows come back with their types, and a class needs a name", async () => {
  class Money {
    constructor(public cents) {}
  }
  const sc = contextFor({ maxTaskFailures: 1 });
  const path = join(temporaryFolder(), "out");
  const rows = sc.range(0, 9000, 1, 2).map((i) => ({ price: new Money(BigInt(i)), at: new Date(i) }));

  const refusal = await failureOf(rows.saveAsObjectFile(path));
  expect(refusal.cause.message).toMatch(/row\.price is a Money.*registerClass/);
  expect(existsSync(path)).toBe(false);

  registerClass(Money, { name: "Money" });
  await rows.saveAsObjectFile(path);
  const read = sc.objectFile<{ price: Money }>(path, 7);
  expect(await read.getNumPartitions()).toBeGreaterThanOrEqual(7);
  const back = await read.collect();
  expect(back.map(({ price }) => Number(price.cents))).toEqual(Array.from({ length: 9000 }, (_, i) => i));
  expect(back[5]).toStrictEqual({ price: new Money(5n), at: new Date(5) });
});
