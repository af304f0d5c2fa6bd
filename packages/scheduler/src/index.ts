// Spark's DAG scheduler and task scheduler as one state machine. `StageGraph` knows which stages each job needs,
// `MapOutputs` which shuffle data is valid, and `Dispatcher` which task runs on which executor.
export type { Command, Failure, Parent, Placement, SchedulerEvent, SchedulerOptions } from "./protocol";
export { Scheduler } from "./scheduler";
