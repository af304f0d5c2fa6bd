// Decides whether the own fields of an instance make a faithful copy of it.
import { types } from "node:util";
import { registrationOf } from "@rddjs/codec/internal";
import type { Draft } from "../capture/draft";
import { hasWeakState } from "../capture/hidden-state";
import { platformClassOf } from "../capture/platform-objects";
import { privateClassesOf, privateMembersOf } from "../capture/privates";
import { provenanceOf } from "../capture/provenance";
import { ClosureError } from "../closure-error";
import { originalPrototypes, rewrittenPrototypes } from "../identities";
import { referenceTo } from "../modules/references";
import { isObject, ownValue, prototypesOf } from "../realm";
import { copyClass, noteClass } from "./definitions";
import { classLog } from "./log";

function isEncodableBuiltin(instance: object): boolean {
  const tests = [types.isArrayBufferView, types.isArrayBuffer, types.isDate, types.isRegExp, types.isMap, types.isSet];
  return Array.isArray(instance) || tests.some((test) => test(instance));
}

function whatWouldBeLost(instance: object): string | undefined {
  const platformClass = platformClassOf(instance);
  if (platformClass !== undefined && !isEncodableBuiltin(instance))
    return `it holds the internal state of ${platformClass}`;
  const isRewritten = prototypesOf(instance).some((prototype) => rewrittenPrototypes.has(prototype));
  if (isRewritten || privateClassesOf(instance).some((Class) => privateMembersOf(Class)!.onInstances)) {
    return "its class has #private members";
  }
  return hasWeakState(instance, () => true) ? "its class keeps private state in a WeakMap" : undefined;
}

/**
 * Whether a function is part of a package's class rather than of one instance: an export, a constructor such as
 * `Decimal.clone()` gives, or a helper that captures only other functions. Rows share one copy of it.
 */
function isClassPart(fn: object): boolean {
  if (classLog.idsByPrototype.has(fn)) return true;
  if (provenanceOf(fn).author !== "package") return false;
  try {
    const { walk } = copyClass({ prototype: fn });
    const prototype = ownValue(fn, "prototype");
    if (isObject(prototype) && referenceTo(prototype) !== undefined) return true;
    const values = walk.drafts.flatMap(({ captured }) => captured.map(({ value }) => value));
    return values.every((value) => typeof value === "function") && walk.drafts.every(isWithoutReceiver);
  } catch (error) {
    if (error instanceof ClosureError) return false;
    throw error;
  }
}

function isWithoutReceiver({ analysis }: Draft): boolean {
  return !analysis.standIns.has("this");
}

export function identify(prototype: object, instance: object): { id: string } | { refusal: string } {
  if (typeof instance === "function") return isClassPart(instance) ? { id: noteClass(instance) } : { refusal: "" };
  const original = originalPrototypes.get(prototype) ?? prototype;
  const registration = registrationOf(original);
  const loss = registration?.encode === undefined ? whatWouldBeLost(instance) : undefined;
  if (loss !== undefined)
    return { refusal: `${loss}, which a copy would lack; give registerClass an encode and a decode for it` };
  return { id: registration?.id ?? noteClass(original) };
}
