import type { LogicalKind } from "../../plan/operations";
import {
  keepingKeys,
  oneToOne,
  resolveCartesian,
  resolveCoalesce,
  resolveFilterByRange,
  resolvePrunePartitions,
  resolveReshape,
  resolveRowwise,
  resolveSampleByKeyExact,
  resolveUnion,
  resolveZipped,
  resolveZipWithIndex,
  resolveZipWithSource,
} from "./narrow";
import type { Rule } from "./rule";
import { resolveBroadcastJoin, resolveCombine, resolveDistinct, resolveKeyed, resolveRepartition } from "./shuffles";
import { resolveParallelize, resolveRange, resolveRejected, resolveScan } from "./sources";

const RULES: { readonly [K in LogicalKind]: Rule<K> } = {
  parallelize: resolveParallelize,
  range: resolveRange,
  scan: resolveScan,

  rejected: resolveRejected,
  rowwise: resolveRowwise,
  reshape: resolveReshape,
  sampleByKeyExact: resolveSampleByKeyExact,
  filterByRange: resolveFilterByRange,
  zipWithIndex: resolveZipWithIndex,
  zipWithSource: resolveZipWithSource,
  cartesian: resolveCartesian,
  coalesce: resolveCoalesce,
  union: resolveUnion,
  prunePartitions: resolvePrunePartitions,
  mapPartitions: resolveZipped,
  zip: resolveZipped,
  sample: keepingKeys,
  randomSplit: keepingKeys,
  sampleByKey: keepingKeys,
  estimateSketches: keepingKeys,

  combine: resolveCombine,
  distinct: resolveDistinct,
  repartition: resolveRepartition,
  partitionBy: resolveKeyed,
  group: resolveKeyed,
  flatMapGroups: resolveKeyed,
  join: resolveKeyed,
  broadcastJoin: resolveBroadcastJoin,
  compareSides: resolveKeyed,
  sort: resolveKeyed,

  mapAsync: oneToOne,
  glom: oneToOne,
  pipe: oneToOne,
  zipWithUniqueId: oneToOne,
  takeSample: oneToOne,
  keyByGroup: oneToOne,
  asPairs: oneToOne,
  take: oneToOne,
  lookup: oneToOne,
  count: oneToOne,
  sketch: oneToOne,
  histogram: oneToOne,
  takeOrdered: oneToOne,
  fold: oneToOne,
  foreach: oneToOne,
  foreachPartition: oneToOne,
  sum: oneToOne,
  stats: oneToOne,
  write: oneToOne,
  sampleRanks: oneToOne,
  chooseBounds: oneToOne,
};

export const applyRule: Rule<LogicalKind> = (node, inputs, runner) =>
  (RULES[node.op.kind] as Rule<LogicalKind>)(node, inputs, runner);
