// The classes that rows may have, as an append-only log that processes exchange.
import { bindClass, failClass, type RowClass, registrationsSince } from "@rddjs/codec/internal";
import { copy } from "../capture/capture";
import { ClosureError } from "../closure-error";
import { identityOf, newId } from "../identities";
import { constructorOf } from "../realm";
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

type Contents = Pick<RowClass, "prototype" | "encode" | "decode">;

const log: ClassDefinition[] = [];
/** Copying waits until the log is read, so that a class which never leaves its process costs nothing. */
const unwritten: RowClass[] = [];
const installs = new Map<string, Promise<void>>();
const loggedClasses = new Set<string>();
/** Definitions last as long as the process, so the handles in them must too. */
const retained: object[] = [];
let registrationsLogged = 0;

export function classIdOf(prototype: object): string {
  return identityOf(constructorOf(prototype) ?? prototype);
}

/** Logs a class, unless it is there already, and gives the id for its rows. */
export function noteClass(prototype: object): string {
  const id = classIdOf(prototype);
  if (!loggedClasses.has(id)) {
    loggedClasses.add(id);
    const rowClass = { id, prototype, registered: false };
    bindClass(rowClass);
    unwritten.push(rowClass);
  }
  return id;
}

function define({ id: rowClassId, registered, prototype, encode, decode }: RowClass): ClassDefinition {
  const head = { id: newId(), rowClassId, registered };
  installs.set(head.id, Promise.resolve());
  // Marks the class as one that must keep its identity, even if it is a bare function.
  classIdOf(prototype);
  try {
    const name = constructorOf(prototype)?.name || "(anonymous)";
    const { bytes, walk } = copy({ prototype, encode, decode }, { operation: `a row of the class ${name}`, site: "" });
    retained.push(...walk.handles);
    for (const other of walk.classes) noteClass(other);
    return { ...head, bytes };
  } catch (error) {
    return { ...head, failure: (error as Error).message.replace(/^The value passed to a/, "A") };
  }
}

/** The entries of this process's log from the index `count` on. */
export function classDefinitionsSince(count: number): ClassDefinition[] {
  const registrations = registrationsSince(registrationsLogged);
  registrationsLogged += registrations.length;
  unwritten.push(...registrations);
  while (unwritten.length > 0) log.push(define(unwritten.shift()!));
  return log.slice(count);
}

function refuseHandle(kind: string): never {
  throw new ClosureError(`The class of a row uses a shared variable (${kind}), which is not available here.`);
}

async function install(definition: ClassDefinition, revive: InstantiateOptions["revive"]): Promise<void> {
  const { rowClassId: id, registered, bytes, failure } = definition;
  log.push(definition);
  loggedClasses.add(id);
  try {
    if (bytes === undefined) throw new ClosureError(failure!);
    const contents = new Builder(await prepare(bytes), { revive, recompile: false }, "keep").build() as Contents;
    bindClass({ id, registered, ...contents });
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
    if (!installs.has(definition.id)) installs.set(definition.id, install(definition, revive));
    await installs.get(definition.id);
  }
}
