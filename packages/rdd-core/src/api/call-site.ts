import { withoutInlineSource } from "@rddjs/codec/internal";
import { sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Origin } from "../plan/node";

/** Enough to get past this package's own frames. */
const FRAMES = 7;

/** Names an operation and the line of the user's code that called it. Frames in the folder `wrapper` are skipped too. */
export function originOf(operation: string, wrapper = __dirname): Origin {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = FRAMES;
  // Read at once: until then the trace holds its frames' RDDs, and so their whole lineage.
  const { stack } = new Error();
  Error.stackTraceLimit = limit;
  for (const line of String(stack).split("\n")) {
    const site = /^\s*at (?:.*? \()?(.+:\d+:\d+)\)?$/.exec(line)?.[1];
    if (site === undefined || [__dirname, wrapper].some((folder) => site.includes(folder + sep))) continue;
    return { operation, site: /^file:\/\/\//.test(site) ? fileURLToPath(site) : withoutInlineSource(site) };
  }
  return { operation, site: "an unknown place" };
}
