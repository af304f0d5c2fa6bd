// The fingerprints of one task and of the blocks that it reads. Each covers the partitions of the steps that it is
// computed from, and no others, so a new file leaves the rest valid. A shuffle counts by the fingerprints and the
// checksums of its map outputs, so work is never mixed with that of another draw of a random function.
import { Digest } from "@rddjs/codec/internal";
import { parentsFirst, readsOf, type ResolvedNode, type Session, type StagePlan } from "@rddjs/rdd-core/internal";
import type { ProcessView } from "../../process-view";
import { blockName, type Slot } from "../entry";
import type { StepPrints } from "./step-prints";

/** The work of a task or a block, as far back as the blocks and shuffles that it reads. */
export interface Region {
  readonly step: number;
  readonly partition: number;
  readonly isBlock: boolean;
  /** Undefined if it cannot be reused, or depends on work that has yet to be done. */
  key: string | undefined;
  readonly slots: Slot[];
  readonly scans: Slot[];
  readonly accumulators: number[];
  readonly blocks: Region[];
  readonly shuffles: Set<StagePlan>;
  /** Whether it, or a block that it reads, does more than give rows. */
  hasSideData: boolean;
  seesTask: boolean;
  /** Its own steps and partitions, each with what it reads: an earlier one by its place, a block, or a shuffle's partition. */
  readonly parts: { step: number; partition: number; reads: (number | Region | readonly [StagePlan, number])[] }[];
}

export interface KeySources {
  readonly session: Session;
  readonly steps: StepPrints;
  /** Undefined unless every map output is there, or stored. */
  shuffleDigest(stage: StagePlan): string | undefined;
}

export class TaskKeys {
  readonly task: Region;
  /** Those that are read first come first. */
  readonly blocks: readonly Region[];
  private readonly regions = new Map<string, Region>();

  constructor(
    private readonly plan: StagePlan,
    private readonly partition: number,
    private readonly view: ProcessView,
    private readonly sources: KeySources,
  ) {
    this.task = newRegion(plan.steps.length - 1, partition, false);
    const all = parentsFirst(this.task, (region) => this.explore(region));
    for (const region of all) this.seal(region);
    this.blocks = all.slice(0, -1);
  }

  private explore(region: Region): Region[] {
    const { steps, parents } = this.plan;
    const places = new Map<string, number>();
    const readOf = (step: number, partition: number): number | Region => {
      const name = blockName(step, partition);
      const isOwn = region.isBlock && step === region.step && partition === region.partition;
      if (!isOwn && this.sources.session.levelAt(steps[step].node) !== "NONE") {
        if (!this.regions.has(name)) this.regions.set(name, newRegion(step, partition, true));
        if (!places.has(name)) places.set(name, region.blocks.push(this.regions.get(name)!));
        return this.regions.get(name)!;
      }
      if (!places.has(name)) places.set(name, region.parts.push({ step, partition, reads: [] }) - 1);
      return places.get(name)!;
    };
    readOf(region.step, region.partition);
    for (const { step, partition, reads } of region.parts) {
      for (const [input, index] of readsOf(steps[step], partition)) {
        const source = steps[step].inputs[input];
        if ("shuffle" in source) region.shuffles.add(parents[source.shuffle]);
        reads.push("step" in source ? readOf(source.step, index) : [parents[source.shuffle], index]);
      }
    }
    return region.blocks;
  }

  private seal(region: Region): void {
    const { plan, sources } = this;
    const digest = new Digest().add([region.isBlock, region.blocks.map(({ key }) => key)]);
    let isKnown = region.blocks.every(({ key }) => key !== undefined);
    const scans = new Map(region.blocks.flatMap((block) => block.scans.map((scan) => [scan.join(), scan])));
    for (const { step, partition, reads } of region.parts) {
      const { node } = plan.steps[step];
      const own = this.partitionDigest(node, partition, region);
      region.slots.push([node.rdd.id, partition]);
      if (node.op.kind === "scan") scans.set(`${node.rdd.id},${partition}`, [node.rdd.id, partition]);
      const inputs = reads.map((read) => {
        if (typeof read === "number") return read;
        return "key" in read
          ? [region.blocks.indexOf(read)]
          : [sources.shuffleDigest(read[0]) ?? (isKnown = false), read[1]];
      });
      isKnown &&= own !== undefined;
      digest.add([own, inputs]);
    }
    for (const scan of scans.values()) region.scans.push(scan);
    for (const { step } of region.parts) {
      const { op, layout } = plan.steps[step].node;
      if (op.kind !== "zipWithSource") continue;
      const offsets = sources.session.resultOf(layout.subplan!)?.value as Map<number, number[]> | undefined;
      isKnown &&= offsets !== undefined;
      digest.add(region.scans.map(([scanId, partition]) => offsets?.get(scanId)?.[partition]));
    }
    region.hasSideData ||= region.blocks.some(({ hasSideData }) => hasSideData);
    if (region.seesTask) digest.add([this.partition, plan.partitions]);
    region.key = isKnown ? digest.end() : undefined;
  }

  private partitionDigest(node: ResolvedNode, partition: number, region: Region): unknown {
    const { session, steps } = this.sources;
    const { op, layout } = node;
    const { checkpointed, mustStore } = session.stateOf(node.rdd);
    if (checkpointed !== undefined && node.inputs.length === 0)
      return checkpointed.digest && [checkpointed.digest, partition];
    const print = steps.of(node, this.view);
    region.hasSideData ||= print.hasSideData || mustStore === true;
    region.seesTask ||= print.seesTask;
    for (const id of print.accumulators) if (!region.accumulators.includes(id)) region.accumulators.push(id);
    const parts: unknown[] = [print.digest, print.accumulators.map((id) => region.accumulators.indexOf(id))];
    if (print.sight !== "blind") parts.push(partition, print.sight === "count" && layout.partitions);
    if (layout.splits !== undefined) parts.push(steps.ofSplit(node, partition, this.view));
    if (op.kind === "zipWithIndex")
      parts.push((session.resultOf(layout.subplan!)?.value as number[] | undefined)?.[partition]);
    else if (layout.subplan !== undefined && op.kind !== "zipWithSource") parts.push(steps.ofPrepared(node));
    return print.obstacle !== undefined || parts.includes(undefined) ? undefined : parts;
  }
}

function newRegion(step: number, partition: number, isBlock: boolean): Region {
  const lists = { slots: [], scans: [], accumulators: [], blocks: [], parts: [] };
  return {
    step,
    partition,
    isBlock,
    key: undefined,
    ...lists,
    shuffles: new Set(),
    hasSideData: false,
    seesTask: false,
  };
}
