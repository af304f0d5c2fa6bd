// Wiring between rddjs packages. Nothing here is a promise to other users.
export * from "./batch";
export * from "./bytes";
export * from "./classes";
export { concatenate } from "./column-writer";
export { ArrayColumn, Float64Column, Int32Column, StructColumn, type Column } from "./columns";
export * from "./copy";
export * from "./equality";
export * from "./errors";
export * from "./hash";
export { compareKeys } from "./key-content";
export * from "./natural-order";
export { defineField, kindOf } from "./object-kind";
export * from "./options";
export * from "./preview";
export * from "./size";
export * from "./values";
export type { EncodeOptions } from "./value-writer";
export { isUnencodable } from "./unencodable";
