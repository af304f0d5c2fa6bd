import { warnOnce } from "@rddjs/codec/internal";
import { keyMismatch, mergeKeyTypes, type KeyTypes } from "../key-types";
import type { RddIdentity } from "../plan/node";
import type { StagePlan } from "./stage-plan";

const seen = new WeakMap<RddIdentity, KeyTypes[]>();

/** Adds what one task recorded. */
export function noteKeyTypes({ steps }: StagePlan, byRdd: ReadonlyMap<number, readonly KeyTypes[]>): void {
  for (const { node } of byRdd.size === 0 ? [] : steps) {
    const { rdd } = node;
    const sides = byRdd.get(rdd.id);
    if (sides === undefined) continue;
    if (!seen.has(rdd)) seen.set(rdd, []);
    mergeKeyTypes(seen.get(rdd)!, sides);
  }
}

/** For the end of a stage, when the types of all its partitions are known. */
export function warnOfKeyTypes({ steps }: StagePlan): void {
  for (const { node } of steps) {
    const { rdd } = node;
    const mismatch = seen.has(rdd) && keyMismatch(seen.get(rdd)!);
    if (!mismatch) continue;
    const { operation, site } = rdd.origin;
    const { part, left, right } = mismatch;
    warnOnce(
      "RDDJS_KEY_TYPES",
      site,
      `${operation} at ${site} has ${left} as ${part === "" ? "keys" : `key${part}`} on one side and ${right} on ` +
        `the other. Keys of different types never match: 7, 7n and "7" are three keys. ` +
        `Convert one side first, as with Number, BigInt or String in a map.`,
    );
  }
}
