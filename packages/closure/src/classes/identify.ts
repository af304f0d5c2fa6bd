// Decides whether the own fields of an instance make a faithful copy of it.
import { types } from "node:util";
import { registrationOf } from "@rddjs/codec/internal";
import { hasWeakState } from "../capture/hidden-state";
import { platformClassOf } from "../capture/platform-objects";
import { privateClassesOf, privateMembersOf } from "../capture/privates";
import { originalPrototypes, rewrittenPrototypes } from "../identities";
import { prototypesOf } from "../realm";
import { noteClass } from "./definitions";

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

export function identify(prototype: object, instance: object): { id: string } | { refusal: string } {
  const original = originalPrototypes.get(prototype) ?? prototype;
  const registration = registrationOf(original);
  const loss = registration?.encode === undefined ? whatWouldBeLost(instance) : undefined;
  if (loss !== undefined)
    return { refusal: `${loss}, which a copy would lack; give registerClass an encode and a decode for it` };
  return { id: registration?.id ?? noteClass(original) };
}
