// Warnings that calls are being made a second time.
import { warnOnce } from "@rddjs/codec/internal";
import type { Origin, RddIdentity } from "../../plan/node";

/** By step and partition, the last action that computed it. */
const callers = new WeakMap<RddIdentity, Map<number, number>>();

export function warnOfRepeats({ operation, site }: Origin, why: string): void {
  warnOnce("RDDJS_CALLS_REPEATED", site, `${operation} at ${site} calls its function again for the same rows: ${why}`);
}

export function noteCaller(rdd: RddIdentity, partition: number, actionId: number): void {
  const byPartition = callers.get(rdd) ?? new Map<number, number>();
  callers.set(rdd, byPartition);
  if ((byPartition.get(partition) ?? actionId) !== actionId) {
    warnOfRepeats(
      rdd.origin,
      "each action computes its RDD anew. Call cache() on the result to keep it for this program, " +
        "or pass memo: { dir } to keep it for later runs too.",
    );
  }
  byPartition.set(partition, actionId);
}

export const OTHER_ROWS =
  "its rows came out differently when they were computed again, as with a clock or a random id. " +
  "Call cache() before it, or pass memo: { dir, key }.";
