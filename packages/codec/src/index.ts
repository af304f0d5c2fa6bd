export { decodeBatch, encodeBatch } from "./batch";
export { registerClass, type ClassOptions, type Constructor } from "./classes";
export { keysEqual } from "./equality";
export { RDDError, type ErrorCode } from "./errors";
export { hashKey } from "./hash";
export { compareNatural } from "./natural-order";
export { estimateSize } from "./size";
