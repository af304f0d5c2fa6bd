import type { Batch } from "./batch";
import type { BlockFile } from "./block-files";
import { BlockManager, type BlockId, type BlockWriter } from "./block-manager";
import type { MemoryBudget } from "./memory-budget";
import { traitsOf, type StorageLevel } from "./storage-level";

interface Place {
  readonly isInMemory: boolean;
  readonly file: BlockFile | undefined;
}

/** A `BlockManager` that keeps track of its own files, for a process that shares its blocks with no other. */
export class LocalBlocks {
  readonly budget: MemoryBudget;
  private readonly manager: BlockManager;
  /** By RDD and partition. */
  private readonly places = new Map<number, Map<number, Place>>();

  constructor(memoryBytes: number, directory: string) {
    this.manager = new BlockManager(memoryBytes, directory, { workerId: "local", executorId: "local" });
    this.budget = this.manager.budget;
  }

  placeOf(id: BlockId): "memory" | "disk" | undefined {
    this.applyEvents();
    const place = this.places.get(id.rddId)?.get(id.partition);
    return place && (place.isInMemory ? "memory" : "disk");
  }

  /** Undefined if the block was never stored, was evicted, or has a damaged file. */
  read(id: BlockId): Iterable<Batch> | undefined {
    this.applyEvents();
    const file = this.places.get(id.rddId)?.get(id.partition)?.file;
    return this.manager.readMemory(id) ?? (file && this.manager.readFile(id, file));
  }

  write(id: BlockId, level: StorageLevel): BlockWriter {
    return this.manager.write(id, { ...traitsOf(level), copies: 1 });
  }

  /** Frees all the partitions of an RDD. */
  drop(rddId: number): void {
    this.applyEvents();
    this.manager.drop(rddId);
    for (const partition of [...(this.places.get(rddId)?.keys() ?? [])])
      this.record({ rddId, partition }, false, undefined);
  }

  private applyEvents(): void {
    for (const event of this.manager.takeEvents()) {
      this.record(event, event.kind === "stored" && event.inMemory, "files" in event ? event.files[0] : undefined);
    }
  }

  private record({ rddId, partition }: BlockId, isInMemory: boolean, file: BlockFile | undefined): void {
    const places = this.places.get(rddId) ?? new Map<number, Place>();
    const replaced = places.get(partition)?.file;
    if (replaced !== undefined) this.manager.files.remove(replaced);
    if (isInMemory || file !== undefined) places.set(partition, { isInMemory, file });
    else places.delete(partition);
    if (places.size > 0) this.places.set(rddId, places);
    else this.places.delete(rddId);
  }
}
