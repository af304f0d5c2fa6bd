export type { Command, Failure, Parent, Placement, SchedulerEvent, SchedulerOptions } from "./protocol.js";
export { Scheduler } from "./scheduler.js";
