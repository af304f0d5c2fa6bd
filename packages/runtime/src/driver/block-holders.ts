import type { BlockFile } from "@rddjs/storage/internal";
import type { ToExecutor } from "../protocol";

/** Where the copies of a block are. A block that was stored once keeps its entry when all of them are gone. */
export interface Copies {
  readonly executors: Set<string>;
  files: BlockFile[];
  /** Of one copy in memory. */
  memoryBytes: number;
}

export interface BlockHolders {
  workerIds(): string[];
  /** Of one worker, or of all. */
  executorIds(workerId?: string): string[];
  workerOf(executorId: string): string | undefined;
  send(executorId: string, message: ToExecutor): void;
  removeFile(file: Pick<BlockFile, "workerId" | "name">): void;
  copyFile(file: BlockFile, workerId: string): Promise<BlockFile | undefined>;
}
