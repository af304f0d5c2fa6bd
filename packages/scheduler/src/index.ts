export type { Command, Failure, Parent, Placement, SchedulerEvent, SchedulerOptions } from "./protocol";
export { Scheduler } from "./scheduler";
