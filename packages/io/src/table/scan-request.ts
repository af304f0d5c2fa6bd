import type { ScanRequest } from "@rddjs/codec/internal";
import type { ReadTask } from "../files/reading";

/** What the optimizer asks of a built-in reader, if anything. */
export function requestOf(task: ReadTask): ScanRequest | undefined {
  return (task as { request?: ScanRequest }).request;
}
