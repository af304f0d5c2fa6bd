import { serialize } from "node:v8";
import { ClosureError } from "../closure-error";
import { notePackagesOf } from "../modules/used-packages";
import type { Plan } from "../plan";
import { describeCall, type Origin } from "./origin";
import { formatPath, Refusal } from "./path";
import { Walk } from "./walk";

export interface Shipment {
  bytes: Uint8Array;
  /** The handles that the value reaches, for the caller to keep alive. */
  handles: object[];
}

/** Copies a value and all that it reaches, now. */
export function copy(value: unknown, origin: Origin): { bytes: Uint8Array; plan: Plan; walk: Walk } {
  const walk = new Walk(origin.site);
  try {
    const plan = walk.planFor(value);
    notePackagesOf(plan);
    return { bytes: serialize(plan), plan, walk };
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const subject = formatPath(thrown.path) || "it";
    const what = typeof value === "function" ? "function" : "value";
    const reason = thrown.reason.replace(/\.?$/, ".");
    throw new ClosureError(`The ${what} passed to ${describeCall(origin)} cannot be shipped: ${subject} ${reason}`);
  }
}
