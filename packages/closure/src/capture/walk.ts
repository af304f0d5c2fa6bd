// One pass over everything that a value reaches, which decides for each object how it travels.
import { types } from "node:util";
import { registrationOf } from "@rddjs/codec/internal";
import { identityOf } from "../identities";
import { internalSlots } from "../inspect/internals";
import { installation } from "../modules/locate";
import { deepReferenceTo, referenceTo, updateReferences } from "../modules/references";
import { type PreloadedExports, preloadedExportsOf } from "../modules/user-modules";
import type { Node, Plan, ReferenceNode, Slot } from "../plan";
import { constructorOf, isObject, prototypesOf } from "../realm";
import { linkToClass } from "./classes";
import type { Draft } from "./draft";
import { describeFunction } from "./functions";
import { type Entry, Graph } from "./graph";
import { hasWeakState } from "./hidden-state";
import { type Excerpt, writeExcerpts } from "./narrowing";
import { describeObject, hiddenState } from "./objects";
import { Offenders } from "./offenders";
import { Refusal } from "./path";
import { provenanceOf } from "./provenance";
import { shareVariables } from "./sharing";
import { writeCode } from "./write-code";

const ship = Symbol.for("rddjs.ship");

interface Handle {
  [ship](): { kind: string; data: unknown } | { refusal: string };
}

function isHandle(object: object): object is Handle {
  return ship in object && typeof (object as Handle)[ship] === "function" && constructorOf(object) === undefined;
}

export class Walk {
  readonly graph = new Graph();
  readonly drafts: Draft[] = [];
  readonly excerpts = new Map<Entry, Excerpt>();
  readonly handles: object[] = [];
  /** The prototypes of the classes that were copied. */
  readonly classes: object[] = [];
  readonly instances: Entry[] = [];
  /** The classes that may declare a #name which some function uses. */
  readonly privateClasses = new Set<object>();
  /** Weak collections that hold the state of the user's classes. Only the entries of copied keys travel. */
  readonly classStores = new Set<object>();
  /** Objects that stand for a module, though they do not look it. */
  readonly namespaces = new Set<object>();
  readonly offenders = new Offenders();
  privateState = false;
  private readonly preloaded: PreloadedExports | undefined;
  private readonly encoded: number[] = [];
  private referencesUpdated = false;
  private lastKeys: string[] = [];

  /** The exports of the modules in `preloadedFiles` go by reference. */
  constructor(
    readonly site: string,
    preloadedFiles?: ReadonlySet<string>,
  ) {
    this.preloaded = preloadedFiles?.size ? preloadedExportsOf(preloadedFiles) : undefined;
  }

  /** Undefined if there are `offenders`. */
  planFor(value: unknown): Plan | undefined {
    const { graph, drafts } = this;
    const root = graph.slot(value, undefined, undefined);
    const describe = (entry: Entry): Node => this.offenders.attempt(entry, () => this.describe(entry)) as Node;
    const stored = new Map<object, Set<unknown>>();
    for (let linked = 0; graph.drain(describe);) {
      for (const draft of drafts.slice(linked)) this.offenders.attempt(draft.path, () => linkToClass(this, draft));
      linked = drafts.length;
      if (this.offenders.isEmpty) this.copyWeakEntries(stored);
    }
    for (const entry of this.instances) this.offenders.attempt(entry, () => this.checkInstance(entry));
    if (!this.offenders.isEmpty) return undefined;
    writeExcerpts(this);
    shareVariables(graph, drafts);
    for (const draft of drafts) writeCode(graph, draft);
    const decodeOrder = this.encoded.reverse();
    return { root, nodes: graph.nodes, decodeOrder, privateState: this.privateState, installation };
  }

  /** The rows of a table have the same keys, which are then written once. */
  sharedKeys(keys: string[]): string[] {
    const last = this.lastKeys;
    return last.length === keys.length && last.every((key, i) => key === keys[i]) ? last : (this.lastKeys = keys);
  }

  /** Whether an object says by itself how it travels. */
  isSelfShipping(object: object): boolean {
    return isHandle(object) || registrationOf(Object.getPrototypeOf(object) as object)?.encode !== undefined;
  }

  referenceFor(value: object | symbol): ReferenceNode | undefined {
    return this.installedReferenceFor(value) ?? this.preloaded?.referenceTo(value);
  }

  preloadedReferenceFor(value: object): ReferenceNode | undefined {
    return this.preloaded?.referenceTo(value);
  }

