// Copies a function: its source, its variables and its properties.
import { join } from "node:path";
import { types } from "node:util";
import { identityOf, knownIdentity } from "../identities";
import { type FunctionInternals, internalSlots, internalsOf } from "../inspect/internals";
import { packageFileOf } from "../modules/packages";
import type { FunctionNode, ModuleFacilityNode, Node, Slot } from "../plan";
import { type AnyFunction, constructorOf, isObject, ownValue, prototypesOf, sourceOf } from "../realm";
import { analyse, type Analysis, type FreeVariable, knownAnalysis } from "../syntax/analysis";
import { type Binding, codeFor } from "../syntax/code";
import type { Entry } from "./graph";
import { receiverUses, slotForUses } from "./narrowing";
import { isPlainPrototype, propertiesOf } from "./objects";
import { createOnExecutor, Refusal } from "./path";
import { declaringClass, privateClassesOf, privateFieldsOf, privateMembersOf, privateSymbol } from "./privates";
import { type Provenance, provenanceOf } from "./provenance";
import { fileOfRequire, findVariable, type Found, receiverOf, type Subject } from "./variables";
import type { Walk } from "./walk";

type Authored = Extract<Provenance, { script: unknown }>;

export interface CapturedVariable extends Found {
  variable: FreeVariable;
  binding: Binding;
  /** Its place in the node's `variables`. */
  position: number;
}

/** A function whose code is written last, once it is known which variables are shared. */
export interface Draft extends Subject {
  node: FunctionNode;
  provenance: Authored;
  /** The names of the node's `early` values and of its `variables`. */
  early: string[];
  bindings: Binding[];
  captured: CapturedVariable[];
}

const viteFacilities = new Map<string, "import" | "meta">([
  ["__vite_ssr_dynamic_import__", "import"],
  ["__vite_ssr_import_meta__", "meta"],
]);
const ownByDefault = new Set<PropertyKey>(["length", "name", "prototype", "arguments", "caller"]);

/** Where each text that needs nothing from its scopes was seen, by call site, which spares a trip to the inspector. */
const selfContained = new WeakMap<Analysis, Map<string, Provenance>>();

function facilityNode(facility: ModuleFacilityNode["facility"], file: string): ModuleFacilityNode {
  return { kind: "facility", facility, file: packageFileOf(file) };
}

function facilitySlot(walk: Walk, { provenance: { script } }: Draft, facility: "import" | "meta"): Slot {
  return walk.graph.add(facilityNode(facility, script.isFile ? script.name : join(process.cwd(), "index.js")));
}

function bind(draft: Draft, name: string, mode: Binding["mode"], slot: Slot): Binding {
  const binding = { name, mode };
  draft.bindings.push(binding);
  draft.node.variables.push(slot);
  return binding;
}

function bindEarly(draft: Draft, name: string, slot: Slot): void {
  draft.early.push(name);
  draft.node.early.push(slot);
}

function isClassCode(walk: Walk, { fn, analysis }: Draft): boolean {
  const owner = walk.graph.owners.get(fn);
  return (
    analysis.form === "class" ||
    (owner !== undefined && (typeof owner === "function" || constructorOf(owner) !== undefined))
  );
}

function captureVariable(walk: Walk, draft: Draft, variable: FreeVariable): void {
  const { name, uses } = variable;
  const facility = viteFacilities.get(name);
  if (facility !== undefined) return void bind(draft, name, "const", facilitySlot(walk, draft, facility));
  const found = findVariable(draft, variable);
  const step = { variable: name };
  if (found === undefined) {
    if (!variable.early || name in globalThis) return;
    throw new Refusal(
      { parent: draft.path, step },
      "is the computed name of a class field, and is no longer in reach. Set that field in the constructor",
    );
  }
  const { value } = found;
  if (isObject(value) && /^__vi(?:te_ssr)?_import_\d+__$/.test(name)) walk.namespaces.add(value);
  // Compilers turn #private members into weak collections beside the class.
  if ((types.isWeakMap(value) || types.isWeakSet(value)) && draft.provenance.author === "user") {
    const hasReceiver = draft.analysis.form === "arrow" && draft.analysis.receiver.length > 0 && name.startsWith("_");
    if (hasReceiver || isClassCode(walk, draft)) walk.classStores.add(value);
  }
  const slot = slotForUses(walk, value, uses, draft.path, step);
  if (variable.early) return bindEarly(draft, name, slot);
  const binding = bind(draft, name, variable.assigned ? "let" : "const", slot);
  draft.captured.push({ ...found, variable, binding, position: draft.bindings.length - 1 });
}

