// Wiring between rddjs packages. Nothing here is a promise to other users.
import { setClassIdentifier } from "@rddjs/codec/internal";
import type { Shipment } from "./capture/capture";
import type { Origin } from "./capture/origin";
import { classLog, hasUnwrittenClasses, type ClassDefinition } from "./classes/log";
import { sender } from "./lazy-sender";

export type { ClassDefinition, Origin, Shipment };
export { installClasses } from "./classes/install";
export { ClosureError } from "./closure-error";
export { findPackage, manifestAt, packageRootOf } from "./modules/packages";
export { modulesFolderIn, usedPackages, useMirror, type UsedPackage } from "./modules/used-packages";
export { codeIdOf } from "./rebuild/compile";
export { load, type Loaded } from "./rebuild/load";

/** Copies a value, with the variables of every function in it, as they are now. */
export function capture(value: unknown, origin: Origin): Shipment {
  return sender().capture(value, origin);
}

/** The entries of this process's log of classes, from the index `count` on. */
export function classDefinitionsSince(count: number): ClassDefinition[] {
  if (hasUnwrittenClasses()) sender().writeDefinitions();
  return classLog.entries.slice(count);
}

/** Lets the instances of unregistered classes be rows. */
export function identifyRowClasses(): void {
  setClassIdentifier((prototype, instance) => sender().identify(prototype, instance));
}
