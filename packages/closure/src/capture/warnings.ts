import { warnOnce } from "@rddjs/codec/internal";
import { describeCall, type Origin } from "./origin";
import type { Walk } from "./walk";

const LARGE_CAPTURE = 1024 * 1024;

function warn(code: string, origin: Origin, message: string): void {
  warnOnce(code, origin.site, `The function passed to ${describeCall(origin)} ${message}`);
}

export function warnAbout(walk: Walk, size: number, origin: Origin): void {
  const assigned = walk.drafts
    .filter(({ provenance }) => provenance.author === "user")
    .flatMap(({ captured }) => captured)
    // Compilers' helpers replace themselves on their first call.
    .filter(({ variable, value }) => variable.losesAssignment && typeof value !== "function")
    .map(({ variable }) => variable.name);
  if (assigned.length > 0) {
    warn(
      "RDDJS_CAPTURED_ASSIGNMENT",
      origin,
      `assigns to ${[...new Set(assigned)].join(", ")}. Each task changes its own copy, and the driver never sees ` +
        `the change. Use an accumulator, or an action such as reduce.`,
    );
  }
  if (size > LARGE_CAPTURE) {
    warn(
      "RDDJS_LARGE_CAPTURE",
      origin,
      `captures ${(size / LARGE_CAPTURE).toFixed(1)} MB, which is copied for every task. ` +
        `Use broadcast to share one copy in each executor.`,
    );
  }
}
