import { keysEqual, mixedHash, RDDError } from "@rddjs/codec/internal";

/** Holds a map's object keys by hash. It is hidden, and rebuilt on demand, so a copy of the map works too. */
const INDEX = Symbol.for("rddjs.keyIndex");

function isPrimitive(key: unknown): boolean {
  return typeof key !== "object" || key === null;
}

function bucketOf(map: Map<unknown, unknown>, key: unknown, isAdding: boolean): unknown[] {
  let index = Reflect.get(map, INDEX) as Map<number, unknown[]> | undefined;
  if (index === undefined) {
    index = new Map<number, unknown[]>();
    Object.defineProperty(map, INDEX, { value: index, configurable: true });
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
    Reflect.deleteProperty(this, INDEX);
    super.clear();
  }
}

/** V8's limit on some versions of Node. On the others it is twice this. */
const SAFE_MAP_SIZE = 2 ** 23;

/** A plain `Map` when every key is primitive. Of equal keys the last value stays, unless `merge` joins them. */
export function mapOf<K, V>(pairs: readonly (readonly [K, V])[], merge?: (a: V, b: V) => V): Map<K, V> {
  const map = pairs.every(([key]) => isPrimitive(key)) ? new Map<K, V>() : new ContentMap<K, V>();
  for (const [key, value] of pairs) {
    const merged = merge !== undefined && map.has(key) ? merge(map.get(key) as V, value) : value;
    try {
      map.set(key, merged);
    } catch (cause) {
      if (map.size < SAFE_MAP_SIZE) throw cause;
      const remedy = "Keep the pairs in an RDD with reduceByKey, and stream them with toLocalIterator.";
      throw new RDDError("RESULT_TOO_LARGE", `A Map cannot hold more than ${map.size} keys. ${remedy}`, { cause });
    }
  }
  return map;
}
