// What rddjs and @rddjs/io load on first use. Nothing here is a promise to other users.
export { inputFormat, outputFormat, parquetSource } from "./format";
