import { wait, type Flow, type Step } from "@rddjs/rdd-core/internal";
import { Batch, traitsOf, type BlockFile, type BlockId, type BlockStore } from "@rddjs/storage/internal";
import type { PersistedSteps } from "../protocol";

/** Serves one task's persisted steps: from this executor's memory, a file, another executor, or by computing. */
export class CacheReader {
  private readonly storedHere = new Set<string>();

  constructor(
    private readonly store: BlockStore,
    private readonly steps: readonly Step[],
    private readonly persisted: PersistedSteps,
    private readonly fetch: (id: BlockId) => Promise<BlockFile | undefined>,
  ) {}

  *read(step: number, partition: number, compute: () => Flow): Flow {
    const { store } = this;
    const id = { rddId: this.steps[step].rddId, partition };
    const { level, blocks } = this.persisted.get(step) as NonNullable<ReturnType<PersistedSteps["get"]>>;
    const place = blocks.get(partition);
    // Only the driver knows whether a block in memory came from an attempt that counted.
    let batches = place?.isHere || this.storedHere.has(`${step}:${partition}`) ? store.readMemory(id) : undefined;
    for (const file of [...(place?.files ?? []), ...store.unreportedFiles(id)]) batches ??= store.readFile(id, file);
    if (batches === undefined && place?.isElsewhere) {
      const lent = yield* wait(this.fetch(id));
      batches = lent && store.files.open(lent);
      if (lent) store.files.remove(lent);
    }
    if (batches !== undefined) return void (yield* batches);

    const writer = store.write(id, traitsOf(level));
    try {
      for (const item of compute()) yield item instanceof Batch ? writer.add(item) : item;
      writer.commit();
      this.storedHere.add(`${step}:${partition}`);
    } finally {
      writer.abandon();
    }
  }
}
