export { cassandraInsert } from "./insert";
export { cassandraTable, type ScanOptions } from "./scan";
export type { TableOptions } from "./session";
