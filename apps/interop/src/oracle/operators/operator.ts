import { HashPartitioner, type Partitioner } from "rddjs";
import type { Draw } from "../draw";
import { compareTexts, DigestPartitioner } from "../functions";
import type { Pairs, Rows, Shape, Step } from "../program";
import { hashesAsOnJvm, hasNaturalOrder, isPair, type PairType, type RowType } from "../row-types";

/** A step that is already in the program. */
export interface Input extends Shape {
  readonly index: number;
}

export interface Planning {
  readonly draw: Draw;
  /** Finds or adds a step whose rows have this type. */
  readonly another: (type: RowType) => Input;
  /** The same, for pairs with this type of key and any values. */
  readonly anotherKeyedBy: (key: RowType) => Input;
}

export interface StepPlan<In = Rows> extends Pick<Step, "shape" | "dead" | "sortKey"> {
  readonly args?: Step["args"];
  readonly others?: readonly Input[];
  readonly run: (input: In, others: In[]) => Rows;
}

/** Draws the arguments of one call, or gives `undefined` if the result on this input would not be determined. */
export type Operator = (input: Input, planning: Planning) => StepPlan | undefined;

export type PairInput = Input & { readonly type: PairType };

export function onPairs(plan: (input: PairInput, planning: Planning) => StepPlan<Pairs> | undefined): Operator {
  return (input, planning) =>
    isPair(input.type) ? (plan(input as PairInput, planning) as StepPlan | undefined) : undefined;
}

/** The `partitions` argument of a shuffle. It is absent when the default partitioner decides. */
export interface Target {
  readonly count: number;
  readonly as: "count" | "hash" | "custom";
}

export function drawPartitioner(draw: Draw): Target {
  return { count: draw.partitionCount(), as: draw.pick(["hash", "hash", "custom"] as const) };
}

export function drawTarget(draw: Draw): Target | undefined {
  if (draw.chance(55)) return undefined;
  return draw.chance(50) ? { count: draw.partitionCount(), as: "count" } : drawPartitioner(draw);
}

export function partitionsOf(target: Target): number | Partitioner;
export function partitionsOf(target: Target | undefined): number | Partitioner | undefined;
export function partitionsOf(target: Target | undefined): number | Partitioner | undefined {
  if (target === undefined || target.as === "count") return target?.count;
  return target.as === "hash" ? new HashPartitioner(target.count) : new DigestPartitioner(target.count);
}

/** What is determined after `inputs` are shuffled by a key of type `key`. */
export function shuffled(
  inputs: readonly Shape[],
  key: RowType,
  target: Target | undefined,
): Pick<Shape, "layout" | "placement" | "order"> {
  const layout = target !== undefined || inputs.every((input) => input.layout);
  const placesAlike = hashesAsOnJvm(key) || target?.as === "custom" || target?.count === 1;
  return { layout, placement: layout && placesAlike, order: false };
}

/** Whether to pass an ordering, which values without a natural order need. */
export function drawByText(draw: Draw, type: RowType): boolean {
  return !hasNaturalOrder(type) || draw.chance(25);
}

export function orderingOf(byText: boolean): typeof compareTexts | undefined {
  return byText ? compareTexts : undefined;
}
