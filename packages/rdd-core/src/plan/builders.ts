// Logical nodes that take some work to build, or that several operators are composed of.
import { ByteWriter } from "@rddjs/codec/internal";
import { batchesOf, writeFrame } from "@rddjs/storage/internal";
import { sliceStart } from "../slices";
import {
  logicalNode,
  newIdentity,
  resolvedNode,
  type LogicalNode,
  type Origin,
  type Placement,
  type PlanNode,
  type ResolvedNode,
} from "./node";
import type { AggregationCode, AggregationKind, Draw, Reshape, RowFunction, RowShape } from "./operations";
import type { Shipped } from "./shipped";

const SLICE_BATCHES = { rows: 4096, bytes: 2 ** 20 };

/** Encodes the rows now, which is the copy that later changes to them cannot reach. */
export function parallelize(origin: Origin, rows: readonly unknown[], partitions: number): LogicalNode {
  const out = new ByteWriter();
  const slices = Array.from({ length: partitions }, (_, i) => {
    const slice = rows.slice(sliceStart(i, rows.length, partitions), sliceStart(i + 1, rows.length, partitions));
    out.length = 0;
    for (const batch of batchesOf(slice, SLICE_BATCHES, SLICE_BATCHES.rows)) writeFrame(out, batch.arrays());
    return new Uint8Array(out.written());
  });
  return logicalNode(origin, { kind: "parallelize", driver: { slices } }, []);
}

export function range(origin: Origin, start: number, end: number, step: number, partitions: number): LogicalNode {
  const span = BigInt(Math.sign(step)) * (BigInt(end) - BigInt(start));
  const stride = BigInt(Math.abs(step));
  const length = span <= 0n ? 0 : Number((span + stride - 1n) / stride);
  return logicalNode(origin, { kind: "range", start, step, length, partitions }, []);
}

/** map, filter, flatMap and the like. */
export function rowwise(origin: Origin, input: PlanNode, shape: RowShape, fn?: Shipped<RowFunction>): LogicalNode {
  return logicalNode(origin, { kind: "rowwise", shape, code: { fn } }, [input]);
}

export function reshape(origin: Origin, input: PlanNode, name: Reshape): LogicalNode {
  return logicalNode(origin, { kind: "reshape", name }, [input]);
}

/** reduceByKey, foldByKey, aggregateByKey and combineByKey, with the user's code or a built-in aggregation. */
export function combineByKey(
  origin: Origin,
  input: PlanNode,
  how: Shipped<AggregationCode> | Exclude<AggregationKind, "user">,
  placement?: Placement,
): LogicalNode {
  const isShipped = typeof how === "object" && "portable" in how;
  const aggregation = isShipped ? "user" : how;
  const code = { aggregation: isShipped ? how : undefined };
  return logicalNode(origin, { kind: "combine", aggregation, input: "values", code }, [input], placement);
}

/** The same rows under an identity of their own, which can have another storage level. */
export function alias(origin: Origin, input: ResolvedNode): ResolvedNode {
  return resolvedNode(newIdentity(origin), { kind: "sideBySide" }, [input], { partitions: input.layout.partitions });
}

/** A node for each weight. All replay the same draws, and each keeps the rows whose draw falls in its own interval. */
export function randomSplit(origin: Origin, input: PlanNode, weights: readonly number[], draw: Draw): LogicalNode[] {
  let sum = 0;
  const edges = [0, ...weights.map((weight) => (sum += weight))].map((edge) => edge / sum);
  return weights.map((_, i) =>
    logicalNode(origin, { kind: "randomSplit", ...draw, low: edges[i], high: edges[i + 1] }, [input]),
  );
}
