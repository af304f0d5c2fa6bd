import { RDDError } from "./errors";
import { kindOf } from "./object-kind";

/** A class, whatever its constructor takes. */
export type Constructor<T extends object = object> = abstract new (...args: never[]) => T;

/** How {@link registerClass} names and copies the instances of a class. */
export interface ClassOptions<T extends object, Data> {
  /** The name that files hold in place of the class. It must stay the same for as long as they are kept. */
  name: string;
  /** Turns an instance into a value that can be a row. Without it, the instance's own fields are copied. */
  encode?: (instance: T) => Data;
  /** The inverse of `encode`. */
  decode?: (data: Data) => T;
}

/** A class whose instances can be rows. Encoded rows hold its id. */
export interface RowClass {
  readonly id: string;
  readonly prototype: object;
  /** Whether the id is a name given to `registerClass`, which outlives the program. */
  readonly registered: boolean;
  readonly encode?: (instance: object) => unknown;
  readonly decode?: (data: unknown) => object;
}

/**
 * Looks at the first instance of a class that has no `encode`. It gives an id that other processes can learn,
 * or says why a copy of the instance's fields would not do.
 */
export type ClassIdentifier = (prototype: object, instance: object) => { id: string } | { refusal: string };

/** The classes whose instances are known to be copyable. */
const approved = new WeakMap<object, RowClass>();
const registered = new WeakMap<object, RowClass>();
const registrations: RowClass[] = [];
const byId = new Map<string, RowClass>();
const failures = new Map<string, Error>();
const onlyRegistered: ClassIdentifier = (prototype) =>
  registered.get(prototype) ?? { refusal: "its class is not registered; pass it to registerClass" };
let identify = onlyRegistered;
let locallyIdentified: object[] = [];

/** Ids that only this process knows are given out no more. Rows that already carry them stay readable. */
export function setClassIdentifier(identifier: ClassIdentifier): void {
  for (const prototype of locallyIdentified) if (!registered.has(prototype)) approved.delete(prototype);
  locallyIdentified = [];
  identify = identifier;
}

/** Whether a copy of an instance's fields would lack some of its state. */
function hasHiddenState(prototype: object, instance: object): boolean {
  if (kindOf(instance).builtin === "opaque") return true;
  for (let at: object | null = prototype; at !== null; at = Object.getPrototypeOf(at) as object | null) {
    const source = Object.hasOwn(at, "constructor") ? String(at.constructor) : "";
    if (/\.#[\p{ID_Start}_$]|__(classP|p)rivate/u.test(source)) return true;
  }
  return false;
}

/** Lets instances of unregistered classes be rows that never leave this process, unless another identifier is set. */
export function identifyClassesLocally(): void {
  if (identify !== onlyRegistered) return;
  identify = (prototype, instance) => {
    if (registered.has(prototype)) return registered.get(prototype)!;
    if (typeof instance !== "function" && hasHiddenState(prototype, instance)) {
      return { refusal: "its class has private or native state; pass it to registerClass with encode and decode" };
    }
    return { id: `local.${locallyIdentified.push(prototype)}` };
  };
}

/** Makes the rows that carry a class's id readable. */
export function bindClass(rowClass: RowClass): void {
  byId.set(rowClass.id, rowClass);
  if (!rowClass.registered) return;
  registered.set(rowClass.prototype, rowClass);
  if (rowClass.encode === undefined) approved.delete(rowClass.prototype);
  else approved.set(rowClass.prototype, rowClass);
}

/** Records why a class could not be brought to this process, for when a row needs it. */
export function failClass(id: string, error: Error): void {
  failures.set(id, error);
}

/** The class of an instance, or the reason that it cannot be copied. A function stands as its own `prototype`. */
export function rowClassOf(instance: object): RowClass | string {
  const prototype = typeof instance === "function" ? instance : (Object.getPrototypeOf(instance) as object);
  const known = approved.get(prototype);
  if (known !== undefined) return known;
  const answer = identify(prototype, instance);
  if ("refusal" in answer) return answer.refusal;
  const rowClass = byId.get(answer.id) ?? { id: answer.id, prototype, registered: false };
  byId.set(rowClass.id, rowClass);
  approved.set(prototype, rowClass);
  return rowClass;
}

/** Whether this is the prototype of a class that is known to be nothing but its instances' fields. */
export function isRecordClass(prototype: object | null, instance: object): boolean {
  const known = prototype === null ? undefined : approved.get(prototype);
  return known !== undefined && known.encode === undefined && kindOf(instance).builtin === "record";
}

export function isClassKnown(id: string): boolean {
  return byId.has(id);
}

export function rowClassById(id: string): RowClass {
  const known = byId.get(id);
  if (known !== undefined) return known;
  throw (
    failures.get(id) ??
    new RDDError(
      "UNKNOWN_CLASS",
      `The data holds an instance of the class "${id}", which this program does not know. ` +
        `Call registerClass with that name before reading it.`,
    )
  );
}

export function registrationOf(prototype: object): RowClass | undefined {
  return registered.get(prototype);
}

/** This process's own calls of `registerClass`, from the index `count` on. */
export function registrationsSince(count: number): RowClass[] {
  return registrations.slice(count);
}

/**
 * Gives a class a lasting name and, if its fields alone do not make a copy, a way to be copied.
 *
 * @param Class - The class whose instances are rows.
 * @param options - Its `name`, and either both `encode` and `decode` or neither.
 * @example
 * ```ts
 * registerClass(URL, { name: "URL", encode: (url) => url.href, decode: (href) => new URL(href) });
 * ```
 */
export function registerClass<T extends object, Data>(Class: Constructor<T>, options: ClassOptions<T, Data>): void {
  const refuse = (problem: string): never => {
    throw new RDDError("INVALID_ARGUMENT", `registerClass: ${problem}.`);
  };
  if (typeof Class !== "function" || typeof Class.prototype !== "object") refuse("the first argument must be a class");
  if (typeof options?.name !== "string" || options.name === "") refuse("give the class a name, as { name }");
  const { name, encode, decode } = options;
  if (typeof encode !== typeof decode || (encode !== undefined && typeof encode !== "function")) {
    refuse("give both encode and decode as functions, or neither");
  }
  const prototype = Class.prototype as object;
  if ((byId.get(name)?.prototype ?? prototype) !== prototype) refuse(`another class is already named "${name}"`);
  const rowClass = { id: name, prototype, registered: true, encode, decode } as RowClass;
  bindClass(rowClass);
  registrations.push(rowClass);
}
