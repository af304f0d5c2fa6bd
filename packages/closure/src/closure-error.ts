import { RDDError } from "@rddjs/codec/internal";

/** A function cannot be shipped. The message names the variable that is in the way, and what to do instead. */
export class ClosureError extends RDDError {
  constructor(message: string, options?: ErrorOptions) {
    super("CLOSURE_NOT_SHIPPABLE", message, options);
  }

  static {
    this.prototype.name = "ClosureError";
  }
}
