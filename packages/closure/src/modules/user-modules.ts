// The user's own modules as this process has loaded them, and the exports of those that are preloaded.
import { isAbsolute } from "node:path";
import { types } from "node:util";
import type { ReferenceNode } from "../plan";
import { isObject } from "../realm";
import type { LoadedModule } from "./loaded";
import { membersOf, ownModules, updateReferences } from "./references";
import { holdLocally } from "./resolved-values";

interface VitestWorker {
  evaluatedModules?: { idToModuleMap: Map<string, { exports?: unknown; evaluated?: boolean }> };
  /** Before version 4. */
  moduleCache?: Map<string, { exports?: unknown; evaluated?: boolean }>;
}

/** How far below its exports a preloaded module's clients and functions are looked for. */
const MAX_DEPTH = 3;
const MAX_MEMBERS = 1000;

/** Vitest runs the user's modules itself, so Node does not list them. */
function vitestModules(): LoadedModule[] {
  const worker = Reflect.get(globalThis, "__vitest_worker__") as VitestWorker | undefined;
  return [...(worker?.evaluatedModules?.idToModuleMap ?? worker?.moduleCache ?? [])]
    .filter(([id, { evaluated }]) => evaluated && isAbsolute(id) && !id.includes("/node_modules/"))
    .map(([id, { exports }]) => ({ id, exports, namespace: true }));
}

/** By their paths on the driver. */
export function userModules(): ReadonlyMap<string, LoadedModule> {
  updateReferences();
  for (const module of vitestModules()) ownModules.set(module.id, module);
  return ownModules;
}

export function userModuleAt(file: string): LoadedModule | undefined {
  return userModules().get(file);
}

function isPlainData(value: object): boolean {
  if (types.isProxy(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return typeof value !== "function" && (Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype));
}

function membersOfExport(holder: object): [string, unknown][] {
  if (!Array.isArray(holder)) return membersOf(holder);
  return holder.length > MAX_MEMBERS ? [] : Object.entries(holder);
}

/** A module's exports with their paths, and the functions and instances in the plain objects among them. */
export function* exportsOf({ exports }: LoadedModule): Generator<[value: object | symbol, path: string[]]> {
  const pending: [unknown, string[]][] = [[exports, []]];
  for (const [value, path] of pending) {
    if (typeof value === "symbol") yield [value, path];
    if (!isObject(value)) continue;
    const isData = isPlainData(value);
    if (path.length <= 1 || !isData) yield [value, path];
    if (path.length === MAX_DEPTH || (path.length > 0 && !isData)) continue;
    const members = membersOfExport(value);
    if (path.length > 0 && members.length > MAX_MEMBERS) continue;
    for (const [key, member] of members) if (key !== "prototype") pending.push([member, [...path, key]]);
  }
}

/** The exports of a set of preloaded modules, which travel by reference. */
export class PreloadedExports {
  private readonly references = new Map<unknown, ReferenceNode>();
  private readonly indexed = new Set<string>();

  constructor(readonly files: ReadonlySet<string>) {}

  /** Takes in the modules that have loaded since the last call. */
  update(): void {
    if (this.indexed.size === this.files.size) return;
    const modules = userModules();
    for (const file of this.files) {
      if (this.indexed.has(file) || !modules.has(file)) continue;
      this.indexed.add(file);
      for (const [value, path] of exportsOf(modules.get(file)!)) {
        if (this.references.has(value)) continue;
        const reference: ReferenceNode = { kind: "reference", source: { type: "preloaded", file }, path };
        this.references.set(value, reference);
        holdLocally(reference, value);
      }
    }
  }

  referenceTo(value: unknown): ReferenceNode | undefined {
    return this.references.get(value);
  }
}

const indexes = new WeakMap<ReadonlySet<string>, PreloadedExports>();

export function preloadedExportsOf(files: ReadonlySet<string>): PreloadedExports {
  if (!indexes.has(files)) indexes.set(files, new PreloadedExports(files));
  const index = indexes.get(files)!;
  index.update();
  return index;
}
