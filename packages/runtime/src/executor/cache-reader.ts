import { drain, wait, type Flow, type Step } from "@rddjs/rdd-core/internal";
import { Batch, traitsOf, type BlockFile, type BlockId, type BlockStore } from "@rddjs/storage/internal";
import type { BlockPlace, PersistedSteps } from "../protocol";

/** Serves one task's persisted steps: from this executor's memory, a file, another executor, or by computing. */
export class CacheReader {
  private readonly storedHere = new Set<string>();
  private readSteps: number[] | undefined;

  constructor(
    private readonly store: BlockStore,
    private readonly steps: readonly Step[],
    private readonly persisted: PersistedSteps,
    private readonly fetch: (id: BlockId) => Promise<BlockFile | undefined>,
  ) {}

  *read(step: number, partition: number, compute: () => Flow): Flow {
    const id = { rddId: this.steps[step].rddId, partition };
    let batches = this.findHere(step, id);
    if (batches === undefined && this.placeOf(step, partition)?.isElsewhere) {
      const lent = yield* wait(this.fetch(id));
      batches = lent && this.store.files.open(lent);
      if (lent) this.store.files.remove(lent);
    }
    // Two readers side by side would each compute it, which doubles with every such step in a row.
    if (batches === undefined && !this.storedHere.has(`${step}:${partition}`) && this.hasSeveralReaders(step)) {
      yield* drain(this.storing(step, id, compute), () => undefined);
      batches = this.findHere(step, id);
    }
    yield* batches ?? this.storing(step, id, compute);
  }

  private placeOf(step: number, partition: number): BlockPlace | undefined {
    return this.persisted.get(step)?.blocks.get(partition);
  }

  private findHere(step: number, id: BlockId): Iterable<Batch> | undefined {
    const { store } = this;
    const place = this.placeOf(step, id.partition);
    // Only the driver knows whether a block in memory came from an attempt that counted.
    let batches = place?.isHere || this.storedHere.has(`${step}:${id.partition}`) ? store.readMemory(id) : undefined;
    for (const file of [...(place?.files ?? []), ...store.unreportedFiles(id)]) batches ??= store.readFile(id, file);
    return batches;
  }

  private hasSeveralReaders(step: number): boolean {
    this.readSteps ??= this.steps.flatMap(({ inputs }) =>
      inputs.flatMap((input) => ("step" in input ? [input.step] : [])),
    );
    return this.readSteps.indexOf(step) !== this.readSteps.lastIndexOf(step);
  }

  private *storing(step: number, id: BlockId, compute: () => Flow): Flow {
    const writer = this.store.write(id, traitsOf(this.persisted.get(step)?.level ?? "NONE"));
    try {
      for (const item of compute()) yield item instanceof Batch ? writer.add(item) : item;
      writer.commit();
      this.storedHere.add(`${step}:${id.partition}`);
    } finally {
      writer.abandon();
    }
  }
}
