import { keysEqual, mixedHash } from "@rddjs/codec/internal";

/** The object keys of each map, by hash. It is rebuilt on demand, so a copy of the map works too. */
const indexes = new WeakMap<object, Map<number, unknown[]>>();

function isPrimitive(key: unknown): boolean {
  return typeof key !== "object" || key === null;
}

function bucketOf(map: Map<unknown, unknown>, key: unknown, isAdding: boolean): unknown[] {
  let index = indexes.get(map);
  if (index === undefined) {
    indexes.set(map, (index = new Map<number, unknown[]>()));
    for (const held of map.keys()) if (!isPrimitive(held)) bucketOf(map, held, true).push(held);
  }
  const hash = mixedHash(key, 0);
  const bucket = index.get(hash) ?? [];
  if (isAdding) index.set(hash, bucket);
  return bucket;
}

/** The key in the map that equals this one, or else this one. */
function heldKey<K>(map: Map<K, unknown>, key: K): K {
  return isPrimitive(key)
    ? key
    : ((bucketOf(map, key, false).find((held) => keysEqual(held, key)) as K | undefined) ?? key);
}

/** A `Map` whose keys are equal by content. */
export class ContentMap<K, V> extends Map<K, V> {
  override get(key: K): V | undefined {
    return super.get(heldKey(this, key));
  }

  override has(key: K): boolean {
    return super.has(heldKey(this, key));
  }

  override set(key: K, value: V): this {
    const held = heldKey(this, key);
    if (!isPrimitive(held) && !super.has(held)) bucketOf(this, held, true).push(held);
    return super.set(held, value);
  }

  override delete(key: K): boolean {
    const held = heldKey(this, key);
    if (!isPrimitive(held) && super.has(held)) {
      const bucket = bucketOf(this, held, false);
      bucket.splice(bucket.indexOf(held), 1);
    }
    return super.delete(held);
  }

  override clear(): void {
    indexes.delete(this);
    super.clear();
  }
}

/** A plain `Map` when every key is primitive. Of equal keys, the last value stays. */
export function mapOf<K, V>(pairs: readonly (readonly [K, V])[]): Map<K, V> {
  return pairs.every(([key]) => isPrimitive(key)) ? new Map(pairs) : new ContentMap(pairs);
}
