// An executor loads each package afresh, so what the driver set up in it is missing there. To notice, the executor
// describes the package as it finds it: all that its exports reach, the variables of its functions included. The
// driver then compares its own copy with that snapshot (changes.ts), and tells settings from caches (usage.ts).
import { realpathSync } from "node:fs";
import { relative } from "node:path";
import { types } from "node:util";
import type { LoadedModule } from "../modules/loaded";
import { locate } from "../modules/locate";
import { importPreloaded } from "../modules/preloaded";
import { packageModules, referenceTo, updateReferences } from "../modules/references";
import { loadModule } from "../modules/load-module";
import { userModuleAt } from "../modules/user-modules";
import type { Slot } from "../plan";
import { constructorOf, isNativeSource, isObject, sourceOf } from "../realm";
import { patchedNames } from "./builtins";
import { accessorsOf, isBound, membersOf, scopesOf } from "./members";
import type { PackageUse } from "./uses";

/** A member that is left out of the comparison. */
export const SKIPPED: Slot = [-1];

export interface SnapshotNode {
  members: Map<string, Slot>;
  /** Of a function: a digest of its source. */
  code?: string;
  /** Of a function that was inspected: by depth, the scopes that no earlier one had. */
  scopes?: Map<number, Map<string, Slot>>;
  /** Its getters and setters, which are not called, but have variables too. */
  accessors?: Slot[];
}

export interface PackageSnapshot {
  readonly root: string;
  /** The exports of each loaded module, by the names that `modulesOf` gives. */
  readonly modules: Map<string, Slot>;
  readonly nodes: SnapshotNode[];
  /** The members of built-ins that are not native. */
  readonly patches: string[];
}

/** Bounds on the work for one package. The walk is breadth-first, so what they cut off is its deepest data. */
const MAX_NODES = 50_000;
const MAX_INSPECTIONS = 2000;
/** A scope with more is a whole package in one file, and the inspector copies it for each function in it. */
const BUNDLE_VARIABLES = 60;

export function digestOfCode(fn: object): string {
  const source = sourceOf(fn);
  return `${source.length} ${source.slice(0, 40)} ${source.slice(-20)}`;
}

/** The loaded modules of a package that is at `root` here, by names that every process agrees on. */
export function modulesOf(use: PackageUse, root: string): Map<string, LoadedModule> {
  const preloaded = use.version === undefined ? userModuleAt(use.root) : undefined;
  if (preloaded !== undefined) return new Map([["", preloaded]]);
  updateReferences();
  const modules = packageModules.get(root) ?? [];
  return new Map(modules.map((module) => [`${relative(root, module.id)} ${module.namespace}`, module]));
}

class SnapshotWriter {
  readonly nodes: SnapshotNode[] = [];
  private readonly indexes = new Map<object, number>();
  private readonly objects: object[] = [];
  /** Functions that need no inspection: the later methods of a class, and those declared in a bundle's scope. */
  private readonly covered = new Set<unknown>();
  private readonly scopes = new Map<string, Map<string, unknown>[]>();
  private inspections = 0;

  constructor(private readonly root: string) {}

  slot(value: unknown): Slot {
    if (typeof value === "symbol") return SKIPPED;
    if (!isObject(value)) return value as Slot;
    if (!this.indexes.has(value)) {
      if (this.objects.length === MAX_NODES || this.isForeign(value)) return SKIPPED;
      this.indexes.set(value, this.objects.push(value) - 1);
    }
    return [this.indexes.get(value)!];
  }

  drain(): void {
    for (const object of this.objects) {
      const members = membersOf(object);
      const node: SnapshotNode = {
        members: this.slots(members),
        accessors: accessorsOf(object).map((fn) => this.slot(fn)),
      };
      this.nodes.push(node);
      if (typeof object === "function" && !types.isProxy(object)) this.inspect(object, node);
      if (constructorOf(object) === undefined) continue;
      const methods = [...members.values()].filter((member) => typeof member === "function");
      for (const method of methods.slice(2)) this.covered.add(method);
    }
  }

  private slots(members: Map<string, unknown>): Map<string, Slot> {
    return new Map([...members].map(([name, value]) => [name, this.slot(value)]));
  }

  /** Whether Node or another package exports it. */
  private isForeign(value: object): boolean {
    const source = referenceTo(value)?.source;
    return source !== undefined && (source.type !== "package" || source.root !== this.root);
  }

  private inspect(fn: object, node: SnapshotNode): void {
    node.code = digestOfCode(fn);
    if (!isBound(fn) && (this.covered.has(fn) || isNativeSource(sourceOf(fn)))) return;
    if (this.inspections++ >= MAX_INSPECTIONS) return;
    for (const [depth, { id, variables }] of scopesOf(fn).entries()) {
      const alike = this.scopes.get(id) ?? [];
      if (alike.some((known) => [...known].every(([name, value]) => Object.is(variables.get(name), value)))) break;
      // Each call of a factory has a scope of its own, and a few of them will do.
      if (alike.length < 8) this.scopes.set(id, [...alike, variables]);
      else break;
      if (variables.size > BUNDLE_VARIABLES) for (const value of variables.values()) this.covered.add(value);
      (node.scopes ??= new Map()).set(depth, this.slots(variables));
    }
  }
}

/** Loads what shipped code would load of a package, and describes it. */
export async function describePackage(use: PackageUse, senderInstallation: string): Promise<PackageSnapshot> {
  const snapshot = { root: use.root, modules: new Map<string, Slot>(), nodes: [], patches: [] };
  let root = use.root;
  try {
    for (const entry of use.entries) {
      await (entry.type === "preloaded"
        ? importPreloaded(entry.file, userModuleAt)
        : loadModule(entry, senderInstallation));
    }
    if (use.version !== undefined)
      root = realpathSync(locate({ ...use, version: use.version, file: "" }, senderInstallation));
  } catch {
    // A task that needs it reports this.
  }
  const modules = modulesOf(use, root);
  const writer = new SnapshotWriter(root);
  for (const [key, { exports }] of modules) snapshot.modules.set(key, writer.slot(exports));
  writer.drain();
  return { ...snapshot, nodes: writer.nodes, patches: patchedNames() };
}
