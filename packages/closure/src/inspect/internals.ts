// What the language hides and the inspector shows: scopes, bound targets, proxy handlers and #private fields.
import type { Debugger, Runtime } from "node:inspector";
import { compileFunction } from "node:vm";
import { idOf, inspecting, post, unsupportedRuntime, valueOf } from "./session";

export interface Scope {
  /** "Module", "Script", "Block", "Closure (name)" and so on. */
  description: string;
  /** A copy of the variables, taken when the scope was read. */
  object: Record<string, unknown>;
}

export interface FunctionInternals {
  location: Debugger.Location | undefined;
  /** Innermost first, without the global object. */
  scopes: Scope[];
}

export function keyOfLocation({ scriptId, lineNumber, columnNumber }: Debugger.Location): string {
  return `${scriptId}:${lineNumber}:${columnNumber}`;
}

interface Properties {
  internalProperties?: Runtime.InternalPropertyDescriptor[];
  privateProperties?: { name: string; value?: Runtime.RemoteObject }[];
}

function propertiesOf(object: object): Properties {
  return post("Runtime.getProperties", { objectId: idOf(object), ownProperties: true, nonIndexedPropertiesOnly: true });
}

function slotOf(properties: Properties, name: string): Runtime.RemoteObject | undefined {
  return properties.internalProperties?.find((property) => property.name === name)?.value;
}

function readFunction(fn: object): FunctionInternals {
  return inspecting(() => {
    const properties = propertiesOf(fn);
    const list = slotOf(properties, "[[Scopes]]");
    // Fetched as real objects: asking the protocol for a scope's properties would copy every string in it.
    const scopes = list === undefined ? [] : Array.from(valueOf(list) as Scope[]);
    return {
      location: slotOf(properties, "[[FunctionLocation]]")?.value as Debugger.Location | undefined,
      scopes: scopes.filter((scope) => scope.description !== "Global"),
    };
  });
}

let checked = false;

/** Node releases have broken [[Scopes]] before, and without it every captured variable would pass for a global. */
function checkScopes(): void {
  const probe = (compileFunction("return () => secret", ["secret"]) as (secret: object) => object)(checkScopes);
  if (readFunction(probe).scopes[0]?.object?.secret !== checkScopes) {
    throw unsupportedRuntime("its inspector does not show the variables of a function");
  }
  checked = true;
}

export function internalsOf(fn: object): FunctionInternals {
  if (!checked) checkScopes();
  return readFunction(fn);
}

/** The values of internal slots such as `[[TargetFunction]]`, or undefined if the object lacks the first. */
export function internalSlots(object: object, names: string[]): unknown[] | undefined {
  return inspecting(() => {
    const properties = propertiesOf(object);
    const slots = names.map((name) => slotOf(properties, name));
    return slots[0] && slots.map((slot) => slot && valueOf(slot));
  });
}

/** The #private fields of an object, in the order that they were added. */
export function privateValuesOf(object: object): { name: string; value: unknown }[] {
  return inspecting(() =>
    (propertiesOf(object).privateProperties ?? []).flatMap(({ name, value }) =>
      value === undefined ? [] : [{ name, value: valueOf(value) }],
    ),
  );
}
