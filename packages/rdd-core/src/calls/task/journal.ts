// The outcomes of a pass's calls, in a scratch file, for the other passes of the same action over that partition.
// They are written as they arrive, in checksummed blocks. A block has a floor, below which no later block has a
// position, and then four columns: positions, digests of the rows, values, and notes.
import { readValues, writeValues, type ByteWriter } from "@rddjs/codec/internal";
import { checkBlock, FRAME_HEADER, FrameFile, openBlock, sealBlock, withScratch } from "@rddjs/storage/internal";
import { statSync } from "node:fs";
import { now, setImmediate } from "../../real-time";
import type { Terms } from "./client";
import type { JournalSpace } from "./journal-space";
import { LARGE_RESULT_BYTES, type Slot } from "./window";

/** Outcomes that arrive faster than this share a write. */
const MIN_GAP_MS = 0.25;
/** Failing to encode is slow, so a function whose results never can be is not tried for long. */
const MAX_REFUSALS_IN_A_ROW = 64;

export interface JournalEntry {
  /** Among the partition's rows. */
  readonly position: number;
  readonly digest: number;
  /** The result, or the fault of a rejected row. */
  readonly value: unknown;
  readonly isRejected: boolean;
  readonly terms: Terms | undefined;
}

type Note = readonly [index: number, isRejected: boolean, terms: Terms | undefined];

function writeBlock(out: ByteWriter, floor: number, entries: readonly JournalEntry[]): void {
  const [positions, digests] = [new Float64Array(entries.length), new Int32Array(entries.length)];
  const [values, notes]: [unknown[], Note[]] = [[], []];
  for (let i = 0; i < entries.length; i++) {
    const { position, digest, value, isRejected, terms } = entries[i];
    positions[i] = position;
    digests[i] = digest;
    values.push(value);
    if (isRejected || terms !== undefined) notes.push([i, isRejected, terms]);
  }
  const start = openBlock(out);
  out.double(floor);
  for (const column of [positions, digests, values, notes]) writeValues(out, column, "result");
  sealBlock(out, start);
}

export class JournalWriter {
  /** Why some outcomes were left out. */
  gap: string | undefined;
  private file: FrameFile | undefined;
  private entries: JournalEntry[] = [];
  private writtenAt = 0;
  private isScheduled = false;
  private isOpen = true;
  private refusals = 0;

  constructor(
    readonly name: string,
    private readonly space: JournalSpace,
    private readonly floor: () => number,
  ) {}

  get bytes(): number {
    return this.file?.length ?? 0;
  }

  get exists(): boolean {
    return this.file !== undefined;
  }

  add(slot: Slot): void {
    // A copy of it might not fit in memory beside it.
    if (slot.bytes > LARGE_RESULT_BYTES) this.gap = "results of over 16 MB are not kept. Call cache() on the result.";
    else if (this.isOpen) this.entries.push(slot);
  }

  /** For when a call's entries have been added. */
  flushSoon(isOneRow = false): void {
    const { length } = this.entries;
    // In a burst, even reading the clock for each would show.
    if ((!isOneRow || length <= 2 || length % 16 === 0) && now() - this.writtenAt > MIN_GAP_MS) return this.flush();
    if (this.isScheduled) return;
    this.isScheduled = true;
    setImmediate(() => {
      this.isScheduled = false;
      this.flush();
    });
  }

  flush(): void {
    const { entries } = this;
    if (entries.length === 0) return;
    this.entries = [];
    withScratch((out) => {
      // The floor holds only after the last block.
      if (!this.encode(out, this.floor(), entries) && entries.length > 1)
        for (const entry of entries) if (this.isOpen) this.encode(out, 0, [entry]);
      if (out.length > 0) this.write(out.written());
    });
    this.writtenAt = now();
  }

  close(): void {
    this.flush();
    this.isOpen = false;
    this.file?.close();
  }

  private encode(out: ByteWriter, floor: number, entries: readonly JournalEntry[]): boolean {
    const { length } = out;
    try {
      writeBlock(out, floor, entries);
      this.refusals = 0;
      return true;
    } catch {
      out.length = length;
      this.gap =
        "its results cannot be copied, so they were not kept. Return plain data, or call cache() on the result.";
      if (++this.refusals === MAX_REFUSALS_IN_A_ROW) this.isOpen = false;
      return false;
    }
  }

  private write(bytes: Uint8Array): void {
    try {
      if (this.space.admits(bytes.length))
        return (this.file ??= FrameFile.create(this.space.pathOf(this.name))).appendBytes(bytes);
    } catch {
      // The job can go on without it.
    }
    this.gap = "the disk had no room to keep its results. Set localDir to a larger one, or pass memo: { dir }.";
    this.isOpen = false;
  }
}

/** Reads another pass's journal by rising position, and holds only what that pass had in its window at one time. */
export class JournalReader {
  private readonly entries = new Map<number, JournalEntry>();
  private file: FrameFile | undefined;
  private offset = 0;
  private floor = 0;
  private readonly sizeOf: () => number;

  /** `writer` is given while it may still add to the file. */
  constructor(
    private readonly path: string,
    writer?: JournalWriter,
  ) {
    const size = writer ? 0 : (statSync(path, { throwIfNoEntry: false })?.size ?? 0);
    this.sizeOf = writer ? (): number => (writer.flush(), writer.bytes) : (): number => size;
  }

  take(position: number): JournalEntry | undefined {
    const { entries } = this;
    while (!entries.has(position) && this.floor <= position && this.offset < this.sizeOf()) this.readBlock(position);
    const entry = entries.get(position);
    entries.delete(position);
    return entry;
  }

  close(): void {
    this.file?.close();
  }

  private readBlock(from: number): void {
    const start = this.offset;
    try {
      const file = (this.file ??= FrameFile.open(this.path));
      this.offset = Infinity;
      const length = FRAME_HEADER + file.withBytes(start, FRAME_HEADER, (header) => header.readUInt32LE(0));
      if (start + length > this.sizeOf()) return;
      this.offset = start + length;
      file.withBytes(start, length, (block) => this.load(block, from));
    } catch {
      // It is torn or damaged, or holds a class that only a lost executor knew. Those calls are made again.
      if (this.offset === start) this.offset = Infinity;
    }
  }

  private load(block: Uint8Array, from: number): void {
    const input = checkBlock(block);
    this.floor = Math.max(this.floor, input.double());
    const column = <T>(): T[] => {
      const values = readValues(input);
      return values.slice(0, values.length) as T[];
    };
    const [positions, digests, values] = [column<number>(), column<number>(), column<unknown>()];
    const notes = new Map(column<Note>().map((note) => [note[0], note]));
    for (let i = 0; i < positions.length; i++) {
      const [position, note] = [positions[i], notes.get(i)];
      if (position < from) continue;
      const isRejected = note?.[1] === true;
      this.entries.set(position, { position, digest: digests[i], value: values[i], isRejected, terms: note?.[2] });
    }
  }
}
