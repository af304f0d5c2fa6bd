// Where an executor keeps rows: batches, the memory budget that operators and the cache share, files of checksummed
// frames, and the blocks of persisted partitions.
export { BlockStore, type BlockStoreOptions } from "./block-store";
export { MemoryBudget, type Reservation } from "./memory-budget";
export { StorageLevel } from "./storage-level";
