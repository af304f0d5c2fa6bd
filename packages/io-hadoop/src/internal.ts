// Nothing here is a promise to users. A class that is exported reaches tasks by name, rather than as a copy.
export { HadoopInput } from "./input";
export { HadoopOutput } from "./output";
