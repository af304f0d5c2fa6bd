import { Batch, type BlockWriter } from "@rddjs/storage/internal";
import type { Step } from "../planner/stage-plan";
import { drain, wait, type Flow } from "./flow";

/** The cached blocks that one task can reach, by step and partition. */
export interface TaskBlocks {
  isPersisted(step: number): boolean;
  /** From this process's memory, or from a file on this machine. */
  find(step: number, partition: number, wasStoredByTask: boolean): Iterable<Batch> | undefined;
  /** From another executor. Undefined if none has it. */
  fetch?(step: number, partition: number): Promise<Iterable<Batch> | undefined> | undefined;
  write(step: number, partition: number): BlockWriter;
  /** Gives the rows of a block that is not cached, in place of `compute`, which it may call. */
  obtain?(step: number, partition: number, compute: () => Flow): Flow;
}

/** Serves one task's persisted steps: from a cached block, or else by computing and storing one. */
export class CacheReader {
  private readonly stored = new Set<string>();
  private readSteps: number[] | undefined;

  constructor(
    private readonly steps: readonly Pick<Step, "inputs">[],
    private readonly blocks: TaskBlocks,
  ) {}

  *read(step: number, partition: number, compute: () => Flow): Flow {
    const wasStored = (): boolean => this.stored.has(`${step}:${partition}`);
    let batches = this.blocks.find(step, partition, wasStored());
    const fetching = batches === undefined ? this.blocks.fetch?.(step, partition) : undefined;
    if (fetching !== undefined) batches = yield* wait(fetching);
    // Two readers side by side would each compute it, which doubles with every such step in a row.
    if (batches === undefined && !wasStored() && this.hasSeveralReaders(step)) {
      yield* drain(this.storing(step, partition, compute), () => undefined);
      batches = this.blocks.find(step, partition, true);
    }
    yield* batches ?? this.storing(step, partition, compute);
  }

  private hasSeveralReaders(step: number): boolean {
    this.readSteps ??= this.steps.flatMap(({ inputs }) =>
      inputs.flatMap((input) => ("step" in input ? [input.step] : [])),
    );
    return this.readSteps.indexOf(step) !== this.readSteps.lastIndexOf(step);
  }

  private *storing(step: number, partition: number, compute: () => Flow): Flow {
    const writer = this.blocks.write(step, partition);
    try {
      for (const item of this.blocks.obtain?.(step, partition, compute) ?? compute())
        yield item instanceof Batch ? writer.add(item) : item;
      writer.commit();
      this.stored.add(`${step}:${partition}`);
    } finally {
      writer.abandon();
    }
  }
}
