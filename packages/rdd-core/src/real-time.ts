// The engine's clock and timers, bound at load so that a test's fake timers cannot stall an inline executor.
import { performance } from "node:perf_hooks";
import * as timers from "node:timers";

export const { setTimeout, clearTimeout, setInterval, clearInterval, setImmediate } = timers;

export const nextTick: (callback: () => void) => void = process.nextTick.bind(process);

/** Milliseconds since the process started. */
export const now = performance.now.bind(performance);

/** Milliseconds for which the event loop has had nothing to do. Where that is not measured, all of them. */
export function idleTime(): number {
  return performance.nodeTiming?.idleTime || now();
}

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
