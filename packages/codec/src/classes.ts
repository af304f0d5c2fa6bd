import { RDDError } from "./errors";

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

/** Gives an unregistered class an id that other processes can learn, or says why its instances cannot be copied. */
export type ClassIdentifier = (prototype: object, instance: object) => { id: string } | { refusal: string };

const byPrototype = new WeakMap<object, RowClass>();
const byId = new Map<string, RowClass>();
let identify: ClassIdentifier = () => ({ refusal: "its class is not registered; pass it to registerClass" });

export function setClassIdentifier(identifier: ClassIdentifier): void {
  identify = identifier;
}

export function bindClass(rowClass: RowClass): void {
  byPrototype.set(rowClass.prototype, rowClass);
  byId.set(rowClass.id, rowClass);
}

/** The class of an instance, or the reason that it cannot be copied. */
export function rowClassOf(instance: object): RowClass | string {
  const prototype = Object.getPrototypeOf(instance) as object;
  const known = byPrototype.get(prototype);
  if (known !== undefined) return known;
  const answer = identify(prototype, instance);
  if ("refusal" in answer) return answer.refusal;
  const rowClass = { id: answer.id, prototype, registered: false };
  bindClass(rowClass);
  return rowClass;
}

export function rowClassById(id: string): RowClass {
  const known = byId.get(id);
  if (known !== undefined) return known;
  throw new RDDError(
    "UNKNOWN_CLASS",
    `The data holds an instance of the class "${id}", which this program does not know. ` +
      `Call registerClass with that name before reading it.`,
  );
}

export function registeredClasses(): RowClass[] {
  return [...byId.values()].filter((rowClass) => rowClass.registered);
}

/**
 * Gives a class a lasting name and, if its fields alone do not make a copy, a way to be copied.
 *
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
  bindClass({ id: name, prototype, registered: true, encode, decode } as RowClass);
}
