// Objects whose state is in the engine or in Node, out of reach of their properties.
import { types } from "node:util";
import { incarnationOf, knownIdentity } from "../identities";
import { constructorOf, isNativeSource, ownValue, prototypesOf, sourceOf } from "../realm";
import { provenanceOf } from "./provenance";

const stateless = /^(?:Object|EventEmitter|(?:Eval|Range|Reference|Syntax|Type|URI|Aggregate|Assertion)?Error)$/;
const platformClasses = new WeakMap<object, string | undefined>();

function platformName(prototype: object): string | undefined {
  const Class = constructorOf(prototype);
  if (Class === undefined) {
    // Iterators and generators have prototypes with no constructor.
    const next = ownValue(prototype, "next");
    return typeof next === "function" && isNativeSource(sourceOf(next))
      ? ((ownValue(prototype, Symbol.toStringTag) as string | undefined) ?? "Iterator")
      : undefined;
  }
  // Spares an executor the inspector, for the classes that were shipped to it.
  if (incarnationOf(knownIdentity(Class) ?? "")?.original === false) return undefined;
  const { author } = provenanceOf(Class);
  return (author === "native" || author === "node") && !stateless.test(Class.name) ? Class.name : undefined;
}

/** The name of the nearest class of an object that belongs to the platform or an add-on, and holds hidden state. */
export function platformClassOf(object: object): string | undefined {
  for (const prototype of prototypesOf(object)) {
    if (!platformClasses.has(prototype)) platformClasses.set(prototype, platformName(prototype));
    const name = platformClasses.get(prototype);
    if (name !== undefined) return name;
  }
  return types.isExternal(object) ? "native pointer" : undefined;
}

/** "a Socket", "an Agent". */
export function kindOf(object: object): string {
  const Class = prototypesOf(object)
    .map(constructorOf)
    .find((candidate) => candidate?.name);
  const name =
    (Class?.name === "Object" || Class?.name === "Iterator" ? platformClassOf(object) : undefined) ??
    Class?.name ??
    "object";
  return withArticle(name);
}

export function withArticle(name: string): string {
  return `${/^(?:[AEIO]|U[a-z]|o)/.test(name) ? "an" : "a"} ${name}`;
}

export interface Recipe {
  /** Where the constructor is, from the global object. */
  path: string[];
  parameters: unknown[];
}

const formatters =
  /^(?:Collator|DateTimeFormat|NumberFormat|PluralRules|RelativeTimeFormat|ListFormat|Segmenter|DisplayNames)$/;

/** How to construct an equal object, for the platform classes where that is possible. */
export function recipeFor(object: object, platformClass: string): Recipe | undefined {
  const recipe = (...parameters: unknown[]): Recipe => ({ path: [platformClass], parameters });
  if (types.isDate(object)) return recipe(Date.prototype.getTime.call(object));
  if (types.isRegExp(object)) return recipe(object.source, object.flags);
  if (types.isBoxedPrimitive(object) && !types.isSymbolObject(object)) {
    return { path: ["Object"], parameters: [object.valueOf()] };
  }
  if (platformClass === "URL" || platformClass === "URLSearchParams")
    return recipe((object as URL | URLSearchParams).toString());
  if (platformClass === "TextEncoder") return recipe();
  if (platformClass === "TextDecoder") {
    const { encoding, fatal, ignoreBOM } = object as InstanceType<typeof TextDecoder>;
    return recipe(encoding, { fatal, ignoreBOM });
  }
  if (!formatters.test(platformClass) || !("resolvedOptions" in object)) return undefined;
  const { locale, ...options } = (object as Intl.Collator).resolvedOptions();
  return { path: ["Intl", platformClass], parameters: [locale, options] };
}
