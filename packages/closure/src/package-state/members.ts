// One view of a package's state for both sides of a comparison: each object as named members, read with no side effect.
import { types } from "node:util";
import { internalSlots, internalsOf, privateValuesOf } from "../inspect/internals";
import { isForwardingGetter } from "../modules/references";
import { constructorOf, descriptorOf, isNativeSource, isObject, ownValue, sourceOf } from "../realm";

/** Of a larger collection, only the size is compared. */
const MAX_MEMBERS = 2000;
const FUNCTION_OWN = /^(?:length|name|arguments|caller)$/;
const MODULE_VARIABLES = /^(?:require|module|exports|__dirname|__filename)$/;

/** Stands for a getter that is not safe to call, or a variable that is not initialised. */
export const UNREAD = Symbol("unread");

function read(holder: object, key: string): unknown {
  try {
    const descriptor = descriptorOf(holder, key)!;
    if ("value" in descriptor) return descriptor.value;
    return descriptor.get !== undefined && isForwardingGetter(descriptor.get) ? descriptor.get.call(holder) : UNREAD;
  } catch {
    return UNREAD;
  }
}

function hasPrivateFields(object: object): boolean {
  const prototype = Object.getPrototypeOf(object) as object | null;
  const Class = typeof object === "function" ? object : prototype && constructorOf(prototype);
  return Boolean(Class) && /^class\b[^]*[\s;{}]#\w/.test(sourceOf(Class!));
}

/** The functions of the accessors too, since they show who reads and writes a variable. */
export function accessorsOf(object: object): object[] {
  if (types.isProxy(object) || Array.isArray(object) || ArrayBuffer.isView(object)) return [];
  if (types.isModuleNamespaceObject(object)) return [];
  return Object.getOwnPropertyNames(object).flatMap((key) => {
    const { get, set } = descriptorOf(object, key)!;
    if (get !== undefined && set === undefined && isForwardingGetter(get)) return [];
    return [get, set].flatMap((accessor) => accessor ?? []);
  });
}

export function membersOf(object: object): Map<string, unknown> {
  const members = new Map<string, unknown>();
  if (types.isProxy(object) || ArrayBuffer.isView(object) || types.isNativeError(object)) return members;
  if (types.isRegExp(object)) return members.set("source", object.source);
  if (types.isMap(object) || types.isSet(object)) {
    const Collection = types.isMap(object) ? Map : Set;
    const entries = [...Collection.prototype.entries.call(object as never)] as [unknown, unknown][];
    if (entries.length > MAX_MEMBERS) return members.set("size", entries.length);
    for (const [i, [key, value]] of entries.entries()) members.set(isObject(key) ? `${i}` : String(key), value);
    return members;
  }
  if (Array.isArray(object) && object.length > MAX_MEMBERS) return members.set("length", object.length);
  const keys = Object.getOwnPropertyNames(object);
  if (keys.length > MAX_MEMBERS + 1) return members.set("size", keys.length);
  const isList = Array.isArray(object) || typeof object === "function";
  for (const key of keys) if (!isList || !FUNCTION_OWN.test(key)) members.set(key, read(object, key));
  if (hasPrivateFields(object)) for (const { name, value } of privateValuesOf(object)) members.set(name, value);
  const prototype = Object.getPrototypeOf(object) as object | null;
  const Class = prototype && constructorOf(prototype);
  if (prototype && !isNativeSource(sourceOf(Class ?? (typeof prototype === "function" ? prototype : membersOf))))
    members.set("__proto__", prototype);
  return members;
}

export function isBound(fn: object): boolean {
  return String(ownValue(fn, "name")).startsWith("bound ");
}

/** The variables around a function, innermost scope first, each with an id that its other functions share. */
export function scopesOf(fn: object): { id: string; variables: Map<string, unknown> }[] {
  // Packages often export the bound methods of a default instance.
  if (isBound(fn)) return [{ id: "bound", variables: new Map([["this", internalSlots(fn, ["[[BoundThis]]"])?.[0]]]) }];
  const { location, scopes } = internalsOf(fn);
  return scopes.map(({ description, object }) => {
    const names = Object.keys(object).filter((name) => !MODULE_VARIABLES.test(name));
    const variables = new Map(names.map((name) => [name, read(object, name)]));
    return { id: `${location?.scriptId} ${description} ${names.join()}`, variables };
  });
}
