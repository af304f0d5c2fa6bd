// Copies an object that is not a function.
import { inspect, types } from "node:util";
import { identityOf, knownIdentity } from "../identities";
import type { Node, ObjectNode, Property, RecordNode, Shape, Slot } from "../plan";
import { constructorOf, descriptorOf, isNativeSource, prototypesOf, sourceOf } from "../realm";
import type { Entry } from "./graph";
import { createOnExecutor, Refusal } from "./path";
import { kindOf, platformClassOf, recipeFor } from "./platform-objects";
import { privateClassesOf, privateFieldsOf, privateMembersOf, type PrivateField } from "./privates";
import type { Walk } from "./walk";

const LONG_LIST = 256;

/** Whether this is the prototype of the built-in of that name, in any realm. */
function isIntrinsic(prototype: object | null, name: string): boolean {
  const Class = prototype === null ? undefined : constructorOf(prototype);
  return Class?.name === name && (name === "Buffer" || isNativeSource(sourceOf(Class)));
}

export function isPlainPrototype(prototype: object | null): boolean {
  return prototype === Object.prototype || isIntrinsic(prototype, "Object");
}

/** The keys of a list other than its indexes. Listing the keys of a million elements is slow, and `inspect` need not. */
function namedKeys(list: ArrayLike<unknown>): (string | symbol)[] {
  if (list.length > LONG_LIST) {
    const showHidden = Array.isArray(list);
    const outline = inspect(list, {
      maxArrayLength: 0,
      depth: 0,
      customInspect: false,
      breakLength: Infinity,
      showHidden,
    });
    if (/\[\s+\.\.\. \d+ more items(?:,\s+\[length\]: \d+)?\s+\]$/.test(outline)) return [];
  }
  return Reflect.ownKeys(list).filter((key) => typeof key === "symbol" || !/^(?:0|[1-9]\d*|length)$/.test(key));
}

export function propertiesOf(walk: Walk, entry: Entry, keys: (string | symbol)[]): Property[] {
  const object = entry.value as object;
  return keys.map((key) => {
    const descriptor = descriptorOf(object, key)!;
    // On newer engines `stack` is a native accessor.
    const isStack = key === "stack" && types.isNativeError(object);
    return walk.graph.property(
      entry,
      key,
      isStack ? { value: object.stack, writable: true, configurable: true } : descriptor,
    );
  });
}

/** `intrinsic` names the prototype that the rebuilt object starts with. */
function shapeOf(walk: Walk, entry: Entry, intrinsic: string, keys: (string | symbol)[]): Shape {
  const shape: Shape = {};
  let prototype = Object.getPrototypeOf(entry.value) as object | null;
  // Node's coded errors sit on hidden subclasses that pass themselves off as the built-in.
  while (intrinsic === "Error" && prototype !== null && descriptorOf(prototype, "constructor")?.get) {
    prototype = Object.getPrototypeOf(prototype) as object;
  }
  if (!isIntrinsic(prototype, intrinsic)) shape.prototype = walk.graph.slot(prototype, entry, { part: "class" });
  if (keys.length > 0) shape.properties = propertiesOf(walk, entry, keys);
  if (!Object.isExtensible(entry.value)) shape.inextensible = true;
  return shape;
}

function recordOf(walk: Walk, entry: Entry): RecordNode | undefined {
  const object = entry.value as object;
  const keys = Reflect.ownKeys(object);
  const values: unknown[] = [];
  for (const key of keys) {
    const { value, writable, enumerable, configurable } = descriptorOf(object, key)!;
    if (!writable || !enumerable || !configurable || typeof key === "symbol" || key === "__proto__") return undefined;
    // A method may need to know its owner.
    if (typeof value === "function") return undefined;
    values.push(value);
  }
  const record: RecordNode = [walk.sharedKeys(keys as string[])];
  for (let i = 0; i < keys.length; i++) record.push(walk.graph.slot(values[i], entry, keys[i]));
  return record;
}

function arrayOf(walk: Walk, entry: Entry, array: unknown[]): ObjectNode {
  let [numbers, integers, dense] = [true, true, true];
  for (let i = 0; i < array.length && dense; i++) {
    const item = array[i];
    if (typeof item === "number") integers &&= Object.is(item | 0, item);
    else [numbers, dense] = [false, item !== undefined || i in array];
  }
  // Holes and frozen elements are told by descriptors.
  if (!dense || Object.isSealed(array)) {
    return { kind: "array", items: [], ...shapeOf(walk, entry, "Array", Reflect.ownKeys(array)) };
  }
  const shape = shapeOf(walk, entry, "Array", namedKeys(array));
  if (numbers && array.length > LONG_LIST) {
    return {
      kind: "numbers",
      numbers: integers ? new Int32Array(array as number[]) : new Float64Array(array as number[]),
      ...shape,
    };
  }
  const items: Slot[] = [];
  for (let i = 0; i < array.length; i++) items.push(walk.graph.slot(array[i], entry, i));
  return { kind: "array", items, ...shape };
}

function viewOf(walk: Walk, entry: Entry, view: ArrayBufferView, type: string): ObjectNode {
  const keys = types.isDataView(view) ? Reflect.ownKeys(view) : namedKeys(view as Uint8Array);
  // A Buffer is often a slice of a pool that holds unrelated data. Other views keep sharing their memory.
  if (Buffer.isBuffer(view)) return { kind: "buffer", bytes: view, ...shapeOf(walk, entry, "Buffer", keys) };
  const buffer = walk.graph.slot(view.buffer, entry, "buffer");
  const length = types.isDataView(view) ? view.byteLength : (view as Uint8Array).length;
  return { kind: "view", type, buffer, offset: view.byteOffset, length, ...shapeOf(walk, entry, type, keys) };
}

