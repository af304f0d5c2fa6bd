import type { RddIdentity, ResolvedNode, Session, StagePlan } from "@rddjs/rdd-core/internal";
import { traitsOf, type BlockEvent, type BlockFile, type BlockId } from "@rddjs/storage/internal";
import type { BlockPlace } from "../monitor/records";
import type { PersistedSteps } from "../protocol";
import type { BlockHolders, Copies } from "./block-holders";
import { Replicator } from "./replicator";

export interface StorageUsage {
  readonly rdd: RddIdentity;
  readonly partitions: number;
  cachedPartitions: number;
  memoryBytes: number;
  diskBytes: number;
  readonly places: BlockPlace[];
}

interface PersistedRdd {
  readonly identity: WeakRef<RddIdentity>;
  readonly partitions: number;
  readonly blocks: Map<number, Copies>;
}

const exists = (copies: Copies | undefined): boolean =>
  copies !== undefined && copies.executors.size + copies.files.length > 0;

/** The driver's record of cached blocks. An RDD's blocks last until it is unpersisted or the program cannot reach it. */
export class BlockTracker {
  private readonly rdds = new Map<number, PersistedRdd>();
  private readonly unreachable = new FinalizationRegistry<number>((rddId) => this.forget(rddId));

  readonly replicator: Replicator;

  constructor(
    private readonly holders: BlockHolders,
    private readonly session: Session,
  ) {
    this.replicator = new Replicator(holders);
  }

  /** Where a task on this executor will find the blocks that it may need. */
  placesFor(plan: StagePlan, partition: number, executorId: string): PersistedSteps {
    const steps: PersistedSteps = new Map();
    if (!this.hasPersistedStep(plan)) return steps;
    plan.walk(partition, (node, index, step) => {
      const level = this.session.levelAt(node);
      if (level === "NONE") return true;
      if (!steps.has(step)) steps.set(step, { level, blocks: new Map() });
      const copies = this.track(node).blocks.get(index);
      if (copies === undefined) return true;
      const isHere = copies.executors.has(executorId);
      const files = copies.files.filter(({ workerId }) => workerId === this.holders.workerOf(executorId));
      const isElsewhere = copies.executors.size > Number(isHere) || copies.files.length > files.length;
      steps.get(step)?.blocks.set(index, { isHere, isElsewhere, files });
      return true;
    });
    return steps;
  }

  /** The executors that hold the nearest cached block that a task reads. */
  executorsFor(plan: StagePlan, partition: number): string[] {
    let executors: string[] = [];
    if (!this.hasPersistedStep(plan)) return executors;
    plan.walk(partition, ({ rdd }, index) => {
      const copies = this.copiesOf({ rddId: rdd.id, partition: index });
      if (executors.length === 0) executors = [...(copies?.executors ?? [])];
      if (executors.length === 0)
        executors = copies?.files.flatMap(({ workerId }) => this.holders.executorIds(workerId)) ?? [];
      return executors.length === 0 && !exists(copies);
    });
    return executors;
  }

  /** The blocks that a task would compute, since no executor has them. */
  missingFor(plan: StagePlan, partition: number): string[] {
    const missing: string[] = [];
    if (!this.hasPersistedStep(plan)) return missing;
    plan.walk(partition, (node, index) => {
      const { rdd } = node;
      if (exists(this.copiesOf({ rddId: rdd.id, partition: index }))) return false;
      if (this.session.levelAt(node) !== "NONE") missing.push(`${rdd.id}:${index}`);
      return true;
    });
    return missing;
  }

  executorsWith(id: BlockId): string[] {
    return [...(this.copiesOf(id)?.executors ?? [])];
  }

  filesOf(id: BlockId): readonly BlockFile[] {
    return this.copiesOf(id)?.files ?? [];
  }

  hasPersistedStep({ steps }: StagePlan): boolean {
    return steps.some(({ node }) => this.session.levelAt(node) !== "NONE");
  }

  isCached({ rdd }: ResolvedNode, partition: number): boolean {
    return exists(this.copiesOf({ rddId: rdd.id, partition }));
  }

  isWhollyCached({ rdd, layout }: ResolvedNode): boolean {
    const blocks = this.rdds.get(rdd.id)?.blocks;
    return blocks?.size === layout.partitions && [...blocks.values()].every(exists);
  }

