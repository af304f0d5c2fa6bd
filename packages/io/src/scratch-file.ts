import { FrameFile } from "@rddjs/storage/internal";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** For work outside a task's workspace. It goes when it is closed, or when the process ends in any way. */
export function openNamelessFile(): FrameFile {
  const file = FrameFile.create(join(tmpdir(), `rddjs-${crypto.randomUUID()}`));
  rmSync(file.path);
  return file;
}