function platformObjectOf(walk: Walk, entry: Entry, name: string): ObjectNode {
  const object = entry.value as object;
  if (Array.isArray(object)) return arrayOf(walk, entry, object);
  if (ArrayBuffer.isView(object)) return viewOf(walk, entry, object, name);
  const shape = (keys = Reflect.ownKeys(object)): Shape => shapeOf(walk, entry, name, keys);
  const items: Slot[] = [];
  if (types.isSet(object)) {
    const step = { part: "member" };
    Set.prototype.forEach.call(object, (item) => items.push(walk.graph.slot(item, entry, step)));
    return { kind: "set", items, ...shape() };
  }
  if (types.isMap(object)) {
    const [keyStep, valueStep] = [{ part: "key" }, { part: "value" }];
    Map.prototype.forEach.call(object, (value, key) =>
      items.push(
        walk.graph.slot(key, entry, keyStep),
        walk.graph.slot(value, entry, typeof key === "string" ? key : valueStep),
      ),
    );
    return { kind: "map", items, ...shape() };
  }
  if (types.isArrayBuffer(object)) return { kind: "arrayBuffer", bytes: new Uint8Array(object), ...shape() };
  if ((types.isWeakMap(object) || types.isWeakSet(object)) && walk.classStores.has(object)) {
    return { kind: types.isWeakMap(object) ? "weakMap" : "weakSet", items, identity: identityOf(object) };
  }
  const recipe = recipeFor(object, name);
  if (recipe !== undefined) {
    // Node keeps the state of its own classes under symbols.
    const keys = types.isStringObject(object) ? [] : Object.getOwnPropertyNames(object);
    const isExact = constructorOf(Object.getPrototypeOf(object) as object)?.name === name;
    const { prototype, ...rest } = isExact ? ({ properties: propertiesOf(walk, entry, keys) } as Shape) : shape(keys);
    return { kind: "constructed", ...recipe, ...rest, ...(isExact ? {} : { prototype }) };
  }
  const remedy = types.isPromise(object) ? "Await it first, and capture its value" : createOnExecutor;
  throw new Refusal(entry, `is ${kindOf(object)}, which cannot be copied to another process`, remedy);
}

export function addPrivateFields(walk: Walk, entry: Entry, node: Shape, fields: readonly PrivateField[]): void {
  for (const { name, symbol, value } of fields) {
    const [key, slot] = [walk.graph.slot(symbol, entry, name), walk.graph.slot(value, entry, name)];
    (node.properties ??= []).push({ key, value: slot, writable: true, enumerable: false, configurable: true });
  }
}

function addPrivateState(walk: Walk, entry: Entry, node: ObjectNode): void {
  const object = entry.value as object;
  const classes = privateClassesOf(object).filter((Class) => privateMembersOf(Class)!.onInstances);
  const platformClass = platformClassOf(object);
  const own = classes.filter((Class) => Class.name !== platformClass);
  if (own.length === 0) return;
  if (own.some((Class) => walk.referenceFor(Class) !== undefined)) throw hiddenState(entry, "#private fields");
  walk.privateState = true;
  addPrivateFields(walk, entry, node, privateFieldsOf(object, own, "instanceFields"));
}

export function hiddenState(entry: Entry, where: string): Refusal {
  return new Refusal(
    entry,
    `is ${kindOf(entry.value as object)}, whose package keeps its state in ${where}, where a copy would lack it`,
    `${createOnExecutor}, or give registerClass a way to copy it`,
  );
}

function prototypeNodeOf(walk: Walk, entry: Entry, Class: object): ObjectNode {
  const of = walk.graph.slot(Class, entry.parent, entry.step);
  if (walk.referenceFor(Class) !== undefined) return { kind: "prototype", of };
  const keys = Reflect.ownKeys(entry.value as object).filter((key) => key !== "constructor");
  return { kind: "prototype", of, ...shapeOf(walk, entry, "Object", keys) };
}

export function describeObject(walk: Walk, entry: Entry): Node {
  const object = entry.value as object;
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (prototype === Array.prototype && Array.isArray(object)) return arrayOf(walk, entry, object);
  const identity = knownIdentity(object);
  const isPlain = isPlainPrototype(prototype);
  const record = isPlain && identity === undefined && Object.isExtensible(object) && recordOf(walk, entry);
  if (record) return record;

  if (types.isArgumentsObject(object))
    return { kind: "array", items: Array.from(object, (item, i) => walk.graph.slot(item, entry, i)) };
  const Class = constructorOf(object);
  if (Class !== undefined) return prototypeNodeOf(walk, entry, Class);
  if (types.isModuleNamespaceObject(object) || walk.namespaces.has(object)) {
    const keys = Object.keys(object);
    return [keys, ...keys.map((key) => walk.graph.slot(Reflect.get(object, key), entry, key))];
  }
  const platformClass = platformClassOf(object);
  let node: ObjectNode;
  if (platformClass !== undefined) node = platformObjectOf(walk, entry, platformClass);
  else {
    const isError = types.isNativeError(object);
    const shape = shapeOf(walk, entry, isError ? "Error" : "Object", Reflect.ownKeys(object));
    node = { kind: isError ? "error" : "object", ...shape, ...(identity && { identity }) };
  }
  if (!isPlain && prototypesOf(object).length > 0) {
    addPrivateState(walk, entry, node);
    walk.instances.push(entry);
  }
  return node;
}
