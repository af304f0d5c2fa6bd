// Copies a function: its source, its variables and its properties.
import { join } from "node:path";
import { types } from "node:util";
import { knownIdentity } from "../identities";
import { type FunctionInternals, internalSlots, internalsOf } from "../inspect/internals";
import { packageFileOf } from "../modules/packages";
import type { FunctionNode, ModuleFacilityNode, Node, Slot } from "../plan";
import { type AnyFunction, isObject, ownValue, sourceOf } from "../realm";
import { analyse, type Analysis, type FreeVariable, knownAnalysis, type Use } from "../syntax/analysis";
import { captureClass, isConstructor } from "./classes";
import { noteValue } from "./constants";
import { bind, bindEarly, type Draft, isClassCode } from "./draft";
import type { Entry } from "./graph";
import { receiverUses, slotForUses } from "./narrowing";
import { propertiesOf } from "./objects";
import { Refusal } from "./path";
import { privateClassesOf } from "./privates";
import { type Provenance, provenanceOf } from "./provenance";
import { baseOf } from "./super";
import { fileOfRequire, findVariable, receiverOf } from "./variables";
import type { Walk } from "./walk";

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
    if (hasReceiver || isClassCode(walk.graph, draft)) walk.classStores.add(value);
  }
  const slot = slotForUses(walk, value, uses, draft.path, step);
  if (variable.early) return bindEarly(draft, name, slot);
  const binding = bind(draft, name, variable.assigned ? "let" : "const", slot);
  const captured = { ...found, variable, binding, position: draft.bindings.length - 1 };
  draft.captured.push(captured);
  noteValue(draft, captured);
}

function captureReceiver(walk: Walk, draft: Draft, name: string): void {
  const { analysis, path } = draft;
  const receiver = receiverOf(draft);
  if (isObject(receiver)) {
    for (const Class of [...privateClassesOf(receiver), ...(typeof receiver === "function" ? [receiver] : [])])
      walk.privateClasses.add(Class);
  }
  const slotFor = (uses: Use[]): Slot => slotForUses(walk, receiver, uses, path, { variable: "this" });
  if (analysis.superUses.length === 0) return void bind(draft, name, "const", slotFor(analysis.receiver));
  const { base, uses } = baseOf(draft, receiver);
  bindEarly(draft, analysis.standIns.get("super")!, walk.graph.slot(base, path, { variable: "super" }));
  bindEarly(draft, name, slotFor([...analysis.receiver, ...uses]));
}

function captureSurroundings(walk: Walk, draft: Draft): void {
  const { analysis, path, fn } = draft;
  if (analysis.form === "arrow" && analysis.usesNewTarget) {
    throw new Refusal(
      { parent: path, step: { variable: "new.target" } },
      "cannot leave its constructor. Put it in a local variable",
    );
  }
  for (const variable of analysis.variables) captureVariable(walk, draft, variable);
  for (const [original, name] of analysis.standIns) {
    if (original === "this") {
      captureReceiver(walk, draft, name);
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
    const remedy = "Call it through the object or module that it came from, as in (a, b) => collator.compare(a, b)";
    throw new Refusal(entry, "is a built-in or native function that no module exports, so it cannot be copied", remedy);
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
  const reference = provenance.author === "user" ? walk.preloadedReferenceFor(fn) : walk.referenceFor(fn);
  if (reference !== undefined) return reference;
  if (provenance.author === "native" || provenance.author === "node") return describeNative(walk, entry);

  const analysis = analysisOf(entry);
  if (
    analysis.variables.length === 0 &&
    analysis.standIns.size === 0 &&
    provenance.author === "user" &&
    walk.site !== ""
  ) {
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
    isUsers: provenance.author === "user",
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
  if (analysis.form === "arrow") node.isArrow = true;
  if (!Object.isExtensible(fn)) node.inextensible = true;
  return node;
}