  usage(): StorageUsage[] {
    return [...this.rdds.values()].flatMap(({ identity, partitions, blocks }) => {
      const rdd = identity.deref();
      if (rdd === undefined) return [];
      const usage = { rdd, partitions, cachedPartitions: 0, memoryBytes: 0, diskBytes: 0 };
      const places = new Map<string, BlockPlace>();
      const count = (medium: BlockPlace["medium"], holder: string, bytes: number): void => {
        const key = `${medium} ${holder}`;
        const place = places.get(key) ?? {
          medium,
          executorIds: medium === "memory" ? [holder] : this.holders.executorIds(holder),
          partitions: 0,
          bytes: 0,
        };
        places.set(key, place);
        place.partitions++;
        place.bytes += bytes;
        usage[`${medium}Bytes`] += bytes;
      };
      for (const copies of blocks.values()) {
        usage.cachedPartitions += Number(exists(copies));
        for (const executorId of copies.executors) count("memory", executorId, copies.memoryBytes);
        for (const { workerId, bytes } of copies.files) count("disk", workerId, bytes);
      }
      return [{ ...usage, places: [...places.values()] }];
    });
  }

  /** `counts` is false for an attempt that failed or was not needed: what it stored may be stale, and goes. */
  apply(executorId: string, events: readonly BlockEvent[], counts: boolean): void {
    const refused = new Set<string>();
    for (const event of events) {
      const { rddId, partition } = event;
      const rdd = this.rdds.get(rddId);
      if (event.kind === "stored" && counts && !rdd?.blocks.has(partition))
        rdd?.blocks.set(partition, { executors: new Set(), files: [], memoryBytes: 0 });
      if (event.kind === "stored" && !counts) refused.add(`${rddId}:${partition}`);
      const copies = this.copiesOf(event);
      if (copies !== undefined && !refused.has(`${rddId}:${partition}`)) this.record(executorId, event, copies);
      else {
        copies?.executors.delete(executorId);
        this.holders.send(executorId, { kind: "dropBlocks", rddId, partition });
        this.removeFiles("files" in event ? event.files : []);
      }
    }
  }

  /** Frees an RDD's blocks, everywhere and at once. */
  forget(rddId: number): void {
    const rdd = this.rdds.get(rddId);
    if (rdd === undefined) return;
    this.dropCopies(rddId, rdd);
    this.rdds.delete(rddId);
    this.unreachable.unregister(rdd);
  }

  /** For a shuffle whose output came out differently the second time. */
  dropDerivedFrom(writer: RddIdentity): void {
    for (const [rddId, persisted] of this.rdds) {
      const identity = persisted.identity.deref();
      const lineage = identity ? this.session.lineageOf(this.session.stateOf(identity).resolved!) : [];
      if (lineage.some(({ rdd }) => rdd === writer)) this.dropCopies(rddId, persisted);
    }
  }

  loseExecutor(executorId: string): void {
    for (const { blocks } of this.rdds.values())
      for (const copies of blocks.values()) copies.executors.delete(executorId);
  }

  loseFilesOf(workerId: string): void {
    for (const { blocks } of this.rdds.values())
      for (const copies of blocks.values()) copies.files = copies.files.filter((file) => file.workerId !== workerId);
  }

  private record(executorId: string, event: BlockEvent, copies: Copies): void {
    if (event.kind === "evicted") copies.executors.delete(executorId);
    else if (event.kind === "stored" && event.inMemory) copies.executors.add(executorId);
    if (event.kind === "stored" && event.inMemory) copies.memoryBytes = event.memoryBytes;
    if ("files" in event) copies.files = [...copies.files, ...event.files];
    else {
      const isKnown = copies.files.some(({ name }) => name === event.file.name);
      if (event.kind === "adopted" && isKnown) copies.executors.add(executorId);
      copies.files = copies.files.filter(({ name }) => name !== event.file.name);
      this.removeFiles([event.file]);
    }
    const rdd = this.rdds.get(event.rddId)?.identity.deref();
    if (event.kind === "stored" && rdd) this.replicator.spread(event, copies, traitsOf(this.session.levelOf(rdd)));
  }

  private track({ rdd, layout: { partitions } }: ResolvedNode): PersistedRdd {
    let persisted = this.rdds.get(rdd.id);
    if (persisted === undefined) {
      this.rdds.set(rdd.id, (persisted = { identity: new WeakRef(rdd), partitions, blocks: new Map() }));
      this.unreachable.register(rdd, rdd.id, persisted);
    }
    return persisted;
  }

  private copiesOf({ rddId, partition }: BlockId): Copies | undefined {
    return this.rdds.get(rddId)?.blocks.get(partition);
  }

  private dropCopies(rddId: number, { blocks }: PersistedRdd): void {
    for (const executorId of this.holders.executorIds()) this.holders.send(executorId, { kind: "dropBlocks", rddId });
    for (const copies of blocks.values()) {
      this.removeFiles(copies.files);
      copies.files = [];
      copies.executors.clear();
    }
  }

  private removeFiles(files: readonly BlockFile[]): void {
    for (const file of files) this.holders.removeFile(file);
  }
}