function captureSurroundings(walk: Walk, draft: Draft): void {
  const { analysis, path, fn } = draft;
  if (analysis.form === "arrow" && (analysis.usesSuper || analysis.usesNewTarget)) {
    const step = { variable: analysis.usesSuper ? "super" : "new.target" };
    throw new Refusal(
      { parent: path, step },
      "cannot leave its method. Put what the function needs of it in a local variable, or call a method through `this`",
    );
  }
  for (const variable of analysis.variables) captureVariable(walk, draft, variable);
  for (const [original, name] of analysis.standIns) {
    if (original === "this") {
      const receiver = receiverOf(draft);
      if (isObject(receiver))
        for (const Class of [...privateClassesOf(receiver), ...(typeof receiver === "function" ? [receiver] : [])])
          walk.privateClasses.add(Class);
      bind(draft, name, "const", slotForUses(walk, receiver, analysis.receiver, path, { variable: "this" }));
    } else if (original === "import" || original === "import.meta") {
      bind(draft, name, "const", facilitySlot(walk, draft, original === "import" ? "import" : "meta"));
    } else if (original === "super" && analysis.form === "class") {
      const extendsNull = Object.getPrototypeOf((fn as AnyFunction).prototype) === null;
      bindEarly(
        draft,
        name,
        walk.graph.slot(extendsNull ? null : Object.getPrototypeOf(fn), path, { part: "base class" }),
      );
    }
  }
}

/** Whether a function that is not written as a class is used as one. */
function isConstructor(fn: object, analysis: Analysis): boolean {
  const prototype = ownValue(fn, "prototype");
  if (analysis.form !== "function" || !isObject(prototype) || types.isGeneratorFunction(fn)) return false;
  if (constructorOf(prototype) !== fn || Reflect.ownKeys(prototype).length > 1) return true;
  if (!isPlainPrototype(Object.getPrototypeOf(prototype) as object | null)) return true;
  return analysis.receiver.length > 0 && /^\p{Lu}/u.test(String(ownValue(fn, "name")));
}

function captureClass(walk: Walk, entry: Entry, node: FunctionNode, analysis: Analysis): void {
  const Class = entry.value as AnyFunction;
  const prototype = Class.prototype as object;
  node.identity = identityOf(Class);
  const isLinked = constructorOf(prototype) === Class;
  if (!isLinked) identityOf(prototype);
  const slot = walk.graph.slot(prototype, entry, "prototype");
  if (!isLinked)
    (node.properties ??= []).push({
      key: "prototype",
      value: slot,
      writable: true,
      enumerable: false,
      configurable: false,
    });
  walk.classes.push(prototype);
  const parent = Object.getPrototypeOf(Class) as object;
  if (analysis.form !== "class" && typeof parent === "function" && ownValue(parent, "prototype") !== undefined) {
    node.prototype = walk.graph.slot(parent, entry, { part: "base class" });
  }
  const lineage = [Class, ...prototypesOf(Class)].filter((link) => typeof link === "function");
  if (lineage.some((link) => privateMembersOf(link) && !walk.referenceFor(link))) node.rewritesPrivates = true;
  if (privateMembersOf(Class) === undefined) return;
  walk.privateClasses.add(Class);
  if (analysis.privateMembers.onInstances) node.privateMembers = true;
  for (const { name, symbol, value } of privateFieldsOf(Class, [Class], "staticFields")) {
    const [key, held] = [walk.graph.slot(symbol, entry, name), walk.graph.slot(value, entry, name)];
    (node.properties ??= []).push({ key, value: held, writable: true, enumerable: false, configurable: true });
  }
}

function ownProperties(walk: Walk, entry: Entry): Pick<FunctionNode, "properties"> {
  const fn = entry.value as object;
  // A class may have a static `name` or `length` of its own, which unlike the default is writable or an accessor.
  const isDefault = (key: PropertyKey): boolean =>
    ownByDefault.has(key) && (key === "prototype" || Object.getOwnPropertyDescriptor(fn, key)!.writable === false);
  const keys = Reflect.ownKeys(fn).filter((key) => !isDefault(key));
  return keys.length === 0 ? {} : { properties: propertiesOf(walk, entry, keys) };
}

