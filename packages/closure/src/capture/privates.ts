// #private members travel as symbol-keyed properties. The symbol comes from the source of the declaring class,
// so every process and every shipment agrees on it.
import { privateValuesOf } from "../inspect/internals";
import { type AnyFunction, constructorOf, prototypesOf, sourceOf } from "../realm";
import { analyse } from "../syntax/analysis";
import type { PrivateMembers } from "../syntax/isolate";

export interface PrivateField {
  name: string;
  symbol: symbol;
  value: unknown;
}

const declarations = new WeakMap<object, PrivateMembers | undefined>();
const digests = new WeakMap<object, string>();

/** The #names that a function declares, if it is a class with any. */
export function privateMembersOf(Class: object): PrivateMembers | undefined {
  if (!declarations.has(Class)) {
    const source = sourceOf(Class);
    const members =
      /^class\b/.test(source) && /[\s;{}*]#[^\s\d!]/.test(source) ? analyse(source).privateMembers : undefined;
    declarations.set(Class, members?.names.length ? members : undefined);
  }
  return declarations.get(Class);
}

export function privateSymbol(Class: object, name: string): symbol {
  let digest = digests.get(Class);
  if (digest === undefined) {
    const { createHash } = require("node:crypto") as typeof import("node:crypto");
    digests.set(Class, (digest = createHash("sha256").update(sourceOf(Class)).digest("hex").slice(0, 12)));
  }
  return Symbol.for(`${name} ${digest}`);
}

/** The classes of an instance that declare #names, base first. */
export function privateClassesOf(instance: object): AnyFunction[] {
  return prototypesOf(instance)
    .map(constructorOf)
    .filter((Class): Class is AnyFunction => Class !== undefined && privateMembersOf(Class) !== undefined)
    .reverse();
}

/** `classes` come base first, which is the order of the fields when two of them use one name. */
export function privateFieldsOf(
  object: object,
  classes: object[],
  kind: "instanceFields" | "staticFields",
): PrivateField[] {
  const declared = classes.flatMap((Class) => (privateMembersOf(Class)?.[kind] ?? []).map((name) => ({ Class, name })));
  const values = declared.length === 0 ? [] : privateValuesOf(object);
  return declared.flatMap(({ Class, name }) => {
    const at = values.findIndex((field) => field.name === name);
    return at < 0 ? [] : [{ name, symbol: privateSymbol(Class, name), value: values.splice(at, 1)[0].value }];
  });
}

/** The innermost of `candidates` whose body holds a function's source and declares the name. */
export function declaringClass(source: string, name: string, candidates: Iterable<object>): object | undefined {
  return [...candidates]
    .filter((Class) => privateMembersOf(Class)?.names.includes(name) && sourceOf(Class).includes(source))
    .sort((a, b) => sourceOf(a).length - sourceOf(b).length)[0];
}
