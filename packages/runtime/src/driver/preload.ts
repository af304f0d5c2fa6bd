import type { Needs, Shipment } from "@rddjs/closure/internal";
import type { PreloadProgram } from "../protocol";

/** The `preload` option of a context, checked. */
export interface Preload {
  /** The user's modules that executors load: those named, and those that they import. */
  readonly files: ReadonlySet<string>;
  /** Where the context was made. */
  readonly site: string;
  /** The shared variables that its functions capture. */
  readonly handles: readonly object[];
  /** Called once, at the first action, when the driver has most likely loaded what it will. */
  compile(): Promise<CompiledPreload>;
}

export interface CompiledPreload {
  readonly program: PreloadProgram;
  /** The roots of the packages that its modules import. */
  readonly packages: readonly string[];
  readonly variables: Needs["variables"];
  /** Whether the driver has run all of it too, so that its copies of the modules should match the executors'. */
  readonly isSymmetric: boolean;
  /** Its functions. */
  readonly shipments: readonly Shipment[];
}
