import type { RecordTracker, ScanRequest } from "@rddjs/codec/internal";
import { rejecterOf, trackerOf, type RejectRecord } from "../bad-records";
import type { ReadTask } from "../files/reading";

/** What the optimizer asks of a built-in reader, if anything. */
export function requestOf(task: ReadTask): ScanRequest | undefined {
  return (task as { request?: ScanRequest }).request;
}

/** What a table's reader gets from the engine, if it runs in a task. */
export interface TableReading {
  readonly request?: ScanRequest;
  readonly tracker?: RecordTracker;
  readonly reject?: RejectRecord;
}

export function readingOf(spec: { readonly rejects?: unknown }, task: ReadTask): TableReading {
  return { request: requestOf(task), tracker: trackerOf(task), reject: rejecterOf(spec, task) };
}
