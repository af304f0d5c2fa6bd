import fc from "fast-check";

import { byEffort, seed } from "../../../scripts/effort.mts";

export { byEffort, seed };

/** The parameters of a property that takes `usual` cases in a slow run. */
function cases(usual: number) {
  return {
    numRuns: Math.ceil(usual * byEffort(0.25, 1, 25)),
    seed,
    // Shrinking ends before the test times out, so that the counterexample is still shown.
    interruptAfterTimeLimit: byEffort(50_000, 280_000, 1_700_000),
    markInterruptAsFailure: true,
  };
}

export function forAll<T>(inputs: fc.Arbitrary<T>, usual: number, law: (input: T) => unknown): void {
  fc.assert(
    fc.property(inputs, (input) => void law(input)),
    cases(usual),
  );
}

export function forAllAsync<T>(inputs: fc.Arbitrary<T>, usual: number, law: (input: T) => Promise<void>) {
  return fc.assert(fc.asyncProperty(inputs, law), cases(usual));
}