  private installedReferenceFor(value: object | symbol): ReferenceNode | undefined {
    // The user's function stays the user's, even when it has been stored in a package or on a built-in.
    const provenance = typeof value === "function" ? provenanceOf(value) : undefined;
    if (provenance?.author === "user" && provenance.script.name !== "") return undefined;
    if (!this.referencesUpdated) updateReferences();
    this.referencesUpdated = true;
    if (provenance === undefined || provenance.author === "user") return referenceTo(value);
    const root = provenance.author === "native" ? undefined : provenance.author === "node" ? "" : provenance.root;
    return deepReferenceTo(value as object, root);
  }

  private describe(entry: Entry): Node {
    const { value } = entry;
    if (typeof value === "symbol") {
      const key = Symbol.keyFor(value);
      if (key !== undefined) return { kind: "symbol", description: key };
      return (
        this.referenceFor(value) ?? { kind: "symbol", description: value.description, identity: identityOf(value) }
      );
    }
    if (types.isProxy(value)) return this.referenceFor(value) ?? this.describeProxy(entry);
    if (isHandle(value)) return this.describeHandle(entry, value);
    if (typeof value === "function") return describeFunction(this, entry);
    // The shipped value itself is usually a record of functions, which is no reason to build the index.
    const isWrapper = entry.parent === undefined && Object.getPrototypeOf(value) === Object.prototype;
    const reference = isWrapper ? this.preloadedReferenceFor(value) : this.referenceFor(value);
    return reference ?? this.describeEncoded(entry) ?? describeObject(this, entry);
  }

  private describeHandle(entry: Entry, handle: Handle): Node {
    const answer = handle[ship]();
    if ("refusal" in answer) throw new Refusal(entry, answer.refusal);
    this.handles.push(handle);
    return { kind: "handle", type: answer.kind, data: answer.data };
  }

  private describeProxy(entry: Entry): Node {
    if (this.namespaces.has(entry.value as object)) return describeObject(this, entry);
    const [target, handler] = internalSlots(entry.value as object, ["[[Target]]", "[[Handler]]"]) ?? [];
    if (!isObject(target)) throw new Refusal(entry, "is a revoked Proxy. Capture the data that it stood for");
    const slot = (part: unknown, name: string): Slot => this.graph.slot(part, entry, { part: name });
    return { kind: "proxy", target: slot(target, "proxy target"), handler: slot(handler, "proxy handler") };
  }

  private describeEncoded(entry: Entry): Node | undefined {
    const { encode, decode } = registrationOf(Object.getPrototypeOf(entry.value) as object) ?? {};
    if (encode === undefined || constructorOf(entry.value as object) !== undefined) return undefined;
    this.encoded.push(entry.link[0]);
    const data = this.graph.slot(encode(entry.value as object), entry, { part: "encoded" });
    return { kind: "encoded", data, decode: this.graph.slot(decode, entry, { part: "decode" }) };
  }

  private copyWeakEntries(stored: Map<object, Set<unknown>>): void {
    for (const store of this.classStores) {
      const holder = this.graph.entries.get(store)!;
      const node = this.graph.nodes[holder.link[0]] as { items: Slot[] };
      const done = stored.get(store) ?? new Set();
      stored.set(store, done);
      for (const [key, entry] of [...this.graph.entries]) {
        if (done.has(key) || !(store as WeakSet<object>).has(key as object)) continue;
        done.add(key);
        node.items.push(entry.link);
        if (types.isWeakMap(store))
          node.items.push(this.graph.slot(store.get(key as object), entry, { part: "private" }));
      }
    }
  }

  /** An executor loads a package's class afresh, with new weak collections and new symbols. */
  private checkInstance(entry: Entry): void {
    const instance = entry.value as object;
    const isPackaged = (Class: object | undefined): boolean =>
      Class !== undefined &&
      (provenanceOf(Class).author === "package" ? this.referenceFor(Class) : this.preloadedReferenceFor(Class)) !==
        undefined;
    if (!prototypesOf(instance).map(constructorOf).some(isPackaged)) return;
    if (hasWeakState(instance, isPackaged)) throw hiddenState(entry, "a WeakMap");
    for (const key of Object.getOwnPropertySymbols(instance)) {
      if (Symbol.keyFor(key) !== undefined || this.referenceFor(key) !== undefined) continue;
      const isEmitterOption = /^(?:kCapture|shapeMode)$/.test(key.description ?? "");
      const isUsers = this.drafts.some(({ captured }) => captured.some(({ value }) => value === key));
      if (!isEmitterOption && !isUsers) throw hiddenState(entry, `a property named by ${String(key)}`);
    }
  }
}
