// Files. A file system gives bytes (`files`), a format turns a split into batches of rows and back (`file-format.ts`),
// and `output` commits a save atomically. `connector.ts` joins these into the `Source` and `Sink` that the engine reads
// and writes.
export type {
  CsvSaveOptions,
  PipeOptions,
  SaveOptions,
  SequenceSaveOptions,
  WritableClass,
  WritableOutput,
} from "@rddjs/rdd-core/internal";
export type { CsvColumns, CsvFileOptions, CsvRow } from "./csv/csv-source";
export { fileSink, fileSource } from "./custom-format";
export { InputError } from "./errors";
export type { FileInputFormat, FileOutputFormat, WriteTask } from "./file-format";
export type { DirectoryEntry, FileReader, FileStatus, FileSystem, FileWriter } from "./files/file-system";
export type { FileOptions } from "./files/input-options";
export type { InputFile } from "./files/listing";
export type { ParquetFileOptions } from "./files/parquet-options";
export type { ByteRange, Parser } from "./files/parser";
export { parseFile, type ReadTask } from "./files/reading";
export { cutIntoSplits, type Split } from "./files/splits";
export { readLines } from "./read-lines";
export { readSequenceFile } from "./sequence/read-sequence-file";
export type { SequenceFileOptions } from "./sequence/sequence-source";
export type { WritableInput } from "./sequence/writables/writable-input";
export { readCsv, readJson, writeCsv, writeJson } from "./tables";
export type { TextFileOptions } from "./text/text-source";
