// Finds the values that an executor already has: globals, and the exports of Node and of installed packages.
import { types } from "node:util";
import type { ModuleSource, ReferenceNode } from "../plan";
import { constructorOf, descriptorOf, inMainRealm, isObject, mainGlobal, ownValue, sourceOf } from "../realm";
import { isPlatformGlobal } from "./globals";
import { type LoadedModule, newlyLoadedModules } from "./loaded";
import { installedRootOf, isEnginePackage, packageFileOf } from "./packages";
import { originalOf } from "./preloaded-files";
import { holdLocally } from "./resolved-values";

interface Export {
  /** Undefined for a global. */
  module: LoadedModule | undefined;
  parent: Export | undefined;
  key: string;
  depth: number;
  node?: ReferenceNode;
}

const index = new Map<unknown, Export>();
/** Exports whose own members are not indexed yet, by package root; "" for Node's. */
const unopened = new Map<string, [object, Export][]>();
let globalsIndexed = false;

/** The loaded modules of each installed package, by its root, in the order that they began to load. */
export const packageModules = new Map<string, LoadedModule[]>();
/** The user's own loaded modules, by their paths on the driver. */
export const ownModules = new Map<string, LoadedModule>();

/** The getters that compilers write for exports. Any other might load a module, or warn. */
export function isForwardingGetter(getter: object): boolean {
  const body = sourceOf(getter).replace(/^(?:(?:function|get)[\s\w$]*)?\(\)\s*(?:=>)?/, "");
  return /^\s*(?:\{\s*(?:try\s*\{\s*)?return\s+)?(?!this\b)[\w$.[\]"']+[\s;}]*(?:catch[\s{}]*)?$/.test(body);
}

export function membersOf(holder: object): [string, unknown][] {
  if (types.isProxy(holder)) return [];
  const isList = ArrayBuffer.isView(holder) || (Array.isArray(holder) && !Object.hasOwn(holder, "constructor"));
  if (isList) return [];
  return Object.getOwnPropertyNames(holder).map((key) => {
    try {
      const { value, get } = descriptorOf(holder, key)!;
      return [key, get !== undefined && isForwardingGetter(get) ? get.call(holder) : value];
    } catch {
      // An export that is not initialised yet.
      return [key, undefined];
    }
  });
}

function add(value: unknown, candidate: Export, overrides = false): boolean {
  if (!isObject(value) && typeof value !== "symbol") return false;
  if (index.has(value) && !overrides) return false;
  index.set(value, candidate);
  return true;
}

function rootOf({ module }: Export): string {
  return (module && installedRootOf(module.id)) ?? "";
}

function addMembers(members: [string, unknown][], parent: Export, root: string): void {
  let queue = unopened.get(root);
  if (queue === undefined) unopened.set(root, (queue = []));
  // A package's entry loads first and is the safest way in. In rddjs the last is where the value is defined,
  // which spares an executor from loading the facade.
  const isEngine = root !== "" && isEnginePackage(root);
  for (const [key, value] of members) {
    const member = { module: parent.module, parent, key, depth: parent.depth + 1 };
    const known = index.get(value);
    const overrides = isEngine && known?.module !== undefined && !parent.module!.namespace && rootOf(known) !== "";
    if (!add(value, member, overrides) || !isObject(value)) continue;
    queue.push([value, member]);
    addBarePrototype(value, member);
  }
}

/** A prototype is usually found through its `constructor`. Those of decimal.js, big.js and others have none. */
function addBarePrototype(value: unknown, parent: Export): void {
  const prototype = typeof value === "function" && !types.isProxy(value) ? ownValue(value, "prototype") : undefined;
  if (!isObject(prototype) || constructorOf(prototype) !== undefined) return;
  add(prototype, { module: parent.module, parent, key: "prototype", depth: parent.depth + 1 });
}

function indexGlobals(): void {
  for (const global of inMainRealm ? [globalThis] : [globalThis, mainGlobal]) {
    const top: Export = { module: undefined, parent: undefined, key: "", depth: 0 };
    add(global, top);
    const names = Object.getOwnPropertyNames(global).filter(isPlatformGlobal);
    const read = (name: string): unknown =>
      name === "process" || name === "Buffer" ? global[name] : ownValue(global, name);
    addMembers(
      names.map((name) => [name, read(name)]),
      top,
      "",
    );
    for (const name of ["process", "Symbol"] as const) {
      const members = membersOf(global[name]).filter(([key, value]) => key === "env" || typeof value === "symbol");
      addMembers(members, index.get(global[name])!, "");
    }
  }
  globalsIndexed = true;
}

/** Takes in the modules loaded since the last call. */
export function updateReferences(): void {
  if (!globalsIndexed) indexGlobals();
  for (const module of newlyLoadedModules()) {
    // The user's own native add-ons cannot be copied either.
    const root = module.id.startsWith("node:")
      ? ""
      : (installedRootOf(module.id) ?? (module.id.endsWith(".node") ? "" : undefined));
    if (root === undefined) {
      // An ES module's view of a CommonJS file is listed after the file itself.
      if (!ownModules.has(originalOf(module.id))) ownModules.set(originalOf(module.id), module);
      continue;
    }
    if (!packageModules.has(root)) packageModules.set(root, []);
    packageModules.get(root)!.push(module);
    const top: Export = { module, parent: undefined, key: "", depth: 0 };
    if (add(module.exports, top)) addBarePrototype(module.exports, top);
    // `module` and `process` hold the program's own state, not exports.
    const holdsState = module.id === "node:module" || module.id === "node:process";
    if (!isObject(module.exports)) continue;
    const members = membersOf(module.exports).filter(([, value]) => !holdsState || typeof value === "function");
    addMembers(members, top, root);
  }
}

/** Indexes the functions further down, such as `Math.max` or a method of an exported class. */
function open(root: string): void {
  const queue = unopened.get(root) ?? [];
  for (const [holder, parent] of queue) {
    for (const [key, value] of membersOf(holder)) {
      if (!isObject(value)) continue;
      const member = { module: parent.module, parent, key, depth: parent.depth + 1 };
      // Data this far down is more likely the state of a package than its export.
      const isNew = typeof value === "function" ? add(value, member) : !index.has(value);
      if (isNew && (member.depth < 3 || (key === "prototype" && member.depth === 3))) queue.push([value, member]);
    }
  }
  unopened.delete(root);
}

export function sourceOfModule(module: LoadedModule | undefined): ModuleSource {
  if (module === undefined) return { type: "global" };
  const { id, namespace } = module;
  return id.startsWith("node:")
    ? { type: "builtin", id, namespace }
    : { type: "package", namespace, ...packageFileOf(id) };
}

export function referenceTo(value: object | symbol): ReferenceNode | undefined {
  const found = index.get(value);
  if (found === undefined || found.node !== undefined) return found?.node;
  const path: string[] = [];
  for (let step = found; step.parent !== undefined; step = step.parent) path.unshift(step.key);
  found.node = { kind: "reference", source: sourceOfModule(found.module), path };
  holdLocally(found.node, value);
  return found.node;
}

/** Looks harder for a function of a package, of Node (root ""), or of native code from anywhere (undefined). */
export function deepReferenceTo(fn: object, root: string | undefined): ReferenceNode | undefined {
  if (index.has(fn)) return referenceTo(fn);
  // Node defines many globals by getters that load them.
  const name = ownValue(fn, "name");
  if (!root && typeof name === "string" && isPlatformGlobal(name) && Reflect.get(globalThis, name) === fn) {
    add(fn, { module: undefined, parent: index.get(globalThis), key: name, depth: 1 });
  }
  for (const candidate of root === undefined ? [...unopened.keys()] : [root]) if (!index.has(fn)) open(candidate);
  return referenceTo(fn);
}
