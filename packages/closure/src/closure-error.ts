import { RDDError } from "@rddjs/codec/internal";

/**
 * A function cannot be shipped. The message names the variable that is in the way, and what to do instead.
 *
 * @example
 * ```ts
 * const seen = new WeakSet<object>();
 * try {
 *   sc.parallelize([{}]).filter((row) => seen.has(row));
 * } catch (error) {
 *   error instanceof ClosureError; // => true
 * }
 * ```
 */
export class ClosureError extends RDDError {
  /**
   * An error whose code is `CLOSURE_NOT_SHIPPABLE`.
   *
   * @param message - What went wrong.
   * @param options - Its `cause`. None by default.
   * @example
   * ```ts
   * new ClosureError("db is a Socket.").code; // => "CLOSURE_NOT_SHIPPABLE"
   * ```
   */
  constructor(message: string, options?: ErrorOptions) {
    super("CLOSURE_NOT_SHIPPABLE", message, options);
  }

  static {
    this.prototype.name = "ClosureError";
  }
}
