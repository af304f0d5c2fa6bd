// Which tasks of a stage can be taken from the store, and so which of its parents need not run.
import { Digest } from "@rddjs/codec/internal";
import { indexesUpTo, type ResolvedNode, type Session, type StagePlan } from "@rddjs/rdd-core/internal";
import type { ProcessView } from "../../process-view";
import type { EntryPlan } from "../entry";
import type { EntryStore } from "./entry-store";
import type { StepPrints } from "./step-prints";
import { TaskKeys, type KeySources, type Region } from "./task-keys";

/** A map output that a task wrote in this run, or that the store has. */
export interface KnownOutput {
  readonly key: string;
  readonly checksum: number;
}

export interface Forecast {
  /** The partitions whose entries are stored, with the checksums of map outputs. */
  readonly stored: ReadonlyMap<number, number>;
  /** The others that read nothing but stored blocks. */
  readonly fromBlocks: number;
  /** The parents that some task will read. */
  readonly needed: ReadonlySet<StagePlan>;
}

interface Shuffle {
  readonly forecast: Forecast;
  readonly outputs: (KnownOutput | undefined)[];
  /** The partitions whose outputs are this run's, and so no mere forecast. */
  readonly written: Set<number>;
  doubts: number;
  /** Null where it must be worked out again. */
  digest: string | undefined | null;
  /** Whether the stage, or one before it, does more than give rows. It then runs, from its entries, for the sake of that. */
  hasSideData: boolean;
}

export class Reuse implements KeySources {
  /** How often a map output has come out differently, which voids what was forecast until then. */
  doubts = 0;
  private readonly shuffles = new WeakMap<StagePlan, Shuffle>();

  constructor(
    readonly session: Session,
    readonly steps: StepPrints,
    private readonly store: EntryStore,
    private readonly isCached: (node: ResolvedNode, partition: number) => boolean,
  ) {}

  shuffleDigest(stage: StagePlan): string | undefined {
    const shuffle = this.shuffles.get(stage);
    if (shuffle !== undefined && shuffle.doubts < this.doubts) {
      for (const partition of shuffle.outputs.keys())
        if (!shuffle.written.has(partition)) shuffle.outputs[partition] = undefined;
      Object.assign(shuffle, { doubts: this.doubts, digest: null });
    }
    if (shuffle?.digest === null)
      shuffle.digest = shuffle.outputs.includes(undefined) ? undefined : new Digest().add(shuffle.outputs).end();
    return shuffle?.digest;
  }

  forecastOf(stage: StagePlan): Forecast | undefined {
    return this.shuffles.get(stage)?.forecast;
  }

  hasRun(stage: StagePlan): boolean {
    return this.shuffles.get(stage)?.written.size === stage.partitions;
  }

  keyOfOutput(stage: StagePlan, partition: number): string | undefined {
    return this.shuffles.get(stage)?.outputs[partition]?.key;
  }

  noteOutput(stage: StagePlan, partition: number, output: KnownOutput | undefined): void {
    const shuffle = this.shuffles.get(stage)!;
    const expected = shuffle.outputs[partition];
    shuffle.outputs[partition] = output;
    if (expected?.key !== output?.key || expected?.checksum !== output?.checksum) shuffle.digest = null;
    shuffle.written.add(partition);
  }

  /** Its parents must have had theirs. With `isRun`, the entries that it counts on are kept for it. */
  forecast(stage: StagePlan, partitions: readonly number[] | undefined, view: ProcessView, isRun: boolean): Forecast {
    const needed = new Set(stage.parents.filter((parent) => this.shuffles.get(parent)!.hasSideData));
    const [stored, outputs] = [
      new Map<number, number>(),
      new Array<KnownOutput | undefined>(stage.partitions).fill(undefined),
    ];
    let [hasSideData, fromBlocks] = [needed.size > 0, 0];
    for (const partition of partitions ?? indexesUpTo(stage.partitions)) {
      const { task, blocks } = new TaskKeys(stage, partition, view, this);
      const takes = this.takenAmong(stage, [...blocks, task]);
      const computed = new Set(takes.has(task) ? [] : [task]);
      for (const region of computed) {
        for (const parent of region.shuffles) needed.add(parent);
        for (const block of region.blocks) if (!takes.has(block) && !this.has(stage, block)) computed.add(block);
      }
      if (isRun) for (const { key } of takes) this.store.use(key!);
      if (takes.has(task)) stored.set(partition, this.store.peek(task.key)!.checksum);
      else if (task.blocks.some((block) => takes.has(block))) fromBlocks++;
      outputs[partition] = takes.has(task) ? { key: task.key!, checksum: stored.get(partition)! } : undefined;
      hasSideData ||= task.hasSideData;
    }
    const forecast = { stored, fromBlocks, needed };
    if (stage.shuffleWidth !== undefined)
      this.shuffles.set(stage, {
        forecast,
        outputs,
        written: new Set(),
        doubts: this.doubts,
        digest: null,
        hasSideData,
      });
    return forecast;
  }

  /** The entries that a task may take or should make. */
  plansFor(stage: StagePlan, partition: number, view: ProcessView): Map<Region, EntryPlan> {
    const { task, blocks } = new TaskKeys(stage, partition, view, this);
    const takes = this.takenAmong(stage, [...blocks, task]);
    const [plans, reached] = [new Map<Region, EntryPlan>(), new Set([task])];
    for (const region of reached) {
      const missing = region.blocks.filter((block) => !this.has(stage, block));
      for (const block of missing) reached.add(block);
      const { key, slots, scans, accumulators, isBlock } = region;
      if (key === undefined) continue;
      this.store.use(key);
      plans.set(region, {
        ...{ key, slots, scans, accumulators },
        stored: takes.has(region) ? this.store.peek(key)!.name : undefined,
        isMapOutput: !isBlock && stage.shuffleWidth !== undefined,
        blocks: missing.filter(({ hasSideData }) => hasSideData).map(({ step, partition: index }) => [step, index]),
      });
    }
    return plans;
  }

  private has(stage: StagePlan, { step, partition }: Region): boolean {
    return this.isCached(stage.steps[step].node, partition);
  }

  /** An entry stands for its own steps only, so it is taken only with those of the blocks whose side data is owed too. */
  private takenAmong(stage: StagePlan, regions: readonly Region[]): Set<Region> {
    const takes = new Set<Region>();
    for (const region of regions) {
      const isSettled = (block: Region): boolean => !block.hasSideData || takes.has(block) || this.has(stage, block);
      if (this.store.peek(region.key) !== undefined && region.blocks.every(isSettled)) takes.add(region);
    }
    return takes;
  }
}
