import fc from "fast-check";

const isSlow = process.env.MODE === "slow";
const isFull = isSlow && process.env.RDDJS_FULL === "1";

/** Picks by how the spec was run: `test`, `test:slow`, or `test:slow` with RDDJS_FULL=1. */
export function byEffort<T>(quick: T, slow: T, full: T): T {
  return isFull ? full : isSlow ? slow : quick;
}

export const seed = Number(process.env.RDDJS_SEED ?? byEffort(1, 2, 3));

/** The parameters of a property that takes `quick` cases in a quick run. */
function cases(quick: number) {
  return {
    numRuns: quick * byEffort(1, 3, 50),
    seed,
    // Shrinking ends before the test times out, so that the counterexample is still shown.
    interruptAfterTimeLimit: isSlow ? 3_500_000 : 50_000,
    markInterruptAsFailure: true,
  };
}

export function forAll<T>(inputs: fc.Arbitrary<T>, quick: number, law: (input: T) => unknown): void {
  fc.assert(
    fc.property(inputs, (input) => void law(input)),
    cases(quick),
  );
}

export function forAllAsync<T>(inputs: fc.Arbitrary<T>, quick: number, law: (input: T) => Promise<void>) {
  return fc.assert(fc.asyncProperty(inputs, law), cases(quick));
}
