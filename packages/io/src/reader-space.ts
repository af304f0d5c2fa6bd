// The memory and the scratch files that a format's reader may use, in a task or outside any.
import type { Task } from "@rddjs/rdd-core/internal";
import { FrameFile } from "@rddjs/storage/internal";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { ReadTask } from "./files/reading";

export type ScratchFile = Pick<FrameFile, "length" | "appendBytes" | "readInto">;

export interface ReaderSpace {
  /** About half of the memory that the process may use. */
  readonly maxBytes: number;
  /** What gives it more, as the start of a sentence. */
  readonly remedy: string;
  openFile(): ScratchFile;
  discard(file: ScratchFile): void;
}

function openNamelessFile(): FrameFile {
  const file = FrameFile.create(join(tmpdir(), `rddjs-${crypto.randomUUID()}`));
  rmSync(file.path);
  return file;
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
