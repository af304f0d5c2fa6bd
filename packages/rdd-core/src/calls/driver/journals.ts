// Where the passes of one action left their results. The files stay on the workers that wrote them.
import type { BlockFile } from "@rddjs/storage/internal";
import type { PassEnd } from "../protocol";

/** The scratch files of the workers. */
export interface WorkerFiles {
  removeFile(file: Pick<BlockFile, "workerId" | "name">): void;
  copyFile(file: BlockFile, workerId: string): Promise<BlockFile | undefined>;
}

interface PartitionJournals {
  /** By the journal's name: the original, and then its copies. */
  readonly files: Map<string, BlockFile[]>;
  isComplete: boolean;
  gap: string | undefined;
}

export class Journals {
  private readonly partitions = new Map<string, PartitionJournals>();

  constructor(private readonly workers: WorkerFiles) {}

  isComplete(key: string): boolean {
    return this.partitions.get(key)?.isComplete === true;
  }

  /** Why an earlier pass could not keep all its results. */
  gapIn(key: string): string | undefined {
    return this.partitions.get(key)?.gap;
  }

  /** Adds a journal, and brings those before it to its worker. Any that cannot be had are left out. */
  async open(key: string, name: string, workerId: string): Promise<string[]> {
    const journals = this.partitions.get(key) ?? { files: new Map(), isComplete: false, gap: undefined };
    this.partitions.set(key, journals);
    const earlier = [...journals.files.values()] as BlockFile[][];
    // A task that is killed never says how long its journal is.
    journals.files.set(name, [{ workerId, name, bytes: Infinity }]);
    const names: string[] = [];
    for (const copies of earlier) {
      let local = copies.find((file) => file.workerId === workerId);
      if (local === undefined && (local = await this.workers.copyFile(copies[0], workerId))) {
        if (this.partitions.get(key) === journals) copies.push(local);
        else this.workers.removeFile(local);
      }
      if (local !== undefined) names.push(local.name);
    }
    return names;
  }

  close(key: string, name: string, { isComplete, hasJournal, gap }: PassEnd): void {
    const journals = this.partitions.get(key)!;
    journals.isComplete ||= isComplete;
    journals.gap ??= gap;
    const copies = journals.files.get(name)!;
    // Copies that were made while it grew lack its end.
    for (const stale of copies.splice(1)) this.workers.removeFile(stale);
    if (!hasJournal) journals.files.delete(name);
  }

  clear(): void {
    for (const { files } of this.partitions.values())
      for (const file of [...files.values()].flat()) this.workers.removeFile(file);
    this.partitions.clear();
  }
}
