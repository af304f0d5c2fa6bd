// Wiring between rddjs packages. Nothing here is a promise to other users.
export { Engine, type EngineSettings } from "./driver/engine";
export { atExit } from "./driver/process-exit";
export { EVENT_NAMES, type ContextEvents, type TaskMetrics } from "./events";
export { TaskError } from "./task-error";
export { defaultExecutorMemory, planMemory, usableCores } from "./worker/resources";
