// Decides which of a reader's pages and dictionaries stay in memory, and keeps the rest in scratch files. pyarrow ends
// a page only every 1,024 values, so one can take gigabytes, and a wide table has a dictionary open for every column.
import type { ReaderSpace, ScratchFile } from "@rddjs/io/internal";
import { check, TooLarge } from "./failures";

const MIB = 2 ** 20;
/** No executor has a smaller heap. */
const LEAST_LIMIT = 96 * MIB;
const MAX_HELD_PAGE_BYTES = 256 * MIB;
/** A file is freed once all its pages are, so a new one is begun now and then. */
const FILE_BYTES = 32 * MIB;

/** Bytes in a scratch file. */
export interface Spilled {
  readonly length: number;
  /** Gives a new buffer, unless there is a `target`. */
  read(start: number, length: number, target?: Buffer): Buffer;
  release(): void;
}

export class PageStore {
  /** About how much of a spilled page to decode at a time. */
  readonly sliceBytes: number;
  private heldBytes = 0;
  private file: ScratchFile | undefined;
  private readonly pagesIn = new Map<ScratchFile, number>();

  constructor(
    private readonly space: ReaderSpace,
    columns: number,
  ) {
    this.sliceBytes = Math.ceil(Math.min(MIB, space.maxBytes / 8 / columns));
  }

  /** Dictionaries come first and stay long, so they leave room for pages. */
  hasRoom(bytes: number, kind: "dictionary" | "page"): boolean {
    const { maxBytes } = this.space;
    if (bytes <= this.sliceBytes) return true;
    const pool = ((kind === "page" ? 2 : 1) * maxBytes) / 3;
    return bytes <= Math.min(maxBytes / 8, MAX_HELD_PAGE_BYTES) && this.heldBytes + bytes <= pool;
  }

  /** Whether there is room for this much for a moment. */
  canDecompress(bytes: number): boolean {
    return bytes <= this.space.maxBytes / 4;
  }

  /** Refuses what cannot be spilled, and would take `bytes` once decoded and `peakBytes` on the way. */
  require(what: string, bytes: number, peakBytes = 2 * bytes): void {
    const limit = Math.max(LEAST_LIMIT, 2 * this.space.maxBytes);
    if (peakBytes <= limit && this.heldBytes + bytes <= 0.75 * limit) return;
    const problem =
      peakBytes > limit
        ? `needs at least ${Math.ceil(peakBytes / MIB)} MiB of memory`
        : "does not fit in memory beside the other pages";
    throw new TooLarge(`has ${what} that ${problem}`, this.space.remedy);
  }

  hold(bytes: number): void {
    this.heldBytes += bytes;
  }

  release(bytes: number): void {
    this.heldBytes -= bytes;
  }

  /** Begins a page of `length` bytes, which must all be appended before another is begun. */
  spill(length: number): Spilled & Pick<ScratchFile, "appendBytes"> {
    if (this.file !== undefined && this.file.length >= FILE_BYTES) this.count(this.file, -1);
    if (this.file === undefined || this.file.length >= FILE_BYTES) this.count((this.file = this.space.openFile()), 1);
    const { file } = this;
    const offset = file.length;
    this.count(file, 1);
    return {
      length,
      appendBytes(bytes) {
        check(file.length + bytes.length <= offset + length, "a page does not have the size that its header gives");
        file.appendBytes(bytes);
      },
      read(start, count, target = Buffer.allocUnsafeSlow(Math.min(count, length))) {
        check(start + count <= length, "values run past their page");
        const bytes = target.subarray(0, count);
        file.readInto(bytes, offset + start);
        return bytes;
      },
      release: () => this.count(file, -1),
    };
  }

  close(): void {
    for (const file of this.pagesIn.keys()) this.space.discard(file);
    this.pagesIn.clear();
  }

  /** The file that is being appended to counts as a page of its own. */
  private count(file: ScratchFile, change: number): void {
    const pages = (this.pagesIn.get(file) ?? 0) + change;
    if (pages > 0) this.pagesIn.set(file, pages);
    else if (this.pagesIn.delete(file)) this.space.discard(file);
  }
}
