export type { Accumulator } from "./accumulator";
export type { Broadcast } from "./broadcast";
export { perExecutor, type PerExecutor } from "./per-executor";
