import type { Arguments, PhysicalKind } from "../plan/operations";
import { isConcatenation } from "../plan/partition-reads";
import type { Step } from "../planner/stage-plan";
import { MAX_FUSED_OPERATORS } from "./fused-loop";
import { OPERATORS } from "./operator-table";

export function isRowwise(kind: PhysicalKind): boolean {
  return !isConcatenation(kind) && "rowwise" in OPERATORS[kind];
}

/** `keys` and `values` need no loop where pairs are in two columns already. */
export function columnTakenBy(op: Arguments<PhysicalKind>): number | undefined {
  if (op.kind !== "rowwise") return undefined;
  return op.shape === "keys" ? 0 : op.shape === "values" ? 1 : undefined;
}

/** The row-wise steps that run as one loop with the one at `last`, in order. A persisted step ends its own loop. */
export function fusedSteps(
  steps: readonly Pick<Step, "op" | "inputs">[],
  last: number,
  isPersisted: (step: number) => boolean,
): number[] {
  const fused = [last];
  while (fused.length < MAX_FUSED_OPERATORS) {
    const input = steps[fused[0]].inputs[0];
    if (!("step" in input) || !isRowwise(steps[input.step].op.kind) || isPersisted(input.step)) break;
    fused.unshift(input.step);
  }
  return fused;
}
