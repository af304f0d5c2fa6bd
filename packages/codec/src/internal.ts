// What this package offers the other rddjs packages, which pin its exact version. It may change in any release.
export { ROW_BITS, type Gather } from "./address";
export { decodeBatch, encodeBatch, readValues, writeColumn, writeValues } from "./batch";
export { ByteReader, ByteWriter, corrupt, WIDE_CHARACTER } from "./bytes";
export {
  bindClass,
  failClass,
  identifyClassesLocally,
  registerClass,
  registrationOf,
  registrationsSince,
  setClassIdentifier,
  type RowClass,
  isClassKnown,
} from "./classes";
export { Digest, digestOf, Undigestible } from "./digest";
export { CodeCache } from "./code-cache";
export { keepLongStringsAsBytes, readOnlyValue } from "./column-reader";
export { ArrayColumn, Int32Column, isNumeric, ListColumn, StructColumn, type Column } from "./columns";
export { copyValue } from "./copy";
export { keysEqual } from "./equality";
export { isPermanent, RDDError, withoutRetry, type ErrorCode } from "./errors";
export { byteGathererOf } from "./gather-strings";
export { gathererOf } from "./gather";
export { avalanche, hashKey, mixedHash } from "./hash";
export { compareKeys, contentOf, refuseKey } from "./key-content";
export { compareNatural } from "./natural-order";
export { defineField, kindOf } from "./object-kind";
export { checkOptions } from "./options";
export { preview, previewList, truncate, truncateStart } from "./preview";
export { rowPlanOf, rowReaderOf, type RowPlan, type RowReader } from "./row-reader";
export { lastIndexAtMost } from "./search";
export { estimateSize, MAX_HASHED_LENGTH, sizeUpTo } from "./size";
export { detachStrings, SliceGuard } from "./sliced-strings";
export { withoutInlineSource } from "./stack-text";
export { didYouMean } from "./suggestion";
export { readStreamed, sourceOf, writeStreamed, type ByteSource } from "./streamed-value";
export { checkRuntime } from "./supported-runtime";
export {
  columnOf,
  concatenate,
  gatherValues,
  isInt32,
  sliceValues,
  typedIfNumbers,
  valuesOf,
  type Values,
} from "./values";
export { warnOnce } from "./warning";
export { startWasm, type WasmInstance } from "./webassembly";
export type { EncodeOptions } from "./value-writer";
export { isUnencodable } from "./unencodable";
export { rowText, toJson } from "./row-text";
export { containsType, fieldTypes, mapType, MAX_PRECISION, mergeStructs, structOf } from "./schema/data-type";
export type { DataType, Field, StructType, TimeUnit } from "./schema/data-type";
export { inferRowType, mergeObserved, nothingObserved, observeRows, type Observed } from "./schema/inference";
export { describeType, parseSchema, schemaOf } from "./schema/notation";
export type { RowOf, Schema } from "./schema/schema";
export {
  covers,
  elementDemand,
  fieldDemand,
  Form,
  itemDemand,
  joinDemands,
  NOTHING,
  pairOf,
  STORED,
  whole,
  withField,
  withItems,
  type Demand,
} from "./usage/demand";
export {
  ARITHMETIC,
  DATE_GETTERS,
  expressionText,
  fieldsIn,
  FLOAT_PARSERS,
  NEW_DATE,
  NUMERIC_FUNCTIONS,
  ORDERINGS,
  PURE_FUNCTIONS,
  PURE_METHODS,
  PURE_OPERATORS,
  STRING_METHODS,
  type Expression,
} from "./usage/expression";
export type { Composition, FunctionFacts, RowForm, Translation } from "./usage/facts";
export { tupleMaker, recordMaker, type RowMaker } from "./row-maker";
export {
  countFromTop,
  fileTraitsOf,
  inputFaultOf,
  lineAt,
  markFault,
  placeInSplit,
  RecordTracker,
  suggestRejects,
  withFileTraits,
  type FileTraits,
  type InputFault,
  type RecordListener,
  type RowLines,
} from "./usage/record-tracker";
export {
  isFiltered,
  noteFiltered,
  traitsOf,
  withTraits,
  type FieldRequest,
  type ScanRequest,
  type SourceTraits,
} from "./usage/scan-request";
export type { Splitting } from "./usage/facts";
export { canonical } from "./column-shapes";
export { ValueReader } from "./value-reader";
export { ValueWriter } from "./value-writer";
