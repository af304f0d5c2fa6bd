import type { BlockEvent, BlockFile, StorageTraits } from "@rddjs/storage/internal";
import type { BlockHolders, Copies } from "./block-holders";

type Stored = Extract<BlockEvent, { kind: "stored" }>;

/** A task leaves a block's replicas as files beside it. This takes each to another worker, or else another executor. */
export class Replicator {
  private readonly moves = new Set<Promise<void>>();

  constructor(private readonly holders: BlockHolders) {}

  spread(event: Stored, copies: Copies, traits: StorageTraits): void {
    const replicas = event.inMemory ? event.files : event.files.slice(1);
    if (replicas.length === 0) return;
    const others = this.holders.workerIds().filter((workerId) => workerId !== replicas[0].workerId);
    for (const [i, file] of replicas.entries()) {
      if (i >= others.length) this.offer(event, file, copies, traits);
      else {
        const moving = this.move(file, others[(event.partition + i) % others.length], copies)
          .then((moved) => this.offer(event, moved, copies, traits))
          .finally(() => this.moves.delete(moving));
        this.moves.add(moving);
      }
    }
  }

  /** Undefined if no replica is on its way. An action waits for this, so that its replicas are safe when it ends. */
  pending(): Promise<unknown> | undefined {
    return this.moves.size === 0 ? undefined : Promise.all(this.moves);
  }

  /** Gives the replica, which stays where it is if it cannot be copied. */
  private async move(file: BlockFile, workerId: string, copies: Copies): Promise<BlockFile> {
    const copy = await this.holders.copyFile(file, workerId);
    if (copy === undefined) return file;
    const isStillWanted = copies.files.includes(file);
    copies.files = copies.files.map((other) => (other === file ? copy : other));
    this.holders.removeFile(isStillWanted ? file : copy);
    return copy;
  }

  /** With no other executor to take it into memory, the file stays as the replica. */
  private offer({ rddId, partition, inMemory }: Stored, file: BlockFile, copies: Copies, traits: StorageTraits): void {
    const takers = this.holders.executorIds(file.workerId).filter((executorId) => !copies.executors.has(executorId));
    if (!inMemory || takers.length === 0 || !copies.files.includes(file)) return;
    const block = { rddId, partition };
    this.holders.send(takers[partition % takers.length], { kind: "adoptBlock", block, traits, file });
  }
}
