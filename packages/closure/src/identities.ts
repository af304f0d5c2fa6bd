// Classes, symbols and the like are compared by identity, so each process keeps one of each, by id.
export interface Incarnation {
  value: object | symbol;
  /** Made by the program in this process, not rebuilt from a shipment. Shipments never change an original. */
  original: boolean;
  /** Gives a rebuilt function new values for its variables. */
  rebind?: (values: unknown[]) => void;
}

const byId = new Map<string, Incarnation>();
const ids = new Map<object | symbol, string>();
let processTag: string | undefined;
let issued = 0;

export function newId(): string {
  // Tests often stub Math.random or the clock, so neither is trusted alone.
  processTag ??= [process.pid, Number(process.hrtime.bigint() % 2_176_782_336n), Math.floor(Math.random() * 2 ** 40)]
    .map((part) => part.toString(36))
    .join("");
  return `${processTag}.${issued++}`;
}

export function knownIdentity(value: object | symbol): string | undefined {
  return ids.get(value);
}

export function identityOf(value: object | symbol): string {
  const known = ids.get(value);
  if (known !== undefined) return known;
  const id = newId();
  remember(id, { value, original: true });
  return id;
}

export function incarnationOf(id: string): Incarnation | undefined {
  return byId.get(id);
}

export function remember(id: string, incarnation: Incarnation): void {
  byId.set(id, incarnation);
  ids.set(incarnation.value, id);
}

/** The prototypes of rebuilt classes whose #private members have become symbols. */
export const rewrittenPrototypes = new WeakSet<object>();

/** From the prototype of a class rebuilt beside its original, to the original's prototype. */
export const originalPrototypes = new WeakMap<object, object>();
