import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

let collect: (() => void) | undefined;

/** A full collection, now. It needs no flag on the command line, and leaves no global behind. */
export function collectGarbage(): void {
  if (collect === undefined && globalThis.gc === undefined) {
    setFlagsFromString("--expose-gc");
    collect = runInNewContext("gc") as () => void;
    setFlagsFromString("--no-expose-gc");
  }
  (collect ?? globalThis.gc)?.();
}
