// What a row or key is, for every other package: equality, hash and order by content, size in memory, and a binary
// encoding that keeps types. Batches are encoded as columns.
export { decodeBatch, encodeBatch } from "./batch";
export { registerClass, type ClassOptions, type Constructor } from "./classes";
export { keysEqual } from "./equality";
export { RDDError, type ErrorCode } from "./errors";
export { hashKey } from "./hash";
export { compareNatural } from "./natural-order";
export { estimateSize } from "./size";
export type { DataType, Field, StructType, TimeUnit } from "./schema/data-type";
export type { RowOf, Schema } from "./schema/schema";
