import { types } from "node:util";

/** Calls `forget` if `value` is a promise that rejects, before anyone who awaits it later can ask for it again. */
export function forgetIfRejected(value: unknown, forget: () => void): void {
  if (types.isPromise(value)) value.catch(forget);
}
