/**
 * What went wrong, as a stable string. docs/errors.md explains each code.
 *
 * @example
 * ```ts
 * const worthRetrying: ErrorCode[] = ["EXECUTOR_LOST", "DISK_FULL"];
 * ```
 */
export type ErrorCode =
  | "INVALID_ARGUMENT"
  | "EMPTY_RDD"
  | "CONTEXT_STOPPED"
  | "OUTPUT_EXISTS"
  | "OUTPUT_FAILED"
  | "CLOSURE_NOT_SHIPPABLE"
  | "UNSUPPORTED_RUNTIME"
  | "PACKAGE_MISSING"
  | "INPUT_NOT_FOUND"
  | "INPUT_UNREADABLE"
  | "INPUT_MALFORMED"
  | "INPUT_CHANGED"
  | "TASK_FAILED"
  | "JOB_CANCELLED"
  | "EXECUTOR_LOST"
  | "CLUSTER_UNAVAILABLE"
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
  | "PIPE_FAILED"
  | "TOO_MANY_REJECTS";

/**
 * The base of every error that rddjs raises.
 *
 * @example
 * ```ts
 * await sc.emptyRDD().first().catch((error) => error instanceof RDDError); // => true
 * ```
 */
export class RDDError extends Error {
  /**
   * What went wrong, for programs to test.
   *
   * @example
   * ```ts
   * await sc.emptyRDD().first().catch((error: RDDError) => error.code); // => "EMPTY_RDD"
   * ```
   */
  readonly code: ErrorCode;

  /**
   * An error with this code.
   *
   * @param code - The kind of error, for programs to test.
   * @param message - What went wrong.
   * @param options - Its `cause`. None by default.
   * @example
   * ```ts
   * new RDDError("INVALID_ARGUMENT", "The path is empty.").code; // => "INVALID_ARGUMENT"
   * ```
   */
  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }

  static {
    this.prototype.name = "RDDError";
  }
}

const permanent = new WeakSet<RDDError>();

/** Marks a failure that another attempt at the task would meet too, where its code alone does not say so. */
export function withoutRetry(error: RDDError): RDDError {
  permanent.add(error);
  return error;
}

export function isPermanent(error: RDDError): boolean {
  return permanent.has(error);
}
