// Wiring between rddjs packages. Nothing here is a promise to other users.
export { InputError } from "./errors";
export type * from "./files/file-system";
export type { FileOptions } from "./files/input-options";
export type { ReadTask } from "./files/reading";
export { absolutePath, childPath } from "./files/paths";
export { registerFileSystem } from "./files/schemes";
export type { Split } from "./files/splits";
export { checkpointSink, objectSink } from "./object/object-sink";
export { objectSource } from "./object/object-source";
export { beginSave, type Save } from "./output/commit";
export type { SaveOptions } from "./output/save-options";
export { writePartition, type Receipt, type SaveTarget, type SinkSpec, type WriteTask } from "./sink";
export { describeSource, planSplits, readSplit, type SourceSpec } from "./source";
export { textSink } from "./text/text-sink";
export { textSource, type TextFileOptions } from "./text/text-source";
export { checkpointSource, fileSource, saveFiles } from "./operators/files";
export { pipe, type PipeOptions } from "./operators/pipe";
