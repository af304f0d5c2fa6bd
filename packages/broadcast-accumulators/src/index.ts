// Shared variables. The driver holds each variable's value or total, and a task works on a replica. An accumulator's
// updates travel with the task's result, so they count only if that attempt is accepted. `pool` offers this to any pool
// of workers; the engine uses the same classes through `/internal`.
export type { Accumulator } from "./accumulator";
export type { Broadcast } from "./broadcast";
export { perExecutor, type PerExecutor } from "./per-executor";

export { VariableCoordinator } from "./pool/coordinator";
export type { PackedVariables, TaskUpdates } from "./pool/messages";
export { VariableWorker, type VariableWorkerOptions } from "./pool/worker";
