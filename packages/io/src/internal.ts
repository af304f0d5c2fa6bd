// What this package offers the other rddjs packages, which pin its exact version. It may change in any release.
export type { InputFormat, OutputFormat, Sink, SinkJob, SinkTransaction, TaskContext } from "@rddjs/rdd-core";
export { serverAt, serverFailure, type Server } from "./connectors";
export {
  bytesOf,
  checkDate,
  decimalOf,
  floatOf,
  integerOf,
  itemsOf,
  Misfit,
  misfitError,
  parseInstant,
  scaledOf,
  utf8Of,
  wellFormed,
  type Instant,
} from "./stores/column-values";
export { jsonDocument } from "./stores/json-document";
export { InputError, invalidArgument } from "./errors";
export { isoText } from "./iso-text";
export { knownFormat, SIGNATURE_BYTES } from "./known-formats";
export { exactInteger } from "./exact-integer";
export type { DirectoryEntry, FileBlock, FileReader, FileStatus, FileSystem, FileWriter } from "./files/file-system";
export { inputSettings, type FileOptions } from "./files/input-options";
export { taskOutsideEngine, type ReadTask } from "./files/reading";
export { absolutePath, childPath, parentPath } from "./files/paths";
export { ResumingReader } from "./files/resuming-reader";
export { adoptFileSystems, fileSystemFor, mountFileSystems, partsOfUri, registerFileSystem } from "./files/schemes";
export type { Split } from "./files/splits";
export { inputChanged } from "./files/versions";
export { checkpointSink, objectSink } from "./object/object-sink";
export { objectSource } from "./object/object-source";
export { beginSave, type Save } from "./output/commit";
export { pickleSink } from "./pickle/pickle-sink";
export { pickleSource } from "./pickle/pickle-source";
export { sequenceSink } from "./sequence/sequence-sink";
export { sequenceSource, type SequenceFileOptions } from "./sequence/sequence-source";
export { BadData } from "./sequence/writables/bad-data";
export { unsavable } from "./sequence/writables/data-output";
export { checkConverters, WritableReader, type Converters } from "./sequence/writables/readers";
export { withEntry, type Dictionary } from "./sequence/writables/values";
export { checkWritableClass, nameOfClass, WritableWriter } from "./sequence/writables/writers";
export { writePartition, type Receipt, type SaveTarget } from "./sink";
export { describeSource, planSplits, readAlone, readSplit } from "./source";
export { binaryFilesSource } from "./whole/binary-files-source";
export { binaryRecordsSource } from "./whole/binary-records-source";
export { wholeTextSource } from "./whole/whole-text-source";
export { isSplittableText } from "./text/text-splits";
export { readSplitText } from "./text/read-text";
export { withDetectedCompression } from "./compression/file-contents";
export { textSink } from "./text/text-sink";
export { textSource, type TextFileOptions } from "./text/text-source";
export { csvSink } from "./csv/csv-sink";
export { csvSource } from "./csv/csv-source";
export { jsonSink } from "./json/json-sink";
export { jsonSource } from "./json/json-source";
export { recordBuilder, setField, type Fields } from "./record-builder";
export { asBuffer, type Expand } from "./compression/codec";
export { Cursor } from "./compression/cursor";
export { nextBytes, type ByteStream } from "./files/byte-stream";
export { readerSpaceOf, type ReaderSpace, type ScratchFile } from "./reader-space";
export { loadCodec, type Compression } from "./compression/codecs";
export { rawLz4, rawSnappy } from "./compression/raw-blocks";
export { cancellationOf, inspectFile, parseFile } from "./files/reading";
export { afterwards, type Stream } from "./files/streams";
export type { ByteRange, Parser, Reading } from "./files/parser";
export { loadOptional } from "./optional-package";
export { parseExactly } from "./json/exact-json";
export { checkpointConnectors, fileFunction, sinkOf, sourceOf } from "./connector";
export type { FileFunction } from "./file-functions";
export type { SinkSpec, SourceSpec } from "./format-spec";
export { outputSettings, TABLE_SAVE_OPTIONS } from "./output/save-options";
export { isAbandoned, ownedId } from "./output/hidden-paths";
export { packagedFormat } from "./format-table";
export { FieldMisfit, valueConverter, type Convert } from "./table/conversion";
export { FROM_TEXT } from "./table/read-values";
export { checkPrecision, millisecondsOf, TICKS_PER_MS } from "./table/scalars";
export { TO_STORED_TEXT } from "./table/stored-values";
export { tableSettings } from "./table/table-options";
export { chain } from "./table/table-rows";
export { missingColumn } from "./table/table-source";
export { rewriter, scaledAsText, storedAsText } from "./table/text-values";
export { rejectsAll, type Range } from "./columns/ranges";
export { RowBuilder } from "./columns/row-builder";
export {
  allRows,
  rowsWithout,
  arrayVector,
  constantVector,
  datesOf,
  loosened,
  pick,
  type Selection,
  type Vector,
} from "./columns/vector";
export { FROM_STORED } from "./table/read-values";
export { readingOf, type TableReading } from "./table/scan-request";
export { badRecordError, type RejectRecord } from "./bad-records";
export { kernels } from "./kernels";
export { EXACT_DIGITS } from "./table/decimal-units";
export { DAY_MS } from "./iso-text";
export { flatFolder } from "./files/flat-folder";
export { chunksOf, namesIn, writeFile } from "./files/store-calls";
export { holdsOutput, type SavedOutput } from "./output/saved-output";
export {
  inProject,
  restorePart,
  seesPartitions,
  specIdentity,
  splitIdentity,
  stagedChunks,
  targetIdentity,
} from "./resumable";
