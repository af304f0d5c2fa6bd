// Walks the driver's copy of a package beside a snapshot of another copy, and finds what the program set up in it.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { types } from "node:util";
import { provenanceOf } from "../capture/provenance";
import { installation } from "../modules/locate";
import { sourceOfModule } from "../modules/references";
import type { Slot } from "../plan";
import { constructorOf, descriptorOf, isObject, prototypesOf } from "../realm";
import { accessorsOf, membersOf, scopesOf, UNREAD } from "./members";
import { digestOfCode, modulesOf, type PackageSnapshot } from "./snapshot";
import { Usage, type NameKind } from "./usage";
import type { PackageUse } from "./uses";

/** A member or a variable, as it was reached from a module's exports. */
interface Place {
  parent: Place | undefined;
  name: string;
  isVariable: boolean;
  /** The object that has the member, or the function that has the variable. */
  holder: object;
}

interface Difference {
  place: Place;
  value: unknown;
  /** Undefined if the snapshot has nothing there. */
  before: { slot: Slot } | undefined;
}

const CACHE_NAME = /cache|memo|pool|^_*(?:last|prev)/i;
const STRUCTURAL_NAME = /^(?:default|prototype|__proto__|constructor|this|module\.exports|\d*)$/;

/** From the place itself up to the nearest variable, or else to the exports. */
function chainOf(place: Place): Place[] {
  const chain = [place];
  while (!chain.at(-1)!.isVariable && chain.at(-1)!.parent) chain.push(chain.at(-1)!.parent!);
  return chain;
}

function kindOf({ isVariable, parent }: Place): NameKind {
  return isVariable ? "variable" : parent === undefined ? "export" : "member";
}

function nameOf(place: Place): string {
  const names = chainOf(place).map(({ name }) => name);
  return names
    .filter((name) => !STRUCTURAL_NAME.test(name))
    .reverse()
    .join(".");
}

function isWithin(place: Place | undefined, outer: Place): boolean {
  return place !== undefined && (nameOf(place) === nameOf(outer) || isWithin(place.parent, outer));
}

function holdsUsersFunction(value: unknown, depth = 0): boolean {
  if (typeof value === "function") return provenanceOf(value).author === "user";
  return (
    isObject(value) && depth < 2 && [...membersOf(value).values()].some((one) => holdsUsersFunction(one, depth + 1))
  );
}

class Comparison {
  private readonly differences: Difference[] = [];
  private readonly functions = new Map<object, string[]>();
  private readonly pending: [number, object, Place | undefined][] = [];
  private readonly visited = new Map<object, Set<number>>();
  private readonly files: string[] = [];
  private usage: Usage | undefined;
  private text: string | undefined;

  constructor(
    private readonly use: PackageUse,
    private readonly snapshot: PackageSnapshot,
  ) {}

  /** The settings that differ. */
  settings(): Place[] {
    for (const [key, { id, exports }] of modulesOf(this.use, this.use.root)) {
      if (!this.snapshot.modules.has(key)) continue;
      this.files.push(id);
      this.pair(this.snapshot.modules.get(key), exports, undefined);
    }
    for (const [index, object, place] of this.pending) this.compare(index, object, place);
    return this.differences.filter((difference) => this.isSetting(difference)).map(({ place }) => place);
  }

  private pair(slot: Slot, value: unknown, place: Place | undefined): void {
    const index = isObject(slot) ? slot[0] : undefined;
    if (index === -1 || value === UNREAD) return;
    const code = index === undefined ? undefined : this.snapshot.nodes[index].code;
    // The driver and executors compile a preloaded module differently.
    const isOtherCode =
      typeof value === "function" && !types.isProxy(value)
        ? code === undefined || (this.use.version !== undefined && code !== digestOfCode(value))
        : code !== undefined;
    if (index === undefined ? !Object.is(slot, value) : !isObject(value) || isOtherCode) {
      if (place !== undefined) this.differences.push({ place, value, before: { slot } });
    } else if (index !== undefined) {
      if (code !== undefined)
        this.functions.set(value as object, [...(this.functions.get(value as object) ?? []), place?.name ?? ""]);
      const indexes = this.visited.get(value as object) ?? new Set();
      if (!indexes.has(index)) this.pending.push([index, value as object, place]);
      this.visited.set(value as object, indexes.add(index));
    }
  }

  private compare(index: number, holder: object, parent: Place | undefined): void {
    const node = this.snapshot.nodes[index];
    const isNamespace = types.isModuleNamespaceObject(holder);
    for (const [name, value] of membersOf(holder)) {
      const place = { parent, name, isVariable: false, holder };
      // A variable that is exported is judged as a variable.
      if (!isObject(value) && (isNamespace || descriptorOf(holder, name)?.get)) continue;
      if (node.members.has(name)) this.pair(node.members.get(name), value, place);
      else this.differences.push({ place, value, before: undefined });
    }
    const accessors = node.accessors?.length ? accessorsOf(holder) : [];
    if (accessors.length === node.accessors?.length)
      for (const [i, fn] of accessors.entries()) this.pair(node.accessors[i], fn, undefined);
    const scopes = node.scopes === undefined ? [] : scopesOf(holder);
    for (const [depth, variables] of node.scopes ?? []) {
      for (const [name, value] of scopes.at(depth)?.variables ?? []) {
        if (variables.has(name)) this.pair(variables.get(name), value, { parent, name, isVariable: true, holder });
      }
    }
  }

