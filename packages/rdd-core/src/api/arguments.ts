// Checks of the arguments that only one or two methods take.
import { copyValue } from "@rddjs/codec/internal";
import { types } from "node:util";
import { MIN_RELATIVE_SD, sketchBitsFor } from "../distinct-sketch";
import type { Draw, Fractions } from "../plan/operations";
import type { Checks } from "./checks";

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
