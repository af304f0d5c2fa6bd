export { registerClass, type ClassOptions, type Constructor } from "./classes";
export { RDDError, type ErrorCode } from "./errors";
