import { corrupt } from "@rddjs/codec/internal";
import { FrameFile } from "@rddjs/storage/internal";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";

/** Up to this size, an output may share a file, and reading all of it costs less than three reads of its parts. */
export const SMALL_OUTPUT_BYTES = 4000;

/** Where a map output lies in a file that it shares. */
export interface PackPlace {
  readonly name: string;
  readonly start: number;
}

/** Small map outputs, end to end. Creating and removing a file for each would take a tenth of a brief task. */
export class OutputPack {
  private file: FrameFile | undefined;
  private readonly name: string;

  constructor(private readonly path: string) {
    this.name = basename(path);
  }

  add(output: Uint8Array): PackPlace {
    const file = (this.file ??= FrameFile.create(this.path));
    const start = file.length;
    file.appendBytes(output);
    return { name: this.name, start };
  }

  close(): void {
    this.file?.close();
  }
}

/** Outputs that follow each other come from about as many packs as their worker has executors. */
const MAX_HELD_PACKS = 32;

/** Reads each pack once for all its outputs. A pack has those of one bundle of tasks, and so is small. */
export class PackReader {
  private readonly held = new Map<string, Buffer>();

  constructor(private readonly directory: string) {}

  open({ name, start }: PackPlace, bytes: number): FrameFile {
    let pack = this.held.get(name);
    if (pack === undefined) {
      if (this.held.size === MAX_HELD_PACKS) this.held.clear();
      this.held.set(name, (pack = readFileSync(join(this.directory, name))));
    }
    if (start + bytes > pack.length) throw corrupt("the file ends early");
    return FrameFile.inMemory(name, pack.subarray(start, start + bytes));
  }
}
