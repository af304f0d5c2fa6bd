// A map output is one file: frames as they were written; for each partition a checksummed block that lists its number
// and the offset and length of its frames; and last the offset of each block and of their end. All of these are Float64.
import { avalanche, type ByteWriter } from "@rddjs/codec/internal";
import {
  BatchSizer,
  FrameFile,
  MAX_BATCH_ROWS,
  openBlock,
  sealBlock,
  withScratch,
  writeFrame,
  type Reservation,
  type Workspace,
} from "@rddjs/storage/internal";

export interface MapOutputSummary {
  readonly bytes: number;
  /** Of the rows and their partitions. It differs if a task that ran again produced anything else. */
  readonly checksum: number;
}

/** Writes the partition of each key, or of each row, from `from` up to `to` into `into`, starting at `at`. */
export type Assign = (keys: readonly unknown[], from: number, to: number, into: Int32Array, at: number) => void;

interface Slice {
  readonly columns: readonly (readonly unknown[])[];
  readonly from: number;
  readonly to: number;
}

const ROWS_PER_FRAME = 2048;
const MAX_CHUNK_ROWS = 2 ** 17;
const MAX_CHUNK_BYTES = 4 * 2 ** 20;

/** Gathers rows into chunks, and writes each chunk as a frame for every partition that has rows in it. */
export class MapOutputWriter {
  private readonly file: FrameFile;
  private readonly reservation: Reservation;
  private readonly sizer: BatchSizer;
  private readonly chunkRows: number;
  /** The offset and length of each frame, by partition. */
  private readonly frames = new Map<number, number[]>();
  private partitions = new Int32Array(1024);
  private slices: Slice[] = [];
  private count = 0;
  private checksum = 0;

  constructor(
    workspace: Workspace,
    path: string,
    private readonly partitionCount: number,
    private readonly assign: Assign,
  ) {
    const rows = (this.chunkRows = Math.min(ROWS_PER_FRAME * partitionCount, MAX_CHUNK_ROWS));
    const bytes = Math.min(MAX_CHUNK_BYTES, workspace.memory.limit / 16);
    this.sizer = new BatchSizer({ rows, bytes }, rows);
    this.reservation = workspace.reserve();
    this.reservation.resize(bytes);
    this.file = FrameFile.create(path);
  }

  /** Takes rows, or keys and values. Chunks end at rows that depend on the data alone, so the file is the same however they were batched. */
  add(columns: Slice["columns"]): void {
    const length = columns[0].length;
    const { sizer } = this;
    for (let from = 0, to = 0; from < length; from = to) {
      let isFull = false;
      while (!isFull && to < length) {
        to = Math.min(length, from + sizer.checkAt - this.count);
        const count = this.count + to - from;
        isFull = count === sizer.checkAt && sizer.isFull(count, columns[0][to - 1], columns[1]?.[to - 1]);
      }
      this.stage({ columns, from, to });
      if (isFull) this.writeChunk();
    }
  }

  finish(): MapOutputSummary {
    this.writeChunk();
    withScratch((out) => {
      const blocks = Array.from({ length: this.partitionCount }, (_, partition) => this.writeIndex(out, partition));
      for (const offset of [...blocks, out.length]) out.double(this.file.length + offset);
      this.file.appendBytes(out.written());
    });
    this.file.close();
    this.reservation.release();
    return { bytes: this.file.length, checksum: this.checksum };
  }

  abandon(): void {
    this.file.delete();
    this.reservation.release();
  }

  private stage(slice: Slice): void {
    const count = this.count + slice.to - slice.from;
    if (count > this.partitions.length) {
      const grown = new Int32Array(this.chunkRows);
      grown.set(this.partitions);
      this.partitions = grown;
    }
    this.assign(slice.columns[0], slice.from, slice.to, this.partitions, this.count);
    this.slices.push(slice);
    this.count = count;
  }

  private writeChunk(): void {
    if (this.count === 0) return;
    const sizes = new Int32Array(this.partitionCount);
    for (let i = 0; i < this.count; i++) sizes[this.partitions[i]]++;
    const columns = this.slices[0].columns.map((_, column) => scatter(this.slices, column, this.partitions, sizes));
    withScratch((out) => {
      sizes.forEach((size, partition) => {
        for (let from = 0; from < size; from += MAX_BATCH_ROWS) {
          const whole = columns.map((byPartition) => byPartition[partition]);
          const part =
            size <= MAX_BATCH_ROWS ? whole : whole.map((values) => values.slice(from, from + MAX_BATCH_ROWS));
          this.writeFrame(out, partition, part);
        }
      });
      this.file.appendBytes(out.written());
    });
    this.slices = [];
    this.count = 0;
  }

  private writeFrame(out: ByteWriter, partition: number, columns: unknown[][]): void {
    const start = out.length;
    this.checksum = avalanche(avalanche(this.checksum + partition + 1) ^ writeFrame(out, columns));
    let frames = this.frames.get(partition);
    if (frames === undefined) this.frames.set(partition, (frames = []));
    frames.push(this.file.length + start, out.length - start);
  }

  private writeIndex(out: ByteWriter, partition: number): number {
    const start = openBlock(out);
    out.varint(partition);
    for (const number of this.frames.get(partition) ?? []) out.double(number);
    sealBlock(out, start);
    return start;
  }
}

const NO_ROWS: unknown[] = [];

function scatter(slices: readonly Slice[], column: number, partitions: Int32Array, sizes: Int32Array): unknown[][] {
  const byPartition = Array.from(sizes, (size) => (size === 0 ? NO_ROWS : new Array<unknown>(size)));
  const filled = new Int32Array(sizes.length);
  let row = 0;
  for (const { columns, from, to } of slices) {
    const values = columns[column];
    for (let i = from; i < to; i++) {
      const partition = partitions[row++];
      byPartition[partition][filled[partition]++] = values[i];
    }
  }
  return byPartition;
}
