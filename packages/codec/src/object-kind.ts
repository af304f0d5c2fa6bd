import { types } from "node:util";

/** The built-in that an object is made of. "opaque" ones have contents that JavaScript cannot read. */
export type Builtin =
  "record" | "array" | "date" | "regexp" | "map" | "set" | "view" | "arrayBuffer" | "error" | "opaque";

export interface ObjectKind {
  readonly builtin: Builtin;
  /** Whether a class of the user or of a library stands between the object and its built-in. */
  readonly isInstance: boolean;
  /** The name of the nearest built-in constructor, such as "TypeError" or "Buffer". */
  readonly builtinName: string;
}

export type Fields = Record<string, unknown>;

const RECORD: ObjectKind = { builtin: "record", isInstance: false, builtinName: "Object" };
const kinds = new WeakMap<object, ObjectKind>();

/** Of this realm, and of no subclass. Several times as quick as asking for the prototype. */
export function isPlainArray(value: object): value is unknown[] {
  return Array.isArray(value) && value.constructor === Array;
}

/** Classifies without `instanceof`, so that values from another realm (jest, `node:vm`) are recognised. */
export function kindOf(value: object): ObjectKind {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Object.prototype || prototype === null) return RECORD;
  let kind = kinds.get(prototype);
  if (kind === undefined) kinds.set(prototype, (kind = classify(value, prototype)));
  return kind;
}

function classify(value: object, prototype: object): ObjectKind {
  let base: object | null = prototype;
  while (base !== null && builtinNameOf(base) === undefined) base = Object.getPrototypeOf(base) as object | null;
  const builtinName = (base && builtinNameOf(base)) ?? "Object";
  // Node's own coded errors sit on a hidden subclass that reports the built-in as its constructor.
  const isDisguised = Object.getOwnPropertyDescriptor(prototype, "constructor")?.get !== undefined;
  const builtin = builtinOf(value, builtinName);
  return { builtin, builtinName, isInstance: base !== prototype && !(builtin === "error" && isDisguised) };
}

function builtinNameOf(prototype: object): string | undefined {
  if (prototype === Buffer.prototype) return "Buffer";
  const constructor: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  if (typeof constructor !== "function" || constructor.prototype !== prototype) return undefined;
  return /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(constructor))
    ? constructor.name
    : undefined;
}

function builtinOf(value: object, builtinName: string): Builtin {
  if (Array.isArray(value)) return "array";
  if (types.isDate(value)) return "date";
  if (types.isRegExp(value)) return "regexp";
  if (types.isMap(value)) return "map";
  if (types.isSet(value)) return "set";
  if (ArrayBuffer.isView(value)) return "view";
  if (types.isArrayBuffer(value)) return "arrayBuffer";
  if (builtinName.endsWith("Error")) return "error";
  return builtinName === "Object" && !types.isGeneratorObject(value) && !isBuiltinIterator(value) ? "record" : "opaque";
}

function isBuiltinIterator(value: object): boolean {
  return / Iterator\]$/.test(Object.prototype.toString.call(value));
}

/** Decimals hold their class in a field, which is no part of their value. */
export function isClassField(name: string, value: unknown): boolean {
  return typeof value === "function" && name === "constructor";
}

export function bytesOf(value: ArrayBufferView | ArrayBuffer): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
}

/** Sets an own field, whatever setters the prototype has; a field named `__proto__` stays a field. */
export function defineField(target: object, name: string, value: unknown, enumerable = true): void {
  Object.defineProperty(target, name, { value, enumerable, writable: true, configurable: true });
}
