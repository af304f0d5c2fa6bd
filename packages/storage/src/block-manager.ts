// The cache of one executor. Blocks live in whatever memory the operators leave, and the least recently used are evicted
// as reservations grow. It does not remember the files that it writes: it reports them as events to its owner.
import { isUnencodable } from "@rddjs/codec/internal";
import type { Batch } from "./batch";
import { BlockFiles, type BlockFile, type BlockOwner } from "./block-files";
import { batchesOfParts, toPart, type BlockPart } from "./block-parts";
import type { FrameFile } from "./frame-file";
import { MemoryBudget } from "./memory-budget";
import { objectGapFor, RowMeter } from "./row-meter";
import type { StorageTraits } from "./storage-level";

/** One partition of one persisted RDD. */
export interface BlockId {
  readonly rddId: number;
  readonly partition: number;
}

export type BlockEvent = BlockId &
  (
    | {
        readonly kind: "stored";
        readonly inMemory: boolean;
        readonly memoryBytes: number;
        readonly files: readonly BlockFile[];
      }
    /** A replica is now in memory, and the file that brought it can go. */
    | { readonly kind: "adopted"; readonly file: BlockFile }
    /** It is no longer in memory. `files` has it if its level uses the disk. */
    | { readonly kind: "evicted"; readonly files: readonly BlockFile[] }
    | { readonly kind: "damaged"; readonly file: BlockFile }
  );

/** A block while it is computed. */
export interface BlockWriter {
  /** Returns the batch to pass on, which may be the stored copy. */
  add(batch: Batch): Batch;
  commit(): void;
  /** Does nothing after `commit`. */
  abandon(): void;
}

interface Block {
  readonly id: BlockId;
  readonly traits: StorageTraits;
  readonly meter: RowMeter;
  /** Undefined once it has left memory. */
  parts: BlockPart[] | undefined;
  bytes: number;
  /** Where an unfinished block goes on, having left memory. */
  overflow?: FrameFile;
}

const keyOf = ({ rddId, partition }: BlockId): string => `${rddId}:${partition}`;

/** One executor's cache. It has whatever memory operators leave, and gives it back as they need it. */
export class BlockManager {
  readonly budget: MemoryBudget;
  readonly files: BlockFiles;
  /** Least recently used first. */
  private readonly blocks = new Map<string, Block>();
  private readonly unfinished = new Set<Block>();
  private readonly events: BlockEvent[] = [];
  private used = 0;

  constructor(limit: number, directory: string, owner: BlockOwner) {
    this.files = new BlockFiles(directory, owner);
    this.budget = new MemoryBudget(limit, () => {
      if (this.makeRoom()) return;
      for (const block of this.unfinished) this.overflow(block);
    });
  }

  /** What has happened since the last call, for the driver. */
  takeEvents(): BlockEvent[] {
    return this.events.splice(0);
  }

  readMemory(id: BlockId): Iterable<Batch> | undefined {
    const block = this.blocks.get(keyOf(id));
    if (block?.parts === undefined) return undefined;
    this.blocks.delete(keyOf(id));
    this.blocks.set(keyOf(id), block);
    return batchesOfParts(block.parts);
  }

  readFile(id: BlockId, file: BlockFile): Iterable<Batch> | undefined {
    const batches = this.files.open(file);
    if (batches === undefined) this.events.push({ kind: "damaged", ...id, file });
    return batches;
  }

  /** The files that a block has gone to since the driver last heard. */
  unreportedFiles(id: BlockId): BlockFile[] {
    return this.events.flatMap((event) => ("files" in event && keyOf(event) === keyOf(id) ? event.files : []));
  }

  /** Writes a block in memory to a file, for another executor. */
  export(id: BlockId): BlockFile | undefined {
    const batches = this.readMemory(id);
    return batches && this.tryWrite(batches, 1)[0];
  }

