// Wiring between rddjs packages. Nothing here is a promise to other users.
export { Engine, type EngineSettings } from "./driver/engine";
export { createPayloadFile } from "./driver/payload-files";
export type { CompiledPreload, Preload } from "./driver/preload";
export type { Locality } from "./driver/task-environment";
export { atExit } from "./driver/process-exit";
export { EVENT_NAMES, type ContextEvents, type TaskMetrics } from "./events";
export { describeError } from "./monitor/error-text";
export { openEventLog } from "./monitor/event-log";
export { formatBytes, formatCount, formatDuration } from "./monitor/figures";
export { hasTerminal, showProgress } from "./monitor/progress";
export * from "./monitor/records";
export { TaskError } from "./task-error";
export { defaultExecutorMemory, planMemory } from "./worker/memory-plan";
export { usableCores } from "./worker/cores";

// For the cluster package and the UI, which build on this one alone.
export { findPackage, manifestAt, modulesFolderIn, packageRootOf } from "@rddjs/closure/internal";
export type { ByteSource } from "@rddjs/codec/internal";
export { checkOptions, checkRuntime, RDDError, truncate } from "@rddjs/codec/internal";
export { InputError, readLines } from "@rddjs/io";
export { FrameFile, type BlockFile, type Extent } from "@rddjs/storage/internal";
export { localMaster, type Master, type MasterListener, type OpenMaster, type WorkerHandle } from "./driver/master";
export { newlyUsedPackages } from "./driver/used-packages";
export { mapOutputName, type Fetch, type FetchedParts, type FromExecutor, type ToExecutor } from "./protocol";
export { piecesOf, type FilePiece } from "./worker/file-pieces";
export { childEnvironment } from "./worker/child-environment";
export { EXECUTOR_MAIN, type ShippedCode } from "./worker/executor-process";
export { createScratch, removeScratch } from "./worker/scratch";
export { readFilePart, type FilePart } from "./worker/served-files";
export { Worker } from "./worker/worker";
