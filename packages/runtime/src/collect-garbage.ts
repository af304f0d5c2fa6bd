import { getHeapStatistics, setFlagsFromString } from "node:v8";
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

/** A collection is repeated only once this much more has been allocated, in case all of it is live. */
const MIN_GROWTH_BYTES = 16 * 2 ** 20;

/** Gives a function that collects if the process has outgrown `totalBytes`. */
export function collectorAbove(totalBytes: number): () => void {
  const allocated = (): number => {
    const { used_heap_size: heap, external_memory: external } = getHeapStatistics();
    return heap + external;
  };
  let lowest = Infinity;
  return () => {
    const now = allocated();
    lowest = Math.min(lowest, now);
    if (now - lowest < MIN_GROWTH_BYTES || process.memoryUsage.rss() < totalBytes) return;
    collectGarbage();
    lowest = Infinity;
  };
}
