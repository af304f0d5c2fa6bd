// A guess at how many bytes an RDD has, good only for telling which of two is far the smaller.
import { fileTraitsOf } from "@rddjs/codec/internal";
import type { ResolvedNode } from "../plan/node";
import { parentsFirst } from "../plan/traversal";

const BYTES_PER_NUMBER = 16;
const UNKNOWN_SPLIT_BYTES = 32 * 2 ** 20;
/** What a filter or a reduction is taken to leave. */
const SELECTIVITY = 0.25;

const estimates = new WeakMap<ResolvedNode, number>();

function estimateOne({ op, layout, inputs }: ResolvedNode): number {
  const sizes = inputs.map((input) => estimates.get(input)!);
  const sum = sizes.reduce((a, b) => a + b, 0);
  switch (op.kind) {
    case "range":
      return op.length * BYTES_PER_NUMBER;
    case "parallelize":
      return layout.splits!.reduce((total, { encoded }) => total + encoded.length, 0);
    case "scan": {
      const files = fileTraitsOf(op.driver.source);
      return layout.splits!.reduce((total, { listed }) => total + (files?.bytesOf(listed) ?? UNKNOWN_SPLIT_BYTES), 0);
    }
    case "rowwise":
      return op.shape === "filter" ? sum * SELECTIVITY : sum;
    case "combine":
      return sum * SELECTIVITY;
    case "sample":
      return sum * op.fraction;
    case "join":
      return Math.max(...sizes);
    default:
      return inputs.length === 0 ? layout.partitions * UNKNOWN_SPLIT_BYTES : sum;
  }
}

export function estimateBytes(root: ResolvedNode): number {
  for (const node of parentsFirst(root, (next) => (estimates.has(next) ? [] : next.inputs)))
    if (!estimates.has(node)) estimates.set(node, estimateOne(node));
  return estimates.get(root)!;
}
