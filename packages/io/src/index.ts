export { InputError } from "./errors";
export type { FileOptions } from "./files/input-options";
export type { SaveOptions } from "./output/save-options";
export { readLines } from "./read-lines";
export type { TextFileOptions } from "./text/text-source";
export type { PipeOptions } from "./operators/pipe";
