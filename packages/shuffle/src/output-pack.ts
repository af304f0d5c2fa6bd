import { FrameFile } from "@rddjs/storage/internal";
import { basename } from "node:path";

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

  constructor(private readonly path: string) {}

  add(output: Uint8Array): PackPlace {
    const file = (this.file ??= FrameFile.create(this.path));
    const start = file.length;
    file.appendBytes(output);
    return { name: basename(this.path), start };
  }

  close(): void {
    this.file?.close();
  }
}
