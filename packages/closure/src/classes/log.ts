// The classes that rows may have, as an append-only log that processes exchange.
import { bindClass, failClass, registrationsSince, type RowClass } from "@rddjs/codec/internal";
import { ClosureError } from "../closure-error";
import { Builder, type InstantiateOptions } from "../rebuild/builder";
import { prepare } from "../rebuild/load";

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

export const classLog = {
  entries: [] as ClassDefinition[],
  /** Copying waits until the log is read, so that a class which never leaves its process costs nothing. */
  unwritten: [] as RowClass[],
  registrationsWritten: 0,
  /** The ids of definitions, and those of the row classes that they define. */
  seen: new Set<string>(),
  loggedClasses: new Set<string>(),
  idsByPrototype: new WeakMap<object, string>(),
};

/** Installs run in order, and a caller waits for those of earlier callers too. */
let installing = Promise.resolve();

export function hasUnwrittenClasses(): boolean {
  return classLog.unwritten.length > 0 || registrationsSince(classLog.registrationsWritten).length > 0;
}

function refuseHandle(kind: string): never {
  throw new ClosureError(`The class of a row uses a shared variable (${kind}), which is not available here.`);
}

async function install(definition: ClassDefinition, revive: InstantiateOptions["revive"]): Promise<void> {
  const { rowClassId: id, registered, bytes, failure } = definition;
  try {
    if (bytes === undefined) throw new ClosureError(failure!);
    const contents = new Builder(await prepare(bytes), { revive, recompile: false }, "keep").build() as Contents;
    bindClass({ id, registered, ...contents });
    if (!registered && !classLog.idsByPrototype.has(contents.prototype))
      classLog.idsByPrototype.set(contents.prototype, id);
  } catch (error) {
    failClass(id, error as Error);
  }
}

/**
 * Makes other processes' classes known here, and adds them to the log. A definition that cannot be rebuilt
 * fails only when a row of it is read. `revive` serves the handles that methods capture.
 */
export async function installClasses(
  definitions: readonly ClassDefinition[],
  revive: InstantiateOptions["revive"] = refuseHandle,
): Promise<void> {
  for (const definition of definitions) {
    if (classLog.seen.has(definition.id)) continue;
    classLog.seen.add(definition.id);
    // Every executor reports a package's class, and one report is enough.
    if (!definition.registered && classLog.loggedClasses.has(definition.rowClassId)) continue;
    classLog.entries.push(definition);
    classLog.loggedClasses.add(definition.rowClassId);
    installing = installing.then(() => install(definition, revive));
  }
  await installing;
}
