export { MemoryBudget, type Reservation } from "./memory-budget";
export { StorageLevel } from "./storage-level";
