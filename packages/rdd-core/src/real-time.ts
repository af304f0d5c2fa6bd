// The engine's clock and timers, bound at load so that a test's fake timers cannot stall an inline executor.
import { performance } from "node:perf_hooks";
import * as timers from "node:timers";

export const { setTimeout, clearTimeout, setInterval, clearInterval, setImmediate } = timers;

export const nextTick = process.nextTick.bind(process);

/** Milliseconds since the process started. */
export const now = performance.now.bind(performance);

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
