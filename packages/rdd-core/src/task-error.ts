import { RDDError } from "@rddjs/codec/internal";

/**
 * A job failed in a task. `cause` is what was thrown there, with its fields and a stack into your source.
 *
 * @example
 * ```ts
 * const failing = sc.parallelize(["1", "{"], 2).map((text) => JSON.parse(text) as number);
 * await failing.collect().catch((error: TaskError) => (error.cause as Error).name); // => "SyntaxError"
 * ```
 */
export class TaskError extends RDDError {
  /**
   * The partition whose task failed.
   *
   * @example
   * ```ts
   * const failing = sc.parallelize(["1", "{"], 2).map((text) => JSON.parse(text) as number);
   * await failing.collect().catch((error: TaskError) => error.partitionId); // => 1
   * ```
   */
  readonly partitionId: number;
  /**
   * The method whose work failed, such as "map".
   *
   * @example
   * ```ts
   * const failing = sc.parallelize(["1", "{"], 2).map((text) => JSON.parse(text) as number);
   * await failing.collect().catch((error: TaskError) => error.operation); // => "map"
   * ```
   */
  readonly operation: string;
  /**
   * Where that method was called, as "file:line:column".
   *
   * @example
   * ```ts
   * const failing = sc.parallelize(["1", "{"], 2).map((text) => JSON.parse(text) as number);
   * await failing.collect().catch((error: TaskError) => /:\d+:\d+$/.test(error.callSite)); // => true
   * ```
   */
  readonly callSite: string;

  /** @hidden Only rddjs makes these. */
  constructor(
    code: "TASK_FAILED" | "EXECUTOR_LOST",
    message: string,
    details: { partitionId: number; operation: string; callSite: string; cause?: unknown },
  ) {
    super(code, message, "cause" in details ? { cause: details.cause } : {});
    this.partitionId = details.partitionId;
    this.operation = details.operation;
    this.callSite = details.callSite;
    // The driver's own frames say nothing to the user.
    this.stack = `${this.name}: ${message}\n    at ${details.operation} (${details.callSite})`;
  }

  static {
    this.prototype.name = "TaskError";
  }
}
