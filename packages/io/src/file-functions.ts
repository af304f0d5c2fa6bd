import type { SinkSpec, SourceSpec } from "./format-spec";

/** One of a file connector's functions for tasks, as data. It reaches executors without being captured as a closure. */
export type FileFunction =
  | { readonly role: "read"; readonly spec: SourceSpec }
  | { readonly role: "write" | "inspect" | "join"; readonly spec: SinkSpec };

export const descriptions = new WeakMap<object, FileFunction>();

/** Undefined for any other value. */
export function describeFileFunction(value: unknown): FileFunction | undefined {
  return descriptions.get(value as object);
}
