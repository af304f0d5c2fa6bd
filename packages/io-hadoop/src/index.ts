export { hadoopRDD, newAPIHadoopRDD, type HadoopInputOptions } from "./input";
export type { HadoopOptions } from "./job";
export { saveAsHadoopDataset, saveAsNewAPIHadoopDataset, type HadoopOutputOptions, type Pairs } from "./output";
