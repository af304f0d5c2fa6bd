// The memory and the scratch files that a format's reader may use, in a task or outside any.
import type { Task } from "@rddjs/rdd-core/internal";
import type { FrameFile } from "@rddjs/storage/internal";
import type { ReadTask } from "./files/reading";
import { openNamelessFile } from "./scratch-file";

export type ScratchFile = Pick<FrameFile, "length" | "appendBytes" | "readInto">;

export interface ReaderSpace {
  /** About half of the memory that the process may use. */
  readonly maxBytes: number;
  /** What gives it more, as the start of a sentence. */
  readonly remedy: string;
  openFile(): ScratchFile;
  discard(file: ScratchFile): void;
}

export function readerSpaceOf(task: ReadTask & Partial<Pick<Task, "workspace" | "maxRowBytes">>): ReaderSpace {
  const { workspace, maxRowBytes } = task;
  const heap = (): number => (require("node:v8") as typeof import("node:v8")).getHeapStatistics().heap_size_limit;
  return {
    maxBytes: maxRowBytes ?? heap() / 2,
    remedy: workspace ? "Raise executorMemory" : "Raise Node's --max-old-space-size",
    openFile: () => workspace?.openSpillFile() ?? openNamelessFile(),
    discard: (file) => (workspace ? workspace.discard(file as FrameFile) : (file as FrameFile).close()),
  };
}

/**
 * The most bytes that a reader should hold at once: about half of its process's memory. Refuse a larger block.
 *
 * @example
 * ```ts
 * memoryLimitOf({ signal: new AbortController().signal, addInputBytes() {} }) > 0; // => true
 * ```
 */
export function memoryLimitOf(task: ReadTask): number {
  return readerSpaceOf(task).maxBytes;
}
