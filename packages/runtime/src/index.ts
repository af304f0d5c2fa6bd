// The processes of the engine. The driver runs a job's stages through the scheduler, a worker starts and watches
// executor processes, and an executor runs one task at a time. `protocol.ts` has the messages between them.
export type { AddedFile } from "./driver/added-file";
export type { ContextEvents, TaskMetrics } from "./events";
export { TaskError } from "@rddjs/rdd-core";
