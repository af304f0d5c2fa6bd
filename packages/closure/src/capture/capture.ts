import { serialize } from "node:v8";
import { ClosureError } from "../closure-error";
import { notePackagesOf } from "../modules/used-packages";
import type { Plan } from "../plan";
import { formatPath, Refusal } from "./path";
import { Walk } from "./walk";

/** The call that a value was passed to. */
export interface Origin {
  operation: string;
  /** "file:line:column" of the user's call. */
  site: string;
}

export interface Shipment {
  bytes: Uint8Array;
  /** The handles that the value reaches, for the caller to keep alive. */
  handles: object[];
}

const largeCapture = 1024 * 1024;
const warned = new Set<string>();

function describeCall({ operation, site }: Origin): string {
  return site === "" ? operation : `${operation} at ${site}`;
}

function warnOnce(code: string, origin: Origin, message: string): void {
  const key = `${code} ${origin.site}`;
  if (warned.has(key)) return;
  warned.add(key);
  process.emitWarning(`The function passed to ${describeCall(origin)} ${message}`, { type: "RDDWarning", code });
}

export function warnAbout(walk: Walk, size: number, origin: Origin): void {
  const assigned = walk.drafts
    .filter(({ provenance }) => provenance.author === "user")
    .flatMap(({ captured }) => captured)
    // Compilers' helpers replace themselves on their first call.
    .filter(({ variable, value }) => variable.losesAssignment && typeof value !== "function")
    .map(({ variable }) => variable.name);
  if (assigned.length > 0) {
    warnOnce(
      "RDDJS_CAPTURED_ASSIGNMENT",
      origin,
      `assigns to ${[...new Set(assigned)].join(", ")}. Each task changes its own copy, and the driver never sees ` +
        `the change. Use an accumulator, or an action such as reduce.`,
    );
  }
  if (size > largeCapture) {
    warnOnce(
      "RDDJS_LARGE_CAPTURE",
      origin,
      `captures ${(size / largeCapture).toFixed(1)} MB, which is copied for every task. ` +
        `Use broadcast to share one copy in each executor.`,
    );
  }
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
