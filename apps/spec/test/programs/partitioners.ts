import fc from "fast-check";
import { HashPartitioner, type Partitioner } from "rddjs";
import { hashed, type Placement } from "../model/dataset";
import { digest } from "../model/values";
import { counts } from "./step";

/** A `partitions` argument, and what the model makes of it. */
export interface Target {
  readonly text: string;
  readonly argument: number | Partitioner;
  readonly placement: Placement;
}

function custom(name: string, count: number): Target {
  const argument = { numPartitions: count, getPartition: (key: unknown) => digest(key) % count };
  return { text: name, argument, placement: { id: name, count } };
}

export const targets: fc.Arbitrary<Target> = fc.oneof(
  counts.map((count) => ({ text: `${count}`, argument: count, placement: hashed(count) })),
  counts.map((count) => ({ text: `hash(${count})`, argument: new HashPartitioner(count), placement: hashed(count) })),
  fc.constantFrom(custom("custom(3)", 3), custom("another custom(3)", 3), custom("custom(2)", 2)),
);

export const optionalTargets = fc.option(targets, { nil: undefined, freq: 2 });
