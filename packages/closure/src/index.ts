// Serializes a function with everything that it captures. `syntax` finds its free variables, `inspect` reads their
// values through the V8 inspector, `capture` walks them into a plan, and `rebuild` makes the function again in another
// process. What a package exports is sent as a reference (`modules`).
import { RDDError } from "@rddjs/codec/internal";

import { ClosureError } from "./closure-error";
import { sender } from "./lazy-sender";
import { load } from "./rebuild/load";

export { ClosureError };

/**
 * Turns a function and the variables that it uses, as they are now, into bytes.
 *
 * @throws {@link ClosureError} if it uses something that cannot be copied, such as a socket.
 * @example
 * ```ts
 * const rate = 1.2;
 * const bytes = serializeFunction((price: number) => price * rate);
 * ```
 */
export function serializeFunction(fn: (...parameters: never[]) => unknown): Uint8Array {
  if (typeof fn !== "function") {
    throw new RDDError("INVALID_ARGUMENT", `serializeFunction takes a function, but was given ${typeof fn}.`);
  }
  const { bytes, walk } = sender().copy(fn, { operation: "serializeFunction", site: "" });
  if (walk.handles.length > 0) {
    throw new ClosureError(
      "The function passed to serializeFunction uses a broadcast, an accumulator or a perExecutor value, " +
        "which work only in the tasks of their context. Capture plain data instead.",
    );
  }
  return bytes;
}

/**
 * Rebuilds a function in any process or thread that has the same packages installed.
 * The bytes are code, and it will run: accept them only from a source that you trust.
 *
 * @typeParam F - The type of the function that was serialised. It is not checked.
 * @example
 * ```ts
 * const bytes = serializeFunction((price: number) => price * 1.5);
 * const withTax = await deserializeFunction<(price: number) => number>(bytes);
 * withTax(10); // => 15
 * ```
 */
export async function deserializeFunction<F extends (...parameters: never[]) => unknown>(
  bytes: Uint8Array,
): Promise<F> {
  const revive = (kind: string): never => {
    throw new ClosureError(`This function uses a shared variable (${kind}), so it runs only in a task.`);
  };
  return (await load(bytes)).instantiate({ revive, recompile: true }) as F;
}
