import { warnOnce } from "@rddjs/codec/internal";
import { keyMismatch, mergeKeyTypes, type KeyTypes, type RddNode } from "@rddjs/rdd-core/internal";
import type { Stage } from "./stages";

const seen = new WeakMap<RddNode, KeyTypes[]>();

/** Adds what one task recorded. */
export function noteKeyTypes({ plan }: Stage, byRdd: ReadonlyMap<number, readonly KeyTypes[]>): void {
  for (const node of byRdd.size === 0 ? [] : plan.nodes) {
    const sides = byRdd.get(node.id);
    if (sides === undefined) continue;
    if (!seen.has(node)) seen.set(node, []);
    mergeKeyTypes(seen.get(node)!, sides);
  }
}

/** For the end of a stage, when the types of all its partitions are known. */
export function warnOfKeyTypes({ plan }: Stage): void {
  for (const node of plan.nodes) {
    const mismatch = seen.has(node) && keyMismatch(seen.get(node)!);
    if (!mismatch) continue;
    const { operation, site } = node.origin;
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
