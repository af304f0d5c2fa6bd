// Checks of the arguments that only one or two methods take.
import { checkOptions, copyValue } from "@rddjs/codec/internal";
import { types } from "node:util";
import { MIN_RELATIVE_SD, sketchBitsFor } from "../statistics/distinct-sketch";
import type { Deadline } from "../actions/approximating";
import type { Draw, Fractions } from "../plan/operations";
import type { Checks } from "./checks";

const MAX_FRACTIONS = 10_000;
const MAX_TIMEOUT_MS = 2 ** 31 - 1;
const MAX_BUCKETS = 10_000_000;

export function fractionsOf(call: Checks, fractions: ReadonlyMap<unknown, number>, draw: Draw): Fractions {
  call.expect(types.isMap(fractions), "the fractions", "a Map", fractions);
  return Array.from(fractions, ([key, fraction]) => [copyValue(key), call.fraction(fraction, draw)]);
}

export function sketchBitsOf(call: Checks, relativeSD: number): number {
  const wanted = `at least ${MIN_RELATIVE_SD} (distinct and count are exact)`;
  call.expect(typeof relativeSD === "number" && relativeSD >= MIN_RELATIVE_SD, "relativeSD", wanted, relativeSD);
  return sketchBitsFor(relativeSD);
}

export function weightsOf(call: Checks, weights: readonly number[]): readonly number[] {
  const areWeights =
    Array.isArray(weights) && weights.every((weight: number) => Number.isFinite(weight) && weight >= 0);
  call.expect(
    areWeights && weights.some((weight: number) => weight > 0),
    "the weights",
    "numbers of at least 0, not all 0",
    weights,
  );
  return weights;
}

export function bucketsOf(call: Checks, buckets: number | readonly number[]): number | readonly number[] {
  if (Array.isArray(buckets))
    call.expect(areEdges(buckets), "the edges", "two or more numbers in ascending order", buckets);
  else
    call.expect(call.integer(buckets, "the count", 1) <= MAX_BUCKETS, "the count", `at most ${MAX_BUCKETS}`, buckets);
  return buckets;
}

/** As in Spark, the last edge may be NaN, which makes the last bucket take NaN and have no end. */
function areEdges(edges: readonly unknown[]): boolean {
  const numbers = edges.filter((edge) => typeof edge === "number");
  const ordered = Number.isNaN(numbers.at(-1)) ? numbers.slice(0, -1) : numbers;
  return (
    edges.length >= 2 &&
    numbers.length === edges.length &&
    ordered.every((edge, i) => edge >= ordered[Math.max(0, i - 1)])
  );
}

function shareOf(call: Checks, value: unknown, name: string): number {
  call.expect(typeof value === "number" && value >= 0 && value <= 1, name, "a number from 0 to 1", value);
  return value as number;
}

export function quantileArguments(
  call: Checks,
  fractions: readonly number[],
  options: { relativeError?: number } | undefined,
): [fractions: number[], relativeError: number] {
  const wanted = `an array of up to ${MAX_FRACTIONS} numbers from 0 to 1, such as [0.5, 0.99]`;
  call.expect(Array.isArray(fractions) && fractions.length <= MAX_FRACTIONS, "the fractions", wanted, fractions);
  checkOptions(call.origin.operation, options, ["relativeError"]);
  const checked = Array.from(fractions, (fraction) => shareOf(call, fraction, "a fraction"));
  return [checked, shareOf(call, options?.relativeError ?? 0, "relativeError") + 0];
}

export function deadlineOf(call: Checks, timeoutMs: number, confidence: number): Deadline {
  call.expect(typeof timeoutMs === "number" && timeoutMs >= 0, "the timeout", "at least 0 milliseconds", timeoutMs);
  return { timeoutMs: Math.min(timeoutMs, MAX_TIMEOUT_MS), confidence: shareOf(call, confidence, "the confidence") };
}
