export { HashPartitioner, type Partitioner } from "./partitioner";
export { TaskContext } from "./task-context";