  write(id: BlockId, traits: StorageTraits): BlockWriter {
    const block = this.begin(id, traits);
    return {
      add: (batch) => this.add(block, batch),
      abandon: () => this.abandon(block),
      commit: () => {
        const { parts, overflow } = block;
        const replicas = parts && traits.copies > 1 ? this.tryWrite(batchesOfParts(parts), traits.copies - 1) : [];
        const files = overflow ? this.files.seal(overflow, traits.copies) : replicas;
        this.finish(block);
        if (parts || overflow)
          this.events.push({ kind: "stored", ...id, inMemory: parts !== undefined, memoryBytes: block.bytes, files });
      },
    };
  }

  /** Takes a replica into memory, if it fits. Otherwise its file stays the replica. */
  adopt(id: BlockId, traits: StorageTraits, file: BlockFile): void {
    const batches = this.readFile(id, file);
    if (batches === undefined) return;
    const block = this.begin(id, { ...traits, usesDisk: false });
    try {
      for (const batch of batches) {
        this.add(block, batch);
        if (block.parts === undefined) return;
      }
      this.finish(Object.assign(block, { traits }));
      this.events.push({ kind: "adopted", ...id, file });
    } finally {
      this.abandon(block);
    }
  }

  /** Frees one partition of an RDD, or all of them. */
  drop(rddId: number, partition?: number): void {
    for (const [key, block] of this.blocks) {
      if (block.id.rddId !== rddId || (partition ?? block.id.partition) !== block.id.partition) continue;
      this.blocks.delete(key);
      this.release(block);
    }
  }

  private begin(id: BlockId, traits: StorageTraits): Block {
    const meter = new RowMeter({ bytes: this.budget.limit, objectGap: objectGapFor(this.budget.limit) });
    const block: Block = { id, traits, meter, parts: [], bytes: 0 };
    this.unfinished.add(block);
    if (traits.memory === undefined) this.overflow(block);
    return block;
  }

  private add(block: Block, batch: Batch): Batch {
    if (block.parts === undefined || block.traits.memory === undefined) {
      block.overflow?.append([batch]);
      return batch;
    }
    const part = toPart(batch, block.traits.memory, block.meter);
    block.parts.push(part);
    block.bytes += part.bytes;
    this.used += part.bytes;
    // A block never evicts its own RDD's: scanning an RDD that does not fit would then find nothing cached.
    if (!this.makeRoom(block.id.rddId)) this.overflow(block);
    return block.traits.memory === "objects" ? (part.held as Batch) : batch;
  }

  private overflow(block: Block): void {
    const parts = this.release(block);
    if (parts === undefined || !block.traits.usesDisk) return;
    block.overflow = this.files.create();
    block.overflow.append(batchesOfParts(parts));
  }

  private finish(block: Block): void {
    this.unfinished.delete(block);
    if (block.parts === undefined) return;
    const earlier = this.blocks.get(keyOf(block.id));
    if (earlier !== undefined) this.release(earlier);
    this.blocks.set(keyOf(block.id), block);
  }

  private abandon(block: Block): void {
    if (!this.unfinished.delete(block)) return;
    this.release(block);
    block.overflow?.delete();
  }

  private makeRoom(sparedRddId?: number): boolean {
    if (this.used <= this.budget.free) return true;
    for (const [key, block] of this.blocks) {
      if (block.id.rddId === sparedRddId) continue;
      this.blocks.delete(key);
      const parts = this.release(block) ?? [];
      this.events.push({
        kind: "evicted",
        ...block.id,
        files: block.traits.usesDisk ? this.tryWrite(batchesOfParts(parts), 1) : [],
      });
      if (this.used <= this.budget.free) return true;
    }
    return false;
  }

  private release(block: Block): BlockPart[] | undefined {
    const { parts } = block;
    this.used -= block.bytes;
    block.parts = undefined;
    block.bytes = 0;
    return parts;
  }

  /** Objects that cannot be encoded have no other copy, and are computed again when needed. */
  private tryWrite(batches: Iterable<Batch>, copies: number): BlockFile[] {
    try {
      return this.files.write(batches, copies);
    } catch (error) {
      if (isUnencodable(error)) return [];
      throw error;
    }
  }
}
