// What @rddjs/io loads on first use. Nothing here is a promise to users.
export { inputFormat } from "./reader";
export { outputFormat } from "./writer";