  private isSetting({ place, value, before }: Difference): boolean {
    const chain = chainOf(place);
    if (chain.some(({ name, holder, parent }) => CACHE_NAME.test(name) || (parent && !this.isOwn(holder))))
      return false;
    if (this.use.version !== undefined && holdsUsersFunction(value)) return true;
    const usage = (this.usage ??= new Usage(this.functions));
    const role = usage.roleOf(place.name, kindOf(place));
    // What only a module's top level assigns can differ only by chance, as a random seed or a process id does.
    if (role === "counter" || (place.isVariable && role === "unwritten")) return false;
    if (before === undefined ? isMemoisedGetter(place) : !place.isVariable && !this.isDefault(before.slot, place))
      return false;
    if (before === undefined && typeof value === "string" && isPublic(chain)) return true;
    if (before !== undefined && replacesDefault(chain, before.slot, value) && this.isDefault(before.slot, place))
      return true;
    const roles = chain
      .filter(({ name }) => !STRUCTURAL_NAME.test(name))
      .map((link) => usage.roleOf(link.name, kindOf(link)));
    return !roles.includes("working");
  }

  /** Not a function or an instance of Node's, or of another package's. */
  private isOwn(holder: object): boolean {
    const prototype = Object.getPrototypeOf(holder) as object | null;
    const code = typeof holder === "function" ? holder : prototype && constructorOf(prototype);
    const provenance = code ? provenanceOf(code) : undefined;
    if (provenance === undefined || provenance.author === "native") return true;
    return provenance.author === "user" || (provenance.author === "package" && provenance.root === this.use.root);
  }

  /** Whether a value looks written in the source, rather than drawn from the clock, the process or chance. */
  private isDefault(slot: Slot, { holder }: Place): boolean {
    if (typeof slot !== "number") return typeof slot !== "string" || this.hasLiteral(slot);
    if (Number(slot.toPrecision(3)) === slot || Number.isInteger(Math.log2(slot))) return true;
    // A random generator's state has hundreds, and each search reads the whole package.
    return !Array.isArray(holder) && this.hasLiteral(String(slot));
  }

  private hasLiteral(text: string): boolean {
    this.text ??= this.files.map((file) => readFileSync(file, "utf8")).join();
    return this.text.includes(text) || this.text.includes(JSON.stringify(text).slice(1, -1));
  }
}

function isPublic(chain: Place[]): boolean {
  return chain.every(({ name, isVariable }) => !isVariable && !/^[_#$]/.test(name));
}

/** Working state starts empty, or at 0 or 1, and is hidden. Other defaults are settings, whoever else writes them. */
function replacesDefault(chain: Place[], before: Slot, value: unknown): boolean {
  if (before === null) return isPublic(chain);
  if (typeof value !== typeof before || typeof before === "object") return false;
  return isPublic(chain) || (typeof before === "number" ? before > 1 : typeof before === "string" && before !== "");
}

/** A getter of the prototype that stores its result on the object. */
function isMemoisedGetter({ holder, name }: Place): boolean {
  return prototypesOf(holder).some((prototype) => descriptorOf(prototype, name)?.get !== undefined);
}

/** The package as a process finds it that has done nothing else. Undefined if it cannot be loaded so. */
function pristineSnapshot(use: PackageUse, like: PackageSnapshot): PackageSnapshot | undefined {
  const [first] = [...modulesOf(use, use.root)].filter(([key]) => like.modules.has(key));
  const entries = use.entries.length > 0 || first === undefined ? use.entries : [sourceOfModule(first[1])];
  const program = `const { deserialize, serialize } = require("node:v8"), fs = require("node:fs");
    const [sender, ...args] = deserialize(fs.readFileSync(0));
    require(sender).describePackage(...args).then((snapshot) => { fs.writeFileSync(3, serialize(snapshot)); process.exit(); });`;
  const input = serialize([join(installation, "sender.js"), { ...use, entries }, installation]);
  const env = { ...process.env, NODE_OPTIONS: "" };
  const { status, output } = spawnSync(process.execPath, ["--eval", program], {
    input,
    env,
    stdio: ["pipe", "ignore", "ignore", "pipe"],
    maxBuffer: Infinity,
    timeout: 30_000,
  });
  return status === 0 ? (deserialize(output[3]!) as PackageSnapshot) : undefined;
}

const pristine = new Map<string, PackageSnapshot | undefined>();

/** Leaves out what only the executor changed, by a preload, a task or its machine. */
function changedByDriver(settings: Place[], use: PackageUse, snapshot: PackageSnapshot): Place[] {
  if (settings.length === 0 || use.version === undefined) return settings;
  const key = JSON.stringify([use.root, use.entries]);
  if (!pristine.has(key)) pristine.set(key, pristineSnapshot(use, snapshot));
  const untouched = pristine.get(key);
  const drivers = untouched && new Comparison(use, untouched).settings();
  return settings.filter((place) => drivers?.some((outer) => isWithin(place, outer)) ?? true);
}

/** The names of what the driver set up in a package, and an executor that gave this snapshot lacks. */
export function changesIn(use: PackageUse, snapshot: PackageSnapshot): string[] {
  const patches = use.patches.filter((name) => !snapshot.patches.includes(name));
  const settings = changedByDriver(new Comparison(use, snapshot).settings(), use, snapshot);
  return [...new Set([...patches, ...settings.map(nameOf)])];
}
