// Wiring between rddjs packages. Nothing here is a promise to other users.
export * from "./batch";
export * from "./batch-builder";
export * from "./frame";
export * from "./frame-file";
export * from "./memory-budget";
export * from "./row-meter";
export * from "./spill-buffer";
export * from "./workspace";
export * from "./block-files";
export * from "./block-store";
export * from "./storage-level";
export { refusalIn } from "./write-failures";
