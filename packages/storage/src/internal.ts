// What this package offers the other rddjs packages, which pin its exact version. It may change in any release.
export { asPair, Batch, MAX_BATCH_ROWS, notAPair } from "./batch";
export { BatchBuilder, batchesOf, batchesOfPairs, BatchSizer, type BatchLimits } from "./batch-builder";
export { checkBlock, FRAME_HEADER, openBlock, sealBlock } from "./checksummed";
export { compact, compressFrame, readFrame, readFrames, withScratch, writeFrame } from "./frame";
export { fitSmallFrames, isSmallFrame, MAX_SMALL_FRAME_ROWS, SmallFrameRows, SmallFrameWriter } from "./small-frame";
export { FrameFile, isLostFile, removeFile, type Extent } from "./frame-file";
export { MemoryBudget, type Reservation } from "./memory-budget";
export { LONG_STRING, RowMeter } from "./row-meter";
export { SpillBuffer } from "./spill-buffer";
export { Workspace } from "./workspace";
export type { BlockFile } from "./block-files";
export { BlockManager, type BlockEvent, type BlockId, type BlockWriter } from "./block-manager";
export { LocalBlocks } from "./local-blocks";
export { StorageLevel, traitsOf, type StorageTraits } from "./storage-level";
export { explainScratchFailure, refusalIn } from "./write-failures";
export { createScratch, removeScratch, sweepAbandonedScratch } from "./scratch";
export { onLargeAllocation } from "./large-allocations";
export { isSameSplit, type BatchLines, type SplitId } from "./batch-lines";
