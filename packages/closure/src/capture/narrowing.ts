// A function that only reads `config.rate` or `this.factor` takes that member, not the whole object,
// which may well hold a connection or the context too.
import { types } from "node:util";
import { isForwardingGetter } from "../modules/references";
import type { Property, Slot } from "../plan";
import {
  constructorOf,
  type Descriptor,
  descriptorOf,
  isNativeSource,
  isObject,
  ownValue,
  prototypesOf,
  sourceOf,
} from "../realm";
import { analyse, type Use } from "../syntax/analysis";
import type { Entry } from "./graph";
import type { Path, Step } from "./path";
import { platformClassOf } from "./platform-objects";
import { privateClassesOf, privateFieldsOf } from "./privates";
import { provenanceOf } from "./provenance";
import type { Walk } from "./walk";

/** The part of an object that is wanted so far. It becomes a plain object, unless someone asks for the whole. */
export interface Excerpt {
  properties: Map<PropertyKey, Property>;
  /** The methods whose own uses of `this` have been followed. */
  followed: Set<unknown>;
}

function isNamespace(walk: Walk, object: object): boolean {
  if (walk.namespaces.has(object) || types.isModuleNamespaceObject(object)) return true;
  // A CommonJS file's `module`, as in `module.exports.helper(x)`.
  if (!types.isProxy(object) && ["exports", "filename", "loaded"].every((key) => Object.hasOwn(object, key)))
    return true;
  return (
    !types.isProxy(object) &&
    (ownValue(object, Symbol.toStringTag) === "Module" || ownValue(object, "__esModule") === true)
  );
}

function isDivisible(walk: Walk, value: unknown): value is object {
  if (!isObject(value) || typeof value === "function") return false;
  if (isNamespace(walk, value)) return true;
  if (types.isProxy(value) || walk.isSelfShipping(value) || walk.referenceFor(value) !== undefined) return false;
  if (constructorOf(value) !== undefined || types.isNativeError(value)) return false;
  // Methods of a package's class may reach state that only the whole instance is checked for.
  const isForeign = (prototype: object): boolean => {
    const Class = constructorOf(prototype);
    return (
      Class !== undefined &&
      Object.getPrototypeOf(prototype) !== null &&
      Class.name !== "EventEmitter" &&
      walk.referenceFor(Class) !== undefined
    );
  };
  return platformClassOf(value) === undefined && !prototypesOf(value).some(isForeign);
}

/** How a function uses its `this`; undefined if that cannot be told. */
export function receiverUses(fn: unknown): Use[] | undefined {
  if (typeof fn !== "function") return [];
  const source = sourceOf(fn);
  if (isNativeSource(source)) return ownValue(fn, "name")?.toString().startsWith("bound ") ? [] : undefined;
  if (!/\b(?:this|super)\b/.test(source)) return [];
  try {
    const { form, receiver, superUses } = analyse(source);
    return form === "arrow" ? [] : superUses.length > 0 ? undefined : receiver;
  } catch {
    // Unreadable syntax is reported when the function itself is copied.
    return undefined;
  }
}

/** The getter that a compiler wrote for the user's `export let`, which shipped code may go on to assign. */
function liveExport(namespace: object, name: string): Descriptor | undefined {
  const descriptor = descriptorOf(namespace, name);
  const getter = descriptor?.get;
  if (getter === undefined || !isForwardingGetter(getter) || /[.[]/.test(sourceOf(getter))) return undefined;
  return provenanceOf(getter).author === "user" ? descriptor : undefined;
}

function findMember(walk: Walk, object: object, name: string): [PropertyKey, Descriptor | undefined] | undefined {
  const data = (value: unknown): Descriptor => ({
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
  if (name.startsWith("#")) {
    const classes = privateClassesOf(object);
    const fields = privateFieldsOf(object, classes, "instanceFields").filter((field) => field.name === name);
    for (const Class of classes) walk.privateClasses.add(Class);
    return fields.length === 1 ? [fields[0].symbol, data(fields[0].value)] : undefined;
  }
  if (isNamespace(walk, object) && name in object && !(name in Object.prototype)) {
    const value: unknown = Reflect.get(object, name);
    return [name, (isObject(value) ? undefined : liveExport(object, name)) ?? data(value)];
  }
  const holder = [object, ...prototypesOf(object)].find((candidate) => Object.hasOwn(candidate, name));
  if (holder !== object && name in Object.prototype) return undefined;
  const descriptor = holder && descriptorOf(holder, name);
  // Bundlers copy a module's exports as `() => from[key]`, which would bring all of `from`.
  const isCopiedExport =
    descriptor?.get && isForwardingGetter(descriptor.get) && /^\(\).*\]$/.test(sourceOf(descriptor.get));
  return [name, isCopiedExport ? data(Reflect.get(object, name)) : descriptor];
}

/** Adds one use to an excerpt. False if the use needs the whole object. */
function extend(walk: Walk, entry: Entry, excerpt: Excerpt, { members, called }: Use): boolean {
  const [name, ...rest] = members;
  const found = name === undefined ? undefined : findMember(walk, entry.value as object, name);
  if (found === undefined) return false;
  const [key, descriptor] = found;
  if (descriptor === undefined) return true;
  const isData = "value" in descriptor;
  const isCall = called && rest.length === 0;
  if (!isData && isCall) return false;
  for (const method of isData ? (isCall ? [descriptor.value] : []) : [descriptor.get, descriptor.set]) {
    if (excerpt.followed.has(method)) continue;
    excerpt.followed.add(method);
    const uses = receiverUses(method) ?? (isNamespace(walk, entry.value as object) ? [] : undefined);
    if (!uses?.every((use) => extend(walk, entry, excerpt, use))) return false;
  }
  const property = walk.graph.property(entry, key as string, isData ? { ...descriptor, value: undefined } : descriptor);
  if ("value" in property)
    property.value = slotForUses(walk, descriptor.value, [{ members: rest, called }], entry, name);
  excerpt.properties.set(key, property);
  return true;
}

/** Asks for as much of a value as these uses can reach. */
export function slotForUses(walk: Walk, value: unknown, uses: Use[], parent: Path, step: Step): Slot {
  const { graph } = walk;
  if (uses.some(({ members }) => members.length === 0) || !isDivisible(walk, value))
    return graph.slot(value, parent, step);
  const entry = graph.entryOf(value, parent, step);
  if (entry.whole) return entry.link;
  let excerpt = walk.excerpts.get(entry);
  if (excerpt === undefined) walk.excerpts.set(entry, (excerpt = { properties: new Map(), followed: new Set() }));
  return uses.every((use) => extend(walk, entry, excerpt, use)) ? entry.link : graph.slot(value, parent, step);
}

export function writeExcerpts(walk: Walk): void {
  for (const [entry, { properties }] of walk.excerpts) {
    if (entry.whole) continue;
    const isClosed = !isNamespace(walk, entry.value as object) && !Object.isExtensible(entry.value);
    walk.graph.nodes[entry.link[0]] = {
      kind: "object",
      properties: [...properties.values()],
      ...(isClosed && { inextensible: true }),
    };
  }
}
