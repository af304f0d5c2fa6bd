// Divides a search into scrolls of one shard each. A slice of the whole search would open a context on every shard,
// and a node allows 500 of them.
import { request, type Cluster } from "./cluster";

export interface Scroll {
  /** Without it, the scroll covers every shard. */
  readonly shard?: { readonly index: string; readonly number: number };
  readonly slice?: { readonly id: number; readonly max: number };
}

/** The active copies of each shard. */
interface ShardList {
  readonly shards: readonly (readonly { index: string; shard: number }[])[];
}

/** Otherwise a mistyped index, or a pattern that matches none, reads as empty. */
export const MUST_EXIST = "ignore_unavailable=false&allow_no_indices=false";
/** The servers' own default limit. */
export const MAX_SLICES = 1024;

/** Where the part `index` begins, when `total` is cut evenly into `parts`. */
const startOf = (index: number, total: number, parts: number): number => Math.floor((index * total) / parts);

function slicesOf(shard: Scroll["shard"], max: number): Scroll[][] {
  // A single slice is refused.
  return Array.from({ length: max }, (_, id) => [{ shard, slice: max > 1 ? { id, max } : undefined }]);
}

/** For each partition, the scrolls that it reads in turn. */
export async function planScrolls(cluster: Cluster, partitions: number | undefined): Promise<Scroll[][]> {
  const path = `${cluster.index}/_search_shards?${MUST_EXIST}`;
  const listed = await request<ShardList>(cluster, "GET", path).catch((error: unknown) => {
    // A user may be allowed to search but not to list shards, and a remote cluster lists none.
    if (partitions === undefined) throw error;
  });
  if (!listed?.shards.length || /%3A/.test(cluster.index)) return slicesOf(undefined, partitions ?? 1);

  const missing = listed.shards.filter((copies) => copies.length === 0).length;
  if (missing > 0)
    throw new Error(
      `${missing} of ${listed.shards.length} shards have no active copy. _cluster/allocation/explain says why`,
    );
  const shards = listed.shards.map(([{ index, shard }]) => ({ index, number: shard }));
  const count = partitions ?? Math.min(shards.length, MAX_SLICES);
  if (count > shards.length) {
    const slicesBefore = (index: number): number => startOf(index, count, shards.length);
    return shards.flatMap((shard, i) => slicesOf(shard, slicesBefore(i + 1) - slicesBefore(i)));
  }
  const shardsBefore = (index: number): number => startOf(index, shards.length, count);
  return Array.from({ length: count }, (_, i) =>
    shards.slice(shardsBefore(i), shardsBefore(i + 1)).map((shard) => ({ shard })),
  );
}
