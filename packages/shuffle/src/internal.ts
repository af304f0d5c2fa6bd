// What this package offers the other rddjs packages, which pin its exact version. It may change in any release.
export { Combiner } from "./combiner";
export { identity, makeFolder, type Fold, type Folder } from "./folder";
export { Grouper } from "./grouper";
export type { Groups } from "./groups";
export { PlaceReader, readFramesOfMaps, readPlaces, type FramePlace } from "./frame-places";
export { LookupTable } from "./lookup-table";
export { placesInMerged, placesInStream, rangeOf, streamOfMerged, type PartitionRange } from "./merged-blocks";
export { mergeMapOutputs, needsMerging, type MergedFile, type MergeInput } from "./merged-outputs";
export {
  EVERY_PARTITION,
  framesOfPartition,
  readMapOutput,
  type MapOutputFile,
  type SmallOutputs,
} from "./map-output-reader";
export { MapOutputWriter, type Assign, type MapOutputSummary } from "./map-output-writer";
export { MapSideCombiner } from "./map-side-combiner";
export { OutputPack, type PackPlace } from "./output-pack";
export { rankComparatorOf, rankerOf, Sorter, type SortOrder, type SortOutput } from "./sorter";
export { streamGroups } from "./stream-groups";
export { readStretches, type Stretch } from "./stretches";
export { CodedKeys, type KeyDictionary } from "./coded-keys";
export { WordCutter } from "./word-cutter";
export { SortedGroups } from "./sorted-values";
export { KeyTable, PROBE_ROWS } from "./key-table";
