// Files. A file system gives bytes (`files`), a format turns a split into batches of rows and back (`file-format.ts`),
// and `output` commits a save atomically. `connector.ts` joins these into the `DataSource` and `Sink` that the engine reads
// and writes.
export type {
  CsvSaveOptions,
  PipeOptions,
  SaveOptions,
  SequenceSaveOptions,
  TableSaveOptions,
  WritableClass,
  WritableOutput,
} from "@rddjs/rdd-core/internal";
export type { DataType, Field, RowOf, Schema, StructType, TimeUnit } from "@rddjs/codec";
export { loadBlockCodec, type BlockCodec } from "./compression/block-codec";
export type { CsvColumns, CsvFileOptions, CsvRow } from "./csv/csv-source";
export { fileSink, fileSource, readFormat } from "./custom-format";
export { RDDError } from "@rddjs/codec";
export { InputError } from "./errors";
export type { FileInputFormat, FileOutputFormat, IndexEntry, WriteTask } from "./file-format";
export type { DirectoryEntry, FileReader, FileStatus, FileSystem, FileWriter } from "./files/file-system";
export type { FileOptions } from "./files/input-options";
export type { InputFile } from "./files/listing";
export type { ParquetFileOptions } from "./files/parquet-options";
export type { ByteRange, Parser, Reading } from "./files/parser";
export { inspectFile, parseFile, type ReadTask } from "./files/reading";
export { cutIntoSplits, type Split } from "./files/splits";
export type { JsonFileOptions } from "./json/json-source";
export { readLines } from "./read-lines";
export { memoryLimitOf } from "./reader-space";
export { recordBuilder } from "./record-builder";
export { readSequenceFile } from "./sequence/read-sequence-file";
export type { SequenceFileOptions } from "./sequence/sequence-source";
export type { WritableInput } from "./sequence/writables/writable-input";
export { dateOfTicks, decimalText } from "./table/scalars";
export type { TableFileOptions } from "./table/table-options";
export { readCsv, readJson, writeCsv, writeJson } from "./tables";
export type { TextFileOptions } from "./text/text-source";
