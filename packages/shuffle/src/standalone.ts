import { checkOptions, RDDError } from "@rddjs/codec/internal";
import { batchesOf, MemoryBudget, Workspace } from "@rddjs/storage/internal";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Grouper } from "./grouper";
import { Sorter } from "./sorter";
import { streamGroups } from "./stream-groups";

/** Where rows go when they outgrow memory. */
export interface SpillOptions {
  /** Bytes of rows to hold in memory. 256 MiB by default. */
  memory?: number;
  /** The folder for spill files. The system's temporary folder by default. */
  directory?: string;
}

/**
 * Sorts any number of pairs by the natural order of their keys. The sort is stable.
 *
 * @example
 * ```ts
 * [...externalSort([["b", 1], ["a", 2]])]; // => [["a", 2], ["b", 1]]
 * ```
 */
export function externalSort<K, V>(pairs: Iterable<readonly [K, V]>, options?: SpillOptions): Iterable<[K, V]> {
  return inWorkspace("externalSort", options, function* (workspace) {
    const sorter = new Sorter(workspace, {});
    for (const batch of batchesOf(pairs, workspace.batchLimits)) sorter.add(batch.paired());
    for (const batch of sorter.sorted()) yield* batch.rows() as [K, V][];
  });
}

/**
 * Groups any number of pairs by the content of their keys. A group's values come in input order, and can be read
 * once, before the next group.
 *
 * @example
 * ```ts
 * for (const [key, values] of externalGroup([["a", 1], ["a", 2]])) console.log(key, [...values]);
 * ```
 */
export function externalGroup<K, V>(
  pairs: Iterable<readonly [K, V]>,
  options?: SpillOptions,
): Iterable<[K, Iterable<V>]> {
  return inWorkspace("externalGroup", options, function* (workspace) {
    const grouper = new Grouper(workspace, 1);
    for (const batch of batchesOf(pairs, workspace.batchLimits)) grouper.add(0, batch.paired());
    yield* streamGroups(grouper.groups()) as Iterable<[K, Iterable<V>]>;
  });
}

function* inWorkspace<T>(
  operation: string,
  options: SpillOptions | undefined,
  run: (workspace: Workspace) => Iterable<T>,
): Generator<T, void, void> {
  checkOptions(operation, options, ["memory", "directory"]);
  const { memory = 2 ** 28, directory = tmpdir() } = options ?? {};
  if (!(memory > 0)) throw new RDDError("INVALID_ARGUMENT", `${operation}: memory must be a positive number of bytes.`);
  const scratch = mkdtempSync(join(directory, "rddjs-spill-"));
  const workspace = new Workspace(new MemoryBudget(memory), scratch);
  try {
    yield* run(workspace);
  } finally {
    workspace.close();
    rmSync(scratch, { recursive: true, force: true });
  }
}
