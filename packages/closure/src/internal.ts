// What this package offers the other rddjs packages, which pin its exact version. It may change in any release.
import { setClassIdentifier } from "@rddjs/codec/internal";
import { Shipment } from "./capture/capture";
import { Needs } from "./capture/needs";
import { Origin } from "./capture/origin";
import { ClassDefinition, classLog, type DefinedClass, hasUnwrittenClasses } from "./classes/log";
import { sender } from "./lazy-sender";

export type { ClassDefinition, Needs, Origin, Shipment };
export { sender };
export { installation } from "./modules/locate";
export { defineModules, PROLOGUE_MARK, type CompiledModule, type CompiledModules } from "./modules/preloaded";
export { loadPreloaded } from "./modules/resolve";
export { preloadedFiles } from "./modules/preloaded-files";
export type { PackageSnapshot } from "./package-state/snapshot";
export type { PackageUse } from "./package-state/uses";
export type { Inspection } from "./usage/facts";
export { OWN_CLASS } from "./classes/log";
export { adoptClass, installClasses } from "./classes/install";
export { ClosureError } from "./closure-error";
export {
  entryScript,
  findPackage,
  installedRootOf,
  manifestAt,
  packageFileOf,
  packageRootOf,
} from "./modules/packages";
export {
  modulesFolderIn,
  notePackage,
  packagesNamedIn,
  usedPackages,
  useMirror,
  type UsedPackage,
} from "./modules/used-packages";
export { codeIdOf } from "./rebuild/compile";
export { load, type Loaded } from "./rebuild/load";

/** Copies a value, with the variables of every function in it, as they are now. */
export function capture(value: unknown, origin: Origin, preloaded?: ReadonlySet<string>): Shipment {
  return sender().capture(value, origin, preloaded);
}

/** The entries of this process's log of classes, from the index `count` on. */
export function classDefinitionsSince(count: number): ClassDefinition[] {
  if (hasUnwrittenClasses()) sender().writeDefinitions();
  return classLog.entries.slice(count);
}

/** The classes of this process's rows, whose methods run wherever the rows go. */
export function definedClasses(): readonly DefinedClass[] {
  if (hasUnwrittenClasses()) sender().writeDefinitions();
  return classLog.defined;
}

/** From now on, what this process captures has a fingerprint. */
export function useFingerprints(): void {
  classLog.hasFingerprints = true;
}

/** Lets the instances of unregistered classes be rows. */
export function identifyRowClasses(): void {
  setClassIdentifier((prototype, instance) => sender().identify(prototype, instance));
}
