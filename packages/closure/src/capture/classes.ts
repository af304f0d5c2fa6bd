// What a class has beyond a function: an identity, a prototype, a base and #private members.
import { types } from "node:util";
import { identityOf } from "../identities";
import type { FunctionNode } from "../plan";
import { constructorOf, isObject, ownValue, prototypesOf, sourceOf, type AnyFunction } from "../realm";
import type { Analysis } from "../syntax/analysis";
import { bindEarly, isClassCode, type Draft } from "./draft";
import type { Entry } from "./graph";
import { addPrivateFields, isPlainPrototype } from "./objects";
import { Refusal } from "./path";
import { declaringClass, privateFieldsOf, privateMembersOf, privateSymbol } from "./privates";
import { provenanceOf } from "./provenance";
import type { Walk } from "./walk";

/** Whether a function that is not written as a class is used as one. */
export function isConstructor(fn: object, analysis: Analysis): boolean {
  const prototype = ownValue(fn, "prototype");
  if (analysis.form !== "function" || !isObject(prototype) || types.isGeneratorFunction(fn)) return false;
  if (constructorOf(prototype) !== fn || Reflect.ownKeys(prototype).length > 1) return true;
  if (!isPlainPrototype(Object.getPrototypeOf(prototype) as object | null)) return true;
  return analysis.receiver.length > 0 && /^\p{Lu}/u.test(String(ownValue(fn, "name")));
}

export function captureClass(walk: Walk, entry: Entry, node: FunctionNode, analysis: Analysis): void {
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
  // Such as `Decimal.clone()`, which its instances hold in a field.
  if (!isLinked && provenanceOf(Class).author === "package") walk.classes.push(Class);
  const parent = Object.getPrototypeOf(Class) as object;
  if (analysis.form !== "class" && typeof parent === "function" && ownValue(parent, "prototype") !== undefined) {
    node.prototype = walk.graph.slot(parent, entry, { part: "base class" });
  }
  const lineage = [Class, ...prototypesOf(Class)].filter((link) => typeof link === "function");
  if (lineage.some((link) => privateMembersOf(link) && !walk.referenceFor(link))) node.rewritesPrivates = true;
  if (privateMembersOf(Class) === undefined) return;
  walk.privateClasses.add(Class);
  if (analysis.privateMembers.onInstances) node.privateMembers = true;
  addPrivateFields(walk, entry, node, privateFieldsOf(Class, [Class], "staticFields"));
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
      if (!isClassCode(walk.graph, draft) && walk.graph.entries.has(Class)) walk.privateState = true;
      bindEarly(draft, name, walk.graph.slot(privateSymbol(Class, original), path, original));
    }
  }
}
