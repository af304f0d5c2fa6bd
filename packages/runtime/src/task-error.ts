import { RDDError } from "@rddjs/codec/internal";

/** A job failed in a task. `cause` is what was thrown there, with its fields and a stack into your source. */
export class TaskError extends RDDError {
  /** The partition whose task failed. */
  readonly partitionId: number;
  /** The method whose work failed, such as "map". */
  readonly operation: string;
  /** Where that method was called, as "file:line:column". */
  readonly callSite: string;

  /** Only rddjs makes these. */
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
