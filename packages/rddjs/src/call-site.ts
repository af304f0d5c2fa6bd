import { withoutInlineSource } from "@rddjs/codec/internal";
import type { Origin } from "@rddjs/rdd-core/internal";
import { fileURLToPath } from "node:url";

/** Enough to get past this package's own frames. */
const FRAMES = 7;

/** Names an operation and the line of the user's code that called it. */
export function originOf(operation: string): Origin {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = FRAMES;
  // Read at once: until then the trace holds its frames' RDDs, and so their whole lineage.
  const { stack } = new Error();
  Error.stackTraceLimit = limit;
  for (const line of String(stack).split("\n")) {
    const site = /^\s*at (?:.*? \()?(.+:\d+:\d+)\)?$/.exec(line)?.[1];
    if (site === undefined || site.includes(__filename)) continue;
    return { operation, site: /^file:\/\/\//.test(site) ? fileURLToPath(site) : withoutInlineSource(site) };
  }
  return { operation, site: "an unknown place" };
}
