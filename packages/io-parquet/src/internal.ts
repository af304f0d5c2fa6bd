// What @rddjs/io loads on first use, as its `ParquetPackage`. Nothing here is a promise to other users.
export { readRowGroups, cutAtRowGroups } from "./row-groups";
export { encodeRowGroups } from "./writer";