function describeNative(walk: Walk, entry: Entry): Node {
  const slots = internalSlots(entry.value as object, ["[[TargetFunction]]", "[[BoundThis]]", "[[BoundArgs]]"]);
  if (slots === undefined) {
    const remedy = `Call it through the object or module that it came from, as in (a, b) => collator.compare(a, b). Or: ${createOnExecutor}`;
    throw new Refusal(
      entry,
      `is a built-in or native function that no module exports, so it cannot be copied. ${remedy}`,
    );
  }
  const [target, receiver, parameters] = slots as [object, unknown, unknown[]];
  return {
    kind: "bound",
    target: walk.graph.slot(target, entry, { part: "bound function" }),
    receiver: slotForUses(walk, receiver, receiverUses(target) ?? [{ members: [], called: false }], entry, {
      variable: "this",
    }),
    parameters: Array.from(parameters, (parameter) => walk.graph.slot(parameter, entry, { part: "bound argument" })),
    ...ownProperties(walk, entry),
  };
}

function analysisOf(entry: Entry): Analysis {
  try {
    return analyse(sourceOf(entry.value as object));
  } catch (error) {
    throw new Refusal(
      entry,
      `has syntax that cannot be read (${(error as Error).message}). Compile it to standard JavaScript`,
    );
  }
}

export function describeFunction(walk: Walk, entry: Entry): Node {
  const fn = entry.value as AnyFunction;
  const requireFile = fileOfRequire(fn);
  if (requireFile !== undefined) return facilityNode("require", requireFile);

  let internals: FunctionInternals | undefined;
  const inspect = (): FunctionInternals => (internals ??= internalsOf(fn));
  const seen = knownAnalysis(sourceOf(fn));
  const provenance = (seen && selfContained.get(seen)?.get(walk.site)) ?? provenanceOf(fn, () => inspect().location);
  const reference = provenance.author === "user" ? undefined : walk.referenceFor(fn);
  if (reference !== undefined) return reference;
  if (provenance.author === "native" || provenance.author === "node") return describeNative(walk, entry);

  const analysis = analysisOf(entry);
  if (analysis.variables.length === 0 && analysis.standIns.size === 0 && provenance.author === "user") {
    selfContained.set(
      analysis,
      (selfContained.get(analysis) ?? new Map<string, Provenance>()).set(walk.site, provenance),
    );
  }
  const name = ownValue(fn, "name");
  const node: FunctionNode = {
    kind: "function",
    code: undefined as never,
    name: typeof name === "string" ? name : "",
    early: [],
    variables: [],
    ...ownProperties(walk, entry),
  };
  const { location } = provenance;
  const scopes = (): FunctionInternals["scopes"] => inspect().scopes;
  const draft: Draft = {
    fn,
    path: entry,
    analysis,
    location,
    scopes,
    node,
    provenance,
    early: [],
    bindings: [],
    captured: [],
  };
  walk.drafts.push(draft);
  captureSurroundings(walk, draft);
  if (analysis.form === "class" || knownIdentity(fn) !== undefined || isConstructor(fn, analysis)) {
    captureClass(walk, entry, node, analysis);
  }
  if (!Object.isExtensible(fn)) node.inextensible = true;
  return node;
}

/** Binds `super` and #names, which need the function's class, and that may be found after the function. */
export function linkToClass(walk: Walk, draft: Draft): void {
  const { fn, analysis, path } = draft;
  for (const [original, name] of analysis.standIns) {
    const refuse = (): never => {
      throw new Refusal(
        { parent: path, step: { variable: original } },
        "belongs to a class that the function was taken away from. Call the method on its object, or use a local variable",
      );
    };
    if (original === "super" && analysis.form === "method") {
      const home = walk.graph.owners.get(fn) ?? refuse();
      bindEarly(draft, name, walk.graph.slot(Object.getPrototypeOf(home), path, { variable: "super" }));
    } else if (original.startsWith("#")) {
      const Class = declaringClass(sourceOf(fn), original, walk.privateClasses) ?? refuse();
      if (!isClassCode(walk, draft) && walk.graph.entries.has(Class)) walk.privateState = true;
      bindEarly(draft, name, walk.graph.slot(privateSymbol(Class, original), path, original));
    }
  }
}

export function writeCode(walk: Walk, draft: Draft): void {
  const { analysis, provenance, location, node, early, bindings } = draft;
  const at = { line: location.lineNumber, column: location.columnNumber ?? 0 };
  const strict = provenance.script.strict || (analysis.form !== "function" && isClassCode(walk, draft));
  const wrapping = {
    early,
    bindings,
    strict,
    rebindable: node.identity !== undefined,
    mapped: provenance.author === "user",
  };
  node.code = codeFor(analysis, provenance.script, at, wrapping);
}
