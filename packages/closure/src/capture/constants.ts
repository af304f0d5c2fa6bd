// A captured integer is written into the code while it never changes. V8 then knows loop bounds and divisors, which
// takes a tenth off a loop over a vector. One that does change is bound as usual, so that its code stays warm.
import { keyOfLocation } from "../inspect/internals";
import type { Analysis } from "../syntax/analysis";
import type { CapturedVariable, Draft } from "./draft";

/** By a function's place and the variable's name: its only value so far, or undefined. */
const histories = new WeakMap<Analysis, Map<string, number | undefined>>();

function keyOf({ location }: Draft, { variable }: CapturedVariable): string {
  return `${keyOfLocation(location)}:${variable.name}`;
}

export function noteValue(draft: Draft, captured: CapturedVariable): void {
  const history = histories.get(draft.analysis) ?? new Map<string, number | undefined>();
  const [key, { value }] = [keyOf(draft, captured), captured];
  const isInteger = typeof value === "number" && Object.is(value | 0, value);
  history.set(key, isInteger && (!history.has(key) || history.get(key) === value) ? value : undefined);
  histories.set(draft.analysis, history);
}

/** Once it is known which variables are shared. */
export function markConstants(draft: Draft): void {
  for (const captured of draft.captured) {
    if (captured.binding.mode === "const")
      captured.binding.constant = histories.get(draft.analysis)?.get(keyOf(draft, captured));
  }
}
