// Narrow dependencies: which partitions of its inputs each partition of a step reads.
import { lastIndexAtMost } from "@rddjs/codec/internal";
import { indexesUpTo, sliceStart } from "../slices";
import type { Arguments, PhysicalKind } from "./operations";

export type Read = readonly [input: number, partition: number];

/** As much of a step as decides what it reads. */
export interface StepShape {
  readonly op: Arguments<PhysicalKind>;
  readonly partitions: number;
  readonly inputs: readonly { readonly partitions: number }[];
}

const CONCATENATIONS = ["sideBySide", "append", "select", "coalesce"] as const;

/** Steps that compute nothing: each of their partitions is the partitions that it reads, end to end. */
export type Concatenation = (typeof CONCATENATIONS)[number];

export function isConcatenation(kind: PhysicalKind): kind is Concatenation {
  return CONCATENATIONS.includes(kind as Concatenation);
}

export function readsOf({ op, partitions, inputs }: StepShape, partition: number): Read[] {
  switch (op.kind) {
    case "append": {
      const input = lastIndexAtMost(op.starts, partition);
      return [[input, partition - op.starts[input]]];
    }
    case "select":
      return [[0, op.kept[partition]]];
    case "coalesce": {
      const startOf = (index: number): number => sliceStart(index, inputs[0].partitions, partitions);
      return indexesUpTo(startOf(partition + 1), startOf(partition)).map((index) => [0, index]);
    }
    case "broadcastJoin":
      return [
        [0, partition],
        [1, 0],
      ];
    case "cartesian":
      return [
        [0, Math.floor(partition / inputs[1].partitions)],
        [1, partition % inputs[1].partitions],
      ];
    default:
      return inputs.map((_, input) => [input, partition]);
  }
}
