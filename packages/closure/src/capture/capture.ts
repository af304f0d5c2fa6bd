import { serialize } from "node:v8";
import { ClosureError } from "../closure-error";
import type { Plan } from "../plan";
import { type Needs, needsOf } from "./needs";
import { describeCall, type Origin } from "./origin";
import { Walk } from "./walk";

export interface Shipment {
  bytes: Uint8Array;
  /** The handles that the value reaches, for the caller to keep alive. */
  handles: object[];
  needs?: Needs;
}

export interface Copy {
  bytes: Uint8Array;
  plan: Plan;
  walk: Walk;
  needs: Needs;
}

/** Copies a value and all that it reaches, now. The exports of the `preloaded` files go by reference. */
export function copy(value: unknown, origin: Origin, preloaded?: ReadonlySet<string>): Copy {
  const walk = new Walk(origin.site, preloaded);
  const plan = walk.planFor(value);
  if (plan !== undefined) return { bytes: serialize(plan), plan, walk, needs: needsOf(plan, walk.drafts) };
  const what = typeof value === "function" ? "function" : "value";
  const explanation = walk.offenders.explain(preloaded);
  throw new ClosureError(`The ${what} passed to ${describeCall(origin)} cannot be shipped${explanation}`);
}
