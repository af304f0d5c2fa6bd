import { bindClass, failClass } from "@rddjs/codec/internal";
import { ClosureError } from "../closure-error";
import { Builder, type InstantiateOptions } from "../rebuild/builder";
import { prepare } from "../rebuild/load";
import { classLog, type ClassDefinition, type Contents } from "./log";

/** Installs run in order, and a caller waits for those of earlier callers too. */
let installing = Promise.resolve();

function refuseHandle(kind: string): never {
  throw new ClosureError(`The class of a row uses a shared variable (${kind}), which is not available here.`);
}

async function install(definition: ClassDefinition, revive: InstantiateOptions["revive"]): Promise<void> {
  const { rowClassId: id, registered, bytes, failure } = definition;
  if (bytes === undefined) throw new ClosureError(failure!);
  const contents = new Builder(await prepare(bytes), { revive, recompile: false }, "keep").build() as Contents;
  bindClass({ id, registered, ...contents });
  if (!registered && !classLog.idsByPrototype.has(contents.prototype))
    classLog.idsByPrototype.set(contents.prototype, id);
}

function log(definition: ClassDefinition): void {
  classLog.seen.add(definition.id);
  classLog.entries.push(definition);
  classLog.loggedClasses.add(definition.rowClassId);
}

/** Makes a class of an earlier run known here. Throws, and leaves no trace, if it cannot be rebuilt. */
export async function adoptClass(definition: ClassDefinition): Promise<void> {
  await install(definition, refuseHandle);
  log(definition);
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
    log(definition);
    installing = installing
      .then(() => install(definition, revive))
      .catch((error: Error) => failClass(definition.rowClassId, error));
  }
  await installing;
}
