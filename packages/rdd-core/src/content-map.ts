import { keysEqual, MAX_HASHED_LENGTH, mixedHash, RDDError } from "@rddjs/codec/internal";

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
    for (const held of Map.prototype.keys.call(map)) if (!isPrimitive(held)) bucketOf(map, held, true).push(held);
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
class ContentMap<K, V> extends Map<K, V> {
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

/** The field of the record that stands for a long string. */
const LONG_KEY = "rddjs.longKey";
/** With fewer long strings of one length, a plain `Map` is quick enough. */
const MAX_COLLIDING_KEYS = 256;

function isLong(key: unknown): key is string {
  return typeof key === "string" && key.length > MAX_HASHED_LENGTH;
}

function boxed<K>(key: K): K {
  return isLong(key) ? ({ [LONG_KEY]: key } as K) : key;
}

function unboxed<K>(key: K): K {
  return !isPrimitive(key) && Object.hasOwn(key as object, LONG_KEY)
    ? (Reflect.get(key as object, LONG_KEY) as K)
    : key;
}

/** Holds each long string in a record, which is hashed by all of its content. V8 would hash only the length. */
class LongKeyMap<K, V> extends ContentMap<K, V> {
  override get(key: K): V | undefined {
    return super.get(boxed(key));
  }

  override has(key: K): boolean {
    return super.has(boxed(key));
  }

  override set(key: K, value: V): this {
    return super.set(boxed(key), value);
  }

  override delete(key: K): boolean {
    return super.delete(boxed(key));
  }

  override *keys(): MapIterator<K> {
    for (const key of super.keys()) yield unboxed(key);
  }

  override *entries(): MapIterator<[K, V]> {
    for (const [key, value] of super.entries()) yield [unboxed(key), value];
  }

  override [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  override forEach(visit: (value: V, key: K, map: Map<K, V>) => void, self?: unknown): void {
    for (const [key, value] of this) visit.call(self, value, key, this);
  }
}

function emptyMapFor<K, V>(pairs: readonly (readonly [K, V])[]): Map<K, V> {
  const countsByLength = new Map<number, number>();
  let hasObjects = false;
  for (const [key] of pairs) {
    hasObjects ||= !isPrimitive(key);
    if (!isLong(key)) continue;
    const count = (countsByLength.get(key.length) ?? 0) + 1;
    if (count > MAX_COLLIDING_KEYS) return new LongKeyMap();
    countsByLength.set(key.length, count);
  }
  return hasObjects ? new ContentMap<K, V>() : new Map<K, V>();
}

/** V8's limit on some versions of Node. On the others it is twice this. */
const SAFE_MAP_SIZE = 2 ** 23;

/** A plain `Map` when every key is primitive, and few are long. Of equal keys the last value stays, unless `merge` joins them. */
export function mapOf<K, V>(pairs: readonly (readonly [K, V])[], merge?: (a: V, b: V) => V): Map<K, V> {
  const map = emptyMapFor(pairs);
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
