import { asPairs, firstRows, valuesOfKey } from "../actions/collecting";
import { countRows, estimateEach, sketchRows } from "../actions/counting";
import { describeRows } from "../actions/describing";
import { countBuckets } from "../actions/histogram";
import { asNumbers, selectNumbers, sketchNumbers } from "../actions/quantiles";
import { topRowsOf } from "../actions/ranking";
import { foldPartition, keyByGroup } from "../actions/reducing";
import { callForEachRow, callForPartition } from "../actions/side-effects";
import { measureRows, sumRows } from "../actions/statistics";
import { writeRows } from "../actions/writing";
import type { PhysicalKind } from "../plan/operations";
import type { Concatenation } from "../plan/partition-reads";
import type { Operator } from "./operator";
import { joinWithBroadcast } from "./operators/broadcast-join";
import { crossPartitions } from "./operators/cartesian";
import { combine } from "./operators/combining";
import { callOnGroups, collectGroups, pickQuantiles } from "./operators/grouping";
import { joinSides } from "./operators/joins";
import { awaitEach } from "./operators/map-async";
import { runCommand } from "./operators/pipe";
import { projectRows } from "./operators/projection";
import { chooseBounds, sampleRanks } from "./operators/range-bounds";
import { applyReshape, applyToRows } from "./operators/rows";
import { fillKeyQuotas, fillQuota, keepCell, sampleEachKey, sampleRows } from "./operators/sampling";
import { readSplit } from "./operators/scan";
import { compareSides } from "./operators/set-operations";
import { writeShuffle } from "./operators/shuffle-write";
import { readHead, slideWindows } from "./operators/sliding";
import { keepRange, sortPairs } from "./operators/sorting";
import { countUp, readRejects, readSlice, reportLostCheckpoint } from "./operators/sources";
import { dropBeaten, keepTop } from "./operators/top-values";
import { callOnPartitions, gatherPartition } from "./operators/whole-partitions";
import { indexRows, locateRows, numberRows, pairUp } from "./operators/zips";

/** The operator for every kind of step that computes something. */
export const OPERATORS: { readonly [K in Exclude<PhysicalKind, Concatenation>]: Operator<K> } = {
  asPairs,
  asNumbers,
  take: firstRows,
  lookup: valuesOfKey,
  count: countRows,
  sketch: sketchRows,
  estimateSketches: estimateEach,
  histogram: countBuckets,
  takeOrdered: topRowsOf,
  fold: foldPartition,
  keyByGroup,
  foreach: callForEachRow,
  foreachPartition: callForPartition,
  sum: sumRows,
  stats: measureRows,
  describe: describeRows,
  sketchNumbers,
  selectNumbers,
  head: readHead,
  dropBeaten,
  topByKey: keepTop,
  sliding: slideWindows,
  keyQuantiles: pickQuantiles,
  write: writeRows,
  cartesian: crossPartitions,
  combine,
  group: collectGroups,
  flatMapGroups: callOnGroups,
  join: joinSides,
  broadcastJoin: joinWithBroadcast,
  mapAsync: awaitEach,
  pipe: runCommand,
  sampleRanks,
  chooseBounds,
  rowwise: applyToRows,
  reshape: applyReshape,
  project: projectRows,
  sample: sampleRows,
  randomSplit: keepCell,
  sampleByKey: sampleEachKey,
  sampleByKeyExact: fillKeyQuotas,
  takeSample: fillQuota,
  compareSides,
  shuffleWrite: writeShuffle,
  sort: sortPairs,
  filterByRange: keepRange,
  parallelize: readSlice,
  range: countUp,
  scan: readSplit,
  readRejects,
  lostCheckpoint: reportLostCheckpoint,
  mapPartitions: callOnPartitions,
  glom: gatherPartition,
  zip: pairUp,
  zipWithUniqueId: numberRows,
  zipWithIndex: indexRows,
  zipWithSource: locateRows,
};
