/** What went wrong, as a stable string. docs/errors.md explains each code. */
export type ErrorCode =
  | "INVALID_ARGUMENT"
  | "EMPTY_RDD"
  | "CONTEXT_STOPPED"
  | "OUTPUT_EXISTS"
  | "OUTPUT_FAILED"
  | "CLOSURE_NOT_SHIPPABLE"
  | "UNSUPPORTED_RUNTIME"
  | "INPUT_NOT_FOUND"
  | "INPUT_UNREADABLE"
  | "INPUT_MALFORMED"
  | "TASK_FAILED"
  | "JOB_CANCELLED"
  | "EXECUTOR_LOST"
  | "RESULT_TOO_LARGE"
  | "GROUP_TOO_LARGE"
  | "INVALID_ROW"
  | "VALUE_NOT_ENCODABLE"
  | "VALUES_NOT_ORDERED"
  | "UNKNOWN_CLASS"
  | "CORRUPT_DATA"
  | "DISK_FULL"
  | "BROADCAST_DESTROYED"
  | "ACCUMULATOR_OVERFLOW"
  | "CHECKPOINT_LOST"
  | "PIPE_FAILED";

/** The base of every error that rddjs raises. */
export class RDDError extends Error {
  /** What went wrong, for programs to test. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }

  static {
    this.prototype.name = "RDDError";
  }
}
