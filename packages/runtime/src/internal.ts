// What this package offers the other rddjs packages, which pin its exact version. It may change in any release.
export type { Monitor } from "./driver/driver";
export { Engine, type EngineSettings } from "./driver/engine";
export { createPayloadFile } from "./driver/payload-files";
export type { CompiledPreload, Preload } from "./driver/preload";
export type { Locality } from "./driver/task-environment";
export { EVENT_NAMES, type ContextEvents, type TaskMetrics } from "./events";
export { DriverFile } from "./driver/added-file";
export { describeErrorWithRow } from "./monitor/error-text";
export { openEventLog } from "./monitor/event-log";
export { formatBytes, formatCount, formatDuration } from "./monitor/figures";
export { hasTerminal, showProgress } from "./monitor/progress";
export {
  EVENT_LOG_FORMAT,
  EVENT_LOG_VERSION,
  type AccumulatorValue,
  type BlockPlace,
  type CallFigures,
  type EventRecord,
  type Operator,
  type PlannedStage,
  type RecordFields,
  type RecordSink,
  type RejectedRows,
  type StoredRdd,
  type TaskStatus,
} from "./monitor/records";
export { defaultExecutorMemory, planMemory } from "./worker/memory-plan";
export { usableCores } from "./worker/cores";
export { localMaster, type Master, type MasterListener, type OpenMaster, type WorkerHandle } from "./driver/master";
export { newlyUsedPackages } from "./driver/used-packages";
export { type Fetch, type FetchedParts, type FromExecutor, type MergeOrder, type ToExecutor } from "./protocol";
export { piecesOf, type FilePiece } from "./worker/file-pieces";
export { childEnvironment } from "./worker/child-environment";
export { EXECUTOR_MAIN, type ShippedCode } from "./worker/executor-process";
export { openFilePart, type FilePart } from "./worker/served-files";
export { Worker } from "./worker/worker";
export { shipClosure, type FileSystems } from "./shipping";
export { loadIo } from "./load-io";
export type { ResumeSettings } from "./resume/driver/entry-store";
export { launchesOf, packReport } from "./brief-messages";
