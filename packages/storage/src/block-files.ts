import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Batch } from "./batch";
import { FrameFile, isLostFile } from "./frame-file";

/** A cached partition in the scratch directory, where any executor of the worker can read it. */
export interface BlockFile {
  readonly workerId: string;
  readonly name: string;
  readonly bytes: number;
}

export interface BlockOwner {
  readonly workerId: string;
  readonly executorId: string;
}

const COPY_BYTES = 2 ** 20;

/** The block files that one executor writes and reads. */
export class BlockFiles {
  private made = 0;

  constructor(
    private readonly directory: string,
    private readonly owner: BlockOwner,
  ) {}

  create(): FrameFile {
    return FrameFile.create(join(this.directory, `block-${this.owner.executorId}-${this.made++}`));
  }

  /** Closes the file, and returns it with as many more copies as it takes to make `copies`. */
  seal(file: FrameFile, copies = 1): BlockFile[] {
    const files = [file];
    try {
      while (files.length < copies) {
        const copy = this.create();
        files.push(copy);
        for (let at = 0; at < file.length; at += COPY_BYTES) {
          file.withBytes(at, Math.min(COPY_BYTES, file.length - at), (bytes) => copy.appendBytes(bytes));
        }
      }
    } catch (error) {
      for (const made of files) made.delete();
      throw error;
    }
    for (const made of files) made.close();
    return files.map(({ path, length }) => ({
      workerId: this.owner.workerId,
      name: path.slice(this.directory.length + 1),
      bytes: length,
    }));
  }

  write(batches: Iterable<Batch>, copies = 1): BlockFile[] {
    const file = this.create();
    try {
      file.append(batches);
    } catch (error) {
      file.delete();
      throw error;
    }
    return this.seal(file, copies);
  }

  /** Checks the whole file first, so that damage is found while the partition can still come from elsewhere. */
  open({ name, bytes }: BlockFile): Generator<Batch, void, void> | undefined {
    let file: FrameFile | undefined;
    try {
      file = FrameFile.open(join(this.directory, name));
      file.verify({ start: 0, end: bytes });
      return readAndClose(file, bytes);
    } catch (error) {
      file?.close();
      if (isLostFile(error)) return undefined;
      throw error;
    }
  }

  remove({ name }: BlockFile): void {
    rmSync(join(this.directory, name), { force: true });
  }
}

function* readAndClose(file: FrameFile, bytes: number): Generator<Batch, void, void> {
  try {
    yield* file.read({ start: 0, end: bytes });
  } finally {
    file.close();
  }
}
