export type { InputFormat, OutputFormat } from "./formats";
export { HashPartitioner, type Partitioner } from "./partitioner";
export { TaskContext } from "./task-context";
export type { Histogram, Stats } from "./actions/statistics";
