import type { Draw } from "../draw";
import type { Action, Shape } from "../program";

/** Draws the arguments of one action, or gives `undefined` if it does not apply to this input. */
export type ActionPlanner = (
  input: Shape,
  draw: Draw,
) => (Pick<Action, "view" | "run"> & Partial<Pick<Action, "args">>) | undefined;

/** A timeout within which every task ends, so that an estimate is the exact answer. */
export const NO_DEADLINE = 600_000;
