import { RDDError } from "@rddjs/codec/internal";
import type { Source } from "./rejects/reject";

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

  /**
   * The argument of the call that threw. For a merge by key it is the pair that was being merged in.
   *
   * @example
   * ```ts
   * const failing = sc.parallelize(["1", "{"], 2).map((text) => JSON.parse(text) as number);
   * await failing.collect().catch((error: TaskError) => error.row); // => "{"
   * ```
   */
  declare readonly row?: unknown;
  /**
   * The file and line of that row, for a file source and the row-wise steps after it.
   *
   * @example
   * ```ts
   * await sc.parallelize(["1", "{"], 1).saveAsTextFile("texts");
   * const failing = sc.textFile("texts").map((text) => JSON.parse(text) as number);
   * await failing.collect().catch((error: TaskError) => error.source?.line); // => 2
   * ```
   */
  declare readonly source?: Source;

  /** @hidden Only rddjs makes these. */
  constructor(
    code: "TASK_FAILED" | "EXECUTOR_LOST",
    message: string,
    details: {
      partitionId: number;
      operation: string;
      callSite: string;
      cause?: unknown;
      row?: unknown;
      source?: Source;
    },
  ) {
    super(code, message, "cause" in details ? { cause: details.cause } : {});
    this.partitionId = details.partitionId;
    this.operation = details.operation;
    this.callSite = details.callSite;
    if ("row" in details) this.row = details.row;
    if (details.source !== undefined) this.source = details.source;
    // The driver's own frames say nothing to the user.
    this.stack = `${this.name}: ${message}\n    at ${details.operation} (${details.callSite})`;
  }

  static {
    this.prototype.name = "TaskError";
  }
}
