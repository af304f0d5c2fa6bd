/**
 * Where `persist` keeps partitions. `MEMORY` is objects on the heap, `_SER` is encoded, and `_2` or `_3` is the
 * number of copies. Each level is a string equal to its name.
 *
 * @example
 * ```ts
 * StorageLevel.MEMORY_AND_DISK; // => "MEMORY_AND_DISK"
 * ```
 */
export const StorageLevel = Object.freeze({
  /** Not kept: each action computes it again. */
  NONE: "NONE",
  /** In files. */
  DISK_ONLY: "DISK_ONLY",
  /** `DISK_ONLY`, asking for two copies. */
  DISK_ONLY_2: "DISK_ONLY_2",
  /** `DISK_ONLY`, asking for three copies. */
  DISK_ONLY_3: "DISK_ONLY_3",
  /** As objects. What does not fit is computed again. */
  MEMORY_ONLY: "MEMORY_ONLY",
  /** `MEMORY_ONLY`, asking for two copies. */
  MEMORY_ONLY_2: "MEMORY_ONLY_2",
  /** Encoded, in memory. What does not fit is computed again. */
  MEMORY_ONLY_SER: "MEMORY_ONLY_SER",
  /** `MEMORY_ONLY_SER`, asking for two copies. */
  MEMORY_ONLY_SER_2: "MEMORY_ONLY_SER_2",
  /** As objects, and in files when they do not fit. */
  MEMORY_AND_DISK: "MEMORY_AND_DISK",
  /** `MEMORY_AND_DISK`, asking for two copies. */
  MEMORY_AND_DISK_2: "MEMORY_AND_DISK_2",
  /** Encoded in memory, and in files when it does not fit. */
  MEMORY_AND_DISK_SER: "MEMORY_AND_DISK_SER",
  /** `MEMORY_AND_DISK_SER`, asking for two copies. */
  MEMORY_AND_DISK_SER_2: "MEMORY_AND_DISK_SER_2",
  /** As bytes outside the heap, and in files when they do not fit. */
  OFF_HEAP: "OFF_HEAP",
} as const);

/** The name of a storage level. */
export type StorageLevel = keyof typeof StorageLevel;

export interface StorageTraits {
  /** Objects, typed columns whose strings are on the heap, or bytes that are wholly off it. */
  readonly memory: "objects" | "columns" | "bytes" | undefined;
  readonly usesDisk: boolean;
  readonly copies: number;
}

export function traitsOf(level: StorageLevel): StorageTraits {
  if (level === "OFF_HEAP") return { memory: "bytes", usesDisk: true, copies: 1 };
  return {
    memory: level.startsWith("MEMORY") ? (level.includes("_SER") ? "columns" : "objects") : undefined,
    usesDisk: level.includes("DISK"),
    copies: Number(/\d$/.exec(level)?.[0] ?? 1),
  };
}
