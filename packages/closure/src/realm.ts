// Under jest this package runs in a vm context, with stand-ins for `process` and `node:module`.
import { types } from "node:util";
import { runInThisContext } from "node:vm";

export type AnyFunction = (...parameters: unknown[]) => unknown;

export const mainGlobal = runInThisContext("globalThis") as typeof globalThis;

export const inMainRealm = mainGlobal.Object === Object;

export function nodeModule(): typeof import("node:module") {
  return mainGlobal.process.getBuiltinModule("node:module");
}

export function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

export function sourceOf(fn: object): string {
  return Function.prototype.toString.call(fn);
}

export function isNativeSource(source: string): boolean {
  return source.length < 200 && /^function [^(]*\(\) \{ \[native code\] \}$/.test(source);
}

/** A PropertyDescriptor whose accessors are values to pass around, not methods. */
export interface Descriptor {
  value?: unknown;
  get?: (this: unknown) => unknown;
  set?: (this: unknown, value: unknown) => void;
  writable?: boolean;
  enumerable?: boolean;
  configurable?: boolean;
}

export const descriptorOf: (object: object, key: PropertyKey) => Descriptor | undefined =
  Object.getOwnPropertyDescriptor;

/** An own data property, read without running a getter. */
export function ownValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** The function whose `prototype` this object is. */
export function constructorOf(prototype: object): AnyFunction | undefined {
  // A trap would run. Node gives the exports of a module in an import cycle such a prototype, whose trap warns.
  if (types.isProxy(prototype)) return undefined;
  const candidate = ownValue(prototype, "constructor");
  return typeof candidate === "function" && ownValue(candidate, "prototype") === prototype
    ? (candidate as AnyFunction)
    : undefined;
}

/** The prototypes of an object, nearest first. */
export function prototypesOf(object: object): object[] {
  const chain: object[] = [];
  for (let link = Reflect.getPrototypeOf(object); link !== null; link = Reflect.getPrototypeOf(link)) chain.push(link);
  return chain;
}
