// Rules for operations that need no shuffle.
import { RDDError } from "@rddjs/codec/internal";
import { MAX_PARTITIONS } from "../../partitioner";
import { newIdentity, resolvedNode, type LogicalNode, type RddIdentity, type ResolvedNode } from "../../plan/node";
import type { RowShape } from "../../plan/operations";
import { samePartitioning } from "../../plan/partitioning";
import { indexesUpTo } from "../../slices";
import { lineOffsets, scansBehind } from "../line-offsets";
import { evaluate, keyQuotas, partitionHeads, rowOffsets } from "../subplans";
import { withLayout, type Rule, type UnchangedKind } from "./rule";

function refuse({ rdd: { origin } }: LogicalNode, problem: string): never {
  throw new RDDError("INVALID_ARGUMENT", `${origin.operation} at ${origin.site}${problem}`);
}

/** Each partition comes from the same partition of the input, and its keys may change. */
export const oneToOne: Rule<UnchangedKind> = (node, inputs) =>
  withLayout(node, inputs, { partitions: inputs[0].layout.partitions });

/** The same, for an operation that leaves keys as they are, and so keeps the partitioner. */
export const keepingKeys: Rule<UnchangedKind> = (node, inputs) => {
  const { partitions, partitioning } = inputs[0].layout;
  return withLayout(node, inputs, { partitions, partitioning });
};

const KEY_KEEPING_SHAPES: readonly RowShape[] = ["filter", "mapValues", "flatMapValues"];

export const resolveRowwise: Rule<"rowwise"> = (node, ...rest) =>
  (KEY_KEEPING_SHAPES.includes(node.op.shape) ? keepingKeys : oneToOne)(node, ...rest);

export const resolveReshape: Rule<"reshape"> = (node, ...rest) =>
  (["countOnePerKey", "checkedValues"].includes(node.op.name) ? keepingKeys : oneToOne)(node, ...rest);

export const resolveZipped: Rule<"zip" | "mapPartitions"> = (node, inputs, runner) => {
  const counts = inputs.map(({ layout }) => layout.partitions);
  if (counts.some((count) => count !== counts[0])) {
    refuse(
      node,
      `: the RDDs have ${counts.join(" and ")} partitions. Give them the same number, or join them on zipWithIndex.`,
    );
  }
  return (node.op.kind === "mapPartitions" && node.op.keepsPartitioning ? keepingKeys : oneToOne)(node, inputs, runner);
};

export const resolveCartesian: Rule<"cartesian"> = (node, inputs) => {
  const partitions = inputs[0].layout.partitions * inputs[1].layout.partitions;
  if (partitions > MAX_PARTITIONS) {
    refuse(
      node,
      ` would have ${partitions} partitions, and the limit is ${MAX_PARTITIONS}. Coalesce its inputs first.`,
    );
  }
  return withLayout(node, inputs, { partitions });
};

export const resolveCoalesce: Rule<"coalesce"> = (node, inputs) =>
  withLayout(node, inputs, { partitions: Math.min(node.op.partitions, inputs[0].layout.partitions) });

/** As in Spark, inputs that share a partitioner are merged partition by partition, and keep it. */
export const resolveUnion: Rule<"union"> = ({ rdd }, all) => {
  const inputs = all.filter(({ layout }) => layout.partitions > 0);
  const partitioning = inputs[0]?.layout.partitioning;
  if (!partitioning || !inputs.every(({ layout }) => samePartitioning(layout.partitioning, partitioning))) {
    return appended(rdd, inputs);
  }
  return resolvedNode(rdd, { kind: "sideBySide" }, inputs, { partitions: inputs[0].layout.partitions, partitioning });
};

export function appended(rdd: RddIdentity, inputs: readonly ResolvedNode[]): ResolvedNode {
  let partitions = 0;
  const starts = inputs.map(({ layout }) => (partitions += layout.partitions) - layout.partitions);
  return resolvedNode(rdd, { kind: "append", starts }, inputs, { partitions });
}

export const resolvePrunePartitions: Rule<"prunePartitions"> = ({ rdd, op }, [input]) =>
  selected(rdd, input, op.driver.keep);

function selected(rdd: RddIdentity, input: ResolvedNode, keep: (index: number) => unknown): ResolvedNode {
  const kept = indexesUpTo(input.layout.partitions).filter((index) => keep(index));
  return resolvedNode(rdd, { kind: "select", kept }, [input], { partitions: kept.length });
}

/** After a sort in the natural order, the partitions outside the range are left out, and so never computed. */
export const resolveFilterByRange: Rule<"filterByRange"> = (node, [input], runner) => {
  const { partitioning } = input.layout;
  if (partitioning?.kind !== "range") return keepingKeys(node, [input], runner);
  return async () => {
    const { partitioner, bounds } = partitioning;
    const isNatural = partitioner.order.by === undefined && partitioner.order.compare === undefined;
    if (isNatural) await evaluate(bounds, runner);
    const places = isNatural ? node.op.driver.range.map((end) => partitioner.getPartition(end)) : [0, Infinity];
    const [first, last] = [Math.min(...places), Math.max(...places)];
    const pruned = selected(newIdentity(node.rdd.origin), input, (index) => index >= first && index <= last);
    return withLayout(node, [pruned], { partitions: pruned.layout.partitions });
  };
};

export const resolveZipWithIndex: Rule<"zipWithIndex"> = (node, inputs) =>
  withLayout(node, inputs, {
    partitions: inputs[0].layout.partitions,
    subplan: rowOffsets(node.rdd.origin, inputs[0]),
  });

export const resolveSliding: Rule<"sliding"> = (node, inputs) =>
  withLayout(node, inputs, {
    partitions: inputs[0].layout.partitions,
    subplan: partitionHeads(node.rdd.origin, inputs[0], node.op.size - 1),
  });

export const resolveSampleByKeyExact: Rule<"sampleByKeyExact"> = (node, inputs) => {
  const { partitions, partitioning } = inputs[0].layout;
  const subplan = keyQuotas(node.rdd.origin, inputs[0], node.op, node.op.driver.fractions);
  return withLayout(node, inputs, { partitions, partitioning, subplan });
};

export function unknownSource(lostAt: string): string {
  return `the file and line of a row are not known after ${lostAt}. Call it on a file source, or on a row-wise step after one`;
}

export const resolveZipWithSource: Rule<"zipWithSource"> = (node, [input], { session }) => {
  const scans = scansBehind(input, session);
  if (typeof scans === "string") refuse(node, `: ${unknownSource(scans)}.`);
  const subplan = lineOffsets(node.rdd.origin, scans, session);
  return withLayout(node, [input], { partitions: input.layout.partitions, subplan });
};
