export { hbasePut, type HBaseRow } from "./put";
export { hbaseTable, type ScanOptions } from "./scan";
export type { TableOptions } from "./table";
