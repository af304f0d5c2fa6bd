// State that a class keeps outside the properties of its instances.
import { types } from "node:util";
import { internalsOf } from "../inspect/internals";
import { constructorOf, isNativeSource, prototypesOf, sourceOf } from "../realm";

type WeakCollection = WeakMap<object, unknown> | WeakSet<object>;

const storesByClass = new WeakMap<object, WeakCollection[]>();

/** The weak collections in reach of a constructor that passes `this` to something. */
function storesOf(Class: object): WeakCollection[] {
  let stores = storesByClass.get(Class);
  if (stores === undefined) {
    const source = sourceOf(Class);
    const scopes = !isNativeSource(source) && /\(\s*this\s*[,)]/.test(source) ? internalsOf(Class).scopes : [];
    stores = scopes
      .flatMap(({ object }) => Object.values(Object.getOwnPropertyDescriptors(object)))
      .map(({ value }) => value as unknown)
      .filter((value): value is WeakCollection => types.isWeakMap(value) || types.isWeakSet(value));
    storesByClass.set(Class, stores);
  }
  return stores;
}

/** Whether a class of the instance, among those that `counts` admits, has an entry for it in a weak collection. */
export function hasWeakState(instance: object, counts: (Class: object) => boolean): boolean {
  return prototypesOf(instance).some((prototype) => {
    const Class = constructorOf(prototype);
    return Class !== undefined && counts(Class) && storesOf(Class).some((store) => store.has(instance));
  });
}
