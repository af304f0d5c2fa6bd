// How hard the tests try. `npm test` is quick, `.ci/run` adds the slow tests, and `.ci/run --full` goes deep.

export const isFull = process.env.RDDJS_FULL === "1";
export const isSlow = process.env.MODE === "slow";

export function byEffort<T>(quick: T, slow: T, full: T): T {
  return isFull ? full : isSlow ? slow : quick;
}

/** Fixed, so that a failure repeats. A full run draws a fresh one, and prints it. */
export const seed = Number(process.env.RDDJS_SEED ?? byEffort(1, 2, 3));

/** The parameters of a property that tries this many cases in a quick run. */
export function cases(quick: number): { seed: number; numRuns: number } {
  return { seed, numRuns: isFull ? 50 * quick : quick };
}
