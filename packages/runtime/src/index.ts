export type { ContextEvents, TaskMetrics } from "./events";
export { TaskError } from "./task-error";
