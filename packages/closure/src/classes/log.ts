// The classes that rows may have, as an append-only log that processes exchange.
import { registrationsSince, type RowClass } from "@rddjs/codec/internal";
import type { Needs } from "../capture/needs";

/** A class as another process can learn it. It holds `bytes`, or else the `failure` that prevented them. */
export interface ClassDefinition {
  /** Unique among the definitions of all processes. */
  id: string;
  /** The id that rows carry. */
  rowClassId: string;
  registered: boolean;
  bytes?: Uint8Array;
  failure?: string;
}

export type Contents = Pick<RowClass, "prototype" | "encode" | "decode">;

/** A class that this process defined, with what its methods need. */
export interface DefinedClass {
  readonly id: string;
  readonly isRegistered: boolean;
  readonly needs: Needs;
  /** Definitions last as long as the process, so the handles in them must too. */
  readonly handles: readonly object[];
}

/** Begins the id of a class of the user's that is named by its code. Only the program that has the class can define it. */
export const OWN_CLASS = "class-";

export const classLog = {
  /** Whether shipments get fingerprints, and the user's classes ids that are the same in every run. */
  hasFingerprints: false,
  defined: [] as DefinedClass[],
  entries: [] as ClassDefinition[],
  /** Copying waits until the log is read, so that a class which never leaves its process costs nothing. */
  unwritten: [] as RowClass[],
  registrationsWritten: 0,
  /** The ids of definitions, and those of the row classes that they define. */
  seen: new Set<string>(),
  loggedClasses: new Set<string>(),
  idsByPrototype: new WeakMap<object, string>(),
};

export function hasUnwrittenClasses(): boolean {
  return classLog.unwritten.length > 0 || registrationsSince(classLog.registrationsWritten).length > 0;
}
