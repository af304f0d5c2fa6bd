// The RDD and what it means. `api` builds an immutable plan (`plan`), `planner` resolves it and cuts it into stages,
// and `exec` computes one partition of a stage. Who runs the stages is a `Backend`: the engine's driver, or `local`.
export type { Histogram } from "./actions/histogram";
export type { Stats } from "./actions/statistics";
export { orderBy } from "./api/order-by";
export type { RateLimit } from "./api/rate-limit";
export { RDD, type CallOptions, type ContextTypes, type Rejects } from "./api/rdd";
export type { JoinOptions } from "./api/joins";
export type { Ordering, Partitions } from "./api/types";
export type { InputFormat, OutputFormat } from "./connector/formats";
export type { Sink, SinkJob, SinkTransaction } from "./connector/sink";
export type { DataSource, SourceTask, SplitRequest, TypeRequest } from "./connector/source";
export { LocalContext, type LocalContextOptions } from "./local/local-context";
export { HashPartitioner, type Partitioner } from "./partitioner";
export type { Reject, Source } from "./rejects/reject";
export type { FieldDescription } from "./statistics/field-summary";
export type { Estimate } from "./statistics/intervals";
export { TaskContext } from "./task-context";
export { TaskError } from "./task-error";
