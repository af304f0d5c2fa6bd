import { rmSync } from "node:fs";
import { join } from "node:path";
import { FrameFile, type Extent } from "@rddjs/storage/internal";

const MAX_BYTES_IN_MEMORY = 2 ** 20;

const unreachable = new FinalizationRegistry<FrameFile>((file) => file.close());

/** Frames that the driver can read again in any order: the first in memory, and the rest in a file without a name. */
export class Spool {
  private readonly held = new Map<number, Uint8Array>();
  private heldBytes = 0;
  private file: FrameFile | undefined;

  constructor(private readonly directory: string) {}

  get bytes(): number {
    return this.heldBytes + (this.file?.length ?? 0);
  }

  append(frame: Uint8Array): Extent {
    const start = this.bytes;
    if (this.file === undefined && start + frame.length <= MAX_BYTES_IN_MEMORY) {
      this.held.set(start, new Uint8Array(frame));
      this.heldBytes += frame.length;
    } else (this.file ??= this.createFile()).appendBytes(frame);
    return { start, end: start + frame.length };
  }

  read({ start, end }: Extent): Uint8Array {
    if (start < this.heldBytes) return this.held.get(start)!;
    const frame = new Uint8Array(end - start);
    this.file!.readInto(frame, start - this.heldBytes);
    return frame;
  }

  close(): void {
    this.held.clear();
    this.file?.close();
  }

  private createFile(): FrameFile {
    const file = FrameFile.create(join(this.directory, `rddjs-rejects-${crypto.randomUUID()}`));
    rmSync(file.path, { force: true });
    unreachable.register(this, file);
    return file;
  }
}
