// Makes the object of a node: first empty, so that cycles can refer to it, then its contents.
import type { ObjectNode, Slot } from "../plan";
import type { AnyFunction } from "../realm";

type Resolve = (slot: Slot) => unknown;
type Constructor = new (...parameters: unknown[]) => object;

const NO_ITEMS: readonly never[] = [];

function globalAt(path: string[]): Constructor {
  return path.reduce<object>((holder, key) => Reflect.get(holder, key) as object, globalThis) as Constructor;
}

export function allocateObject(node: ObjectNode, resource: unknown, resolve: Resolve): object {
  switch (node.kind) {
    case "object":
      return {};
    case "error": {
      const error = new Error();
      delete error.stack;
      return error;
    }
    case "array":
      // Not a literal, where V8 would remember the arrays that came to hold objects, and box the numbers of the next.
      return NO_ITEMS.slice();
    case "numbers":
      return (resource as number[]).slice();
    case "set":
      return new Set();
    case "map":
      return new Map();
    case "weakSet":
      return new WeakSet();
    case "weakMap":
      return new WeakMap();
    case "arrayBuffer":
      return new Uint8Array(node.bytes).buffer;
    case "buffer":
      return Buffer.from(node.bytes);
    case "view":
      return new (globalAt([node.type]))(resolve(node.buffer), node.offset, node.length);
    case "constructed":
      return new (globalAt(node.path))(...node.parameters);
    case "prototype":
      return (resolve(node.of) as AnyFunction).prototype as object;
    case "bound":
      return Function.prototype.bind.call(
        resolve(node.target) as AnyFunction,
        resolve(node.receiver),
        ...node.parameters.map(resolve),
      ) as object;
  }
}

/** Resolves every item before it changes anything, so it can be tried again. Runs before the prototype is set. */
export function addItems(node: ObjectNode, object: object, resolve: Resolve): void {
  if (!("items" in node)) return;
  const items = node.items.some((item) => typeof item === "object") ? node.items.map(resolve) : node.items;
  if (node.kind === "array" && items.every((item) => typeof item === "number")) {
    // A built-in keeps doubles unboxed, unlike the loop below. Long lists of numbers have a node of their own.
    Array.prototype.push.apply(object, items);
  } else if (node.kind === "array") {
    for (let i = 0; i < items.length; i++) (object as unknown[])[i] = items[i];
  } else if (node.kind === "set" || node.kind === "weakSet") {
    for (const item of items) (object as Set<unknown>).add(item);
  } else {
    for (let i = 0; i < items.length; i += 2) (object as Map<unknown, unknown>).set(items[i], items[i + 1]);
  }
}
