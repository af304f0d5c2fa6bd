// The sources that every kind of context has, from their arguments to their nodes.
import { fileTraitsOf } from "@rddjs/codec/internal";
import type { InputFormat } from "../connector/formats";
import type { DataSource, SplitLister } from "../connector/source";
import { parallelize, range } from "../plan/builders";
import type { LogicalNode } from "../plan/node";
import type { Backend } from "./backend";
import { Call } from "./call";
import { originOf } from "./call-site";

/** A call of a method that makes an RDD. `wrapper` is the folder of the context's code, if that is another package. */
export function sourceCall(backend: Backend, operation: string, wrapper?: string): Call {
  backend.checkRunning(operation);
  return new Call(originOf(operation, wrapper), backend);
}

export function parallelizeNode(call: Call, rows: Iterable<unknown>, partitions: number): LogicalNode {
  call.expect(typeof rows?.[Symbol.iterator] === "function", "the rows", "an array or another iterable", rows);
  const count = call.count(partitions);
  return parallelize(call.origin, Array.isArray(rows) ? rows : [...rows], count);
}

export function rangeNode(call: Call, start: number, end: number, step: number, partitions: number): LogicalNode {
  for (const [name, value] of Object.entries({ start, end, step }))
    call.expect(Number.isSafeInteger(value), name, "a safe integer", value);
  call.expect(Number.isSafeInteger(end - start), "end - start", "a safe integer", end - start);
  if (step === 0) call.refuse("step must not be 0");
  return range(call.origin, start, end, step, call.count(partitions));
}

export function emptyNode(call: Call): LogicalNode {
  return parallelize(call.origin, [], 0);
}

function isSource(value: unknown): value is DataSource<unknown, unknown> {
  return "readBatches" in Object(value) && !("read" in Object(value));
}

export function scanNode(
  call: Call,
  source: InputFormat<unknown, unknown> | DataSource<unknown, unknown>,
): LogicalNode {
  if (isSource(source)) {
    call.hasMethods(
      source,
      "a DataSource",
      ["splits", "readBatches"],
      ["preferredLocations", "version", "paths", "rowType", "describe"],
    );
    const code = { read: call.shipMethod(source, "readBatches") };
    const files = fileTraitsOf(source);
    const { rejects, driver } = call.rejecting(files?.rejects);
    const lines = files && "known";
    return call.node({ kind: "scan", gives: "batches", lines, rejects, driver: { ...driver, source }, code }, []);
  }
  call.hasMethods(source, "an InputFormat", ["splits", "read"], ["preferredLocations"]);
  // A format may have members of its own with the names of those of a `DataSource`.
  const lister: SplitLister<unknown> = {
    splits: () => source.splits(),
    preferredLocations: (split) => source.preferredLocations?.(split),
    version: (split) => (typeof source.version === "function" ? source.version(split) : undefined),
    rowType: (splits, request) => (typeof source.rowType === "function" ? source.rowType(splits, request) : undefined),
  };
  const code = { read: call.shipMethod(source, "read") };
  return call.node({ kind: "scan", gives: "rows", driver: { source: lister }, code }, []);
}
