export { MemoryBudget, type Reservation } from "./memory-budget";
