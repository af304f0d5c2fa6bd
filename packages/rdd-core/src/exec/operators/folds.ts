import { copyValue } from "@rddjs/codec/internal";
import { identity, makeFolder, type Fold, type Folder } from "@rddjs/shuffle/internal";
import { addToSketch, mergeSketches, newSketch, type Sketch } from "../../statistics/distinct-sketch";
import type { AggregationCode, AggregationKind, Merge } from "../../plan/operations";
import type { RowWatch } from "../row-failure";
import type { Task } from "../task";

const first: Merge = (kept) => kept;
const sum: Merge = (a, b) => (a as number) + (b as number);

function aggregationOf(kind: AggregationKind, shipped: AggregationCode | undefined): AggregationCode {
  if (kind === "user") return shipped as AggregationCode;
  if (kind === "first") return { mergeValue: first, mergeCombiners: first };
  if (kind === "sum") return { mergeValue: sum, mergeCombiners: sum };
  return {
    create: (value) => addToSketch(newSketch(), value, kind.sketchBits),
    mergeValue: (sketch, value) => addToSketch(sketch as Sketch, value, kind.sketchBits),
    mergeCombiners: (a, b) => mergeSketches(a as Sketch, b as Sketch, kind.sketchBits),
  };
}

/** How to fold rows that hold values, or that hold the combiners which the map side made of them. */
export function foldOf(
  kind: AggregationKind,
  shipped: AggregationCode | undefined,
  input: "values" | "combiners",
  watch: RowWatch,
): Fold {
  const onError: Fold["onError"] = (error, key, value, index) => watch.note(error, [key, value], index);
  const { create = identity, zero, mergeValue, mergeCombiners } = aggregationOf(kind, shipped);
  if (input === "combiners") return { create: identity, merge: mergeCombiners, onError };
  return {
    create: zero === undefined ? create : (value) => mergeValue(copyValue(zero[0]), value),
    merge: mergeValue,
    onError,
  };
}

export function folderOf(fold: Fold, { compiler }: Task): Folder {
  return makeFolder(fold, (template) => compiler.specialize(template, fold.merge));
}
