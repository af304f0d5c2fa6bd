import type { Step, TaskBlocks } from "@rddjs/rdd-core/internal";
import { traitsOf, type Batch, type BlockFile, type BlockId, type BlockManager } from "@rddjs/storage/internal";
import type { PersistedSteps } from "../protocol";

/** The blocks that a task may read, as the driver placed them at its launch. */
export function taskBlocks(
  manager: BlockManager,
  steps: readonly Step[],
  persisted: PersistedSteps,
  request: (id: BlockId) => Promise<BlockFile | undefined>,
): TaskBlocks {
  const idOf = (step: number, partition: number): BlockId => ({ rddId: steps[step].rddId, partition });
  const openOnce = (file: BlockFile | undefined): Iterable<Batch> | undefined => {
    const batches = file && manager.files.open(file);
    if (file) manager.files.remove(file);
    return batches;
  };
  return {
    isPersisted: (step) => persisted.has(step),
    find(step, partition, wasStoredByTask) {
      const [id, place] = [idOf(step, partition), persisted.get(step)?.blocks.get(partition)];
      // Only the driver knows whether a block in memory came from an attempt that counted.
      let batches = place?.isHere || wasStoredByTask ? manager.readMemory(id) : undefined;
      for (const file of [...(place?.files ?? []), ...manager.unreportedFiles(id)])
        batches ??= manager.readFile(id, file);
      return batches;
    },
    fetch: (step, partition) =>
      persisted.get(step)?.blocks.get(partition)?.isElsewhere
        ? request(idOf(step, partition)).then(openOnce)
        : undefined,
    write: (step, partition) => manager.write(idOf(step, partition), traitsOf(persisted.get(step)?.level ?? "NONE")),
  };
}
