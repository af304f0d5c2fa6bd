export { compileScala } from "./compile";
export { installSpark, SPARK_VERSION, type Spark } from "./install";
export { submit, submitCommand, type Submission } from "./submit";
