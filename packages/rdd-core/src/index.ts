export type { InputFormat, OutputFormat } from "./formats";
export { HashPartitioner, type Partitioner } from "./partitioner";
export { TaskContext } from "./task-context";
export type { Stats } from "./actions/statistics";
export type { Histogram } from "./actions/histogram";
