// Cleaning up when the program ends without `stop()`. One set of listeners serves every context.
import { clearInterval, setInterval } from "./real-time";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const cleanUps = new Set<() => void>();
const idleCallbacks = new Set<() => void>();
let busyContexts = 0;

function cleanUpAll(): void {
  // In order, so that executors are dead before a save removes what they were writing.
  for (const cleanUp of [...cleanUps]) cleanUp();
}

function tellIdle(): void {
  for (const callback of [...idleCallbacks]) callback();
}

function register(
  set: Set<() => void>,
  event: "exit" | "beforeExit",
  listener: () => void,
  entry: () => void,
): () => void {
  if (set.size === 0) process.on(event, listener);
  set.add(entry);
  return () => {
    if (set.delete(entry) && set.size === 0) process.off(event, listener);
  };
}

/** `cleanUp` must be synchronous. Returns the way to withdraw it. */
export function atExit(cleanUp: () => void): () => void {
  return register(cleanUps, "exit", cleanUpAll, cleanUp);
}

/** Calls back when the program has nothing left to do. Returns the way to withdraw that. */
export function whenProgramIsIdle(callback: () => void): () => void {
  return register(idleCallbacks, "beforeExit", tellIdle, callback);
}

function onSignal(signal: NodeJS.Signals): void {
  // Out of the way first: libraries such as signal-exit end the process only when theirs is the last listener.
  process.off(signal, onSignal);
  // A program that handles the signal itself decides whether it ends.
  if (process.listenerCount(signal) > 0) return;
  cleanUpAll();
  process.kill(process.pid, signal);
}

/**
 * Keeps the program alive, and cleans up before a signal ends it, until the returned function is called.
 * It is only for while actions run: with a listener, Ctrl-C cannot stop a loop in the user's own code.
 */
export function holdProcess(): () => void {
  if (busyContexts++ === 0) for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  const keepAlive = setInterval(() => undefined, 2 ** 30);
  return () => {
    clearInterval(keepAlive);
    if (--busyContexts === 0) for (const signal of SIGNALS) process.off(signal, onSignal);
  };
}
