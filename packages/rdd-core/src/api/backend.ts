import { RDDError } from "@rddjs/codec/internal";
import type { RemoteFolder } from "../calls/memo/remote-files";
import type { Sink } from "../connector/sink";
import type { DataSource } from "../connector/source";
import type { Origin, PlanNode } from "../plan/node";
import type { Shipped } from "../plan/shipped";
import type { ActionRunner, JobRunner, Session } from "../planner/session";

export type SaveFormat = "text" | "object" | "csv" | "json" | "parquet" | "arrow" | "avro" | "sequence" | "pickle";

/** How a context reaches files. */
export interface FileAccess {
  /** Checks the options. */
  sink(format: SaveFormat, path: string, options: unknown): Sink<unknown, unknown>;
  /** Checks a path or a URI that the user gave. */
  absolutePath(operation: string, path: string): string;
  folder(uri: string): RemoteFolder;
  /** The files of a new checkpoint. Undefined if no directory has been set. */
  checkpoint(
    name: string,
  ): { path: string; sink: Sink<unknown, unknown>; sourceAt(path: string): DataSource<unknown, unknown> } | undefined;
}

/** What the fluent API needs of a context: the distributed runtime, or the in-process engine of a `LocalContext`. */
export interface Backend {
  readonly session: Session;
  readonly files?: FileAccess;
  /** Where the driver may put files of its own. */
  readonly localDir: string;
  /** Copies a value, and what its functions capture, as they are now. */
  ship<T>(value: T, origin: Origin): Shipped<T>;
  /** Throws once the context has been stopped. */
  checkRunning(operation: string): void;
  runAction<T>(origin: Origin, work: (runner: ActionRunner) => Promise<T>): Promise<T>;
  /** Runs a job for each partition, when the reader gets there. */
  streamRows(origin: Origin, node: PlanNode): AsyncIterableIterator<unknown>;
}

/** For a question about a plan, which is no action unless its answer takes a job to find. */
export function inspectingRunner(backend: Backend, origin: Origin): JobRunner {
  return {
    session: backend.session,
    run: (...job) => backend.runAction(origin, (runner) => runner.run(...job)),
    estimate: (...job) => backend.runAction(origin, (runner) => runner.estimate(...job)),
  };
}

export function contextStopped(operation: string, context: string): RDDError {
  return new RDDError(
    "CONTEXT_STOPPED",
    `${operation} cannot run, because its context was stopped. Make a new ${context}.`,
  );
}
