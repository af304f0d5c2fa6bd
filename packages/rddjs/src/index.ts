// The package that programs import. `RDDContext` joins the RDD of @rddjs/rdd-core to the driver of @rddjs/runtime and
// the formats of @rddjs/io.
export { perExecutor, type Accumulator, type Broadcast, type PerExecutor } from "@rddjs/broadcast-accumulators";
export { ClosureError } from "@rddjs/closure";
export { RDDError, registerClass, type ErrorCode } from "@rddjs/codec";
export type { FileOptions, PipeOptions, SaveOptions, TextFileOptions } from "@rddjs/io";
export { InputError } from "@rddjs/io/internal/light";
export type { SequenceFileOptions, SequenceSaveOptions, WritableClass, WritableInput, WritableOutput } from "@rddjs/io";
export {
  HashPartitioner,
  orderBy,
  RDD,
  TaskContext,
  type CallOptions,
  type Ordering,
  type JoinOptions,
  type Partitions,
  type Estimate,
  type FieldDescription,
  type Histogram,
  type InputFormat,
  type OutputFormat,
  type Partitioner,
  type RateLimit,
  type Reject,
  type Rejects,
  type Source,
  type Stats,
} from "@rddjs/rdd-core";
export { TaskError, type AddedFile, type ContextEvents, type TaskMetrics } from "@rddjs/runtime";
export { StorageLevel } from "@rddjs/storage";
export { RDDContext } from "./context/context";
export type { ClusterOptions } from "./context/masters";
export type { RDDContextOptions } from "./context/options";
export type { UiOptions } from "./context/monitoring";
export { Option } from "./option";
export type { CsvColumns, CsvFileOptions, CsvRow, CsvSaveOptions, ParquetFileOptions } from "@rddjs/io";
export type { JsonFileOptions, RowOf, Schema, TableFileOptions, TableSaveOptions } from "@rddjs/io";
