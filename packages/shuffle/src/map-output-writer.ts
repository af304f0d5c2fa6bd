// A map output is frames as they were written, a checksummed block that lists the partition and the length of
// each, and that block's length as a Uint32. A partition without rows costs nothing.
import { avalanche, concatenate, SliceGuard, sliceValues, type ByteWriter, type Values } from "@rddjs/codec/internal";
import {
  compressFrame,
  fitSmallFrames,
  FrameFile,
  MAX_BATCH_ROWS,
  MAX_SMALL_FRAME_ROWS,
  openBlock,
  sealBlock,
  SmallFrameWriter,
  withScratch,
  writeFrame,
  type Reservation,
  type RowMeter,
  type Workspace,
} from "@rddjs/storage/internal";
import { SMALL_OUTPUT_BYTES, type OutputPack, type PackPlace } from "./output-pack";
import { RadixSorter } from "./radix-sort";
import { Scatter } from "./scatter";

export interface MapOutputSummary {
  readonly bytes: number;
  /** Of the rows and their partitions. It differs if a task that ran again produced anything else. */
  readonly checksum: number;
  /** Set if it has no file of its own. */
  readonly pack?: PackPlace;
}

/** Writes the partition of each key, or of each row, into `into`, starting at `at`. */
export type Assign = (keys: Values, into: Int32Array, at: number) => void;

const ROWS_PER_FRAME = 2048;
/** Wide rows are encoded while they are still in the processor's cache, and before a scavenge has to copy them. */
const BYTES_PER_FRAME = 2 ** 17;
/** With no more rows than this for each partition, a chunk of primitives is written as small frames. */
const FEW_ROWS = 8;
const MAX_CHUNK_ROWS = 2 ** 17;
const MAX_CHUNK_BYTES = 4 * 2 ** 20;

/** Gathers rows into chunks, and writes each chunk as a frame for every partition that has rows in it. */
export class MapOutputWriter {
  private file: FrameFile | undefined;
  private readonly reservation: Reservation;
  private readonly meter: RowMeter;
  private readonly slices = new SliceGuard();
  private readonly chunkBytes: number;
  private readonly chunkRows: number;
  /** The partition and then the length of each frame. */
  private readonly index: number[] = [];
  private partitions = new Int32Array(16);
  /** The pieces of the chunk's keys or rows, and those of its values. */
  private columns: [Values[], Values[]] = [[], []];
  private count = 0;
  private checksum = 0;

  constructor(
    workspace: Workspace,
    private readonly path: string,
    private readonly partitionCount: number,
    private readonly assign: Assign,
  ) {
    this.chunkRows = Math.min(ROWS_PER_FRAME * partitionCount, MAX_CHUNK_ROWS);
    this.chunkBytes = Math.min(BYTES_PER_FRAME * partitionCount, MAX_CHUNK_BYTES, workspace.memory.limit / 16);
    this.meter = workspace.meter(this.chunkBytes);
    this.reservation = workspace.reserve();
    this.reservation.resize(this.chunkBytes);
  }

  /** Takes rows, or keys and values. Chunks end at rows that depend on the data alone, so the file is the same however they were batched. */
  add(columns: readonly Values[]): void {
    const first = columns[0];
    const second = columns.at(1);
    const { meter, chunkRows, chunkBytes } = this;
    for (let from = 0, to; from < first.length; from = to) {
      to = meter.addAll(first, second, from, Math.min(first.length, from + chunkRows - this.count), chunkBytes);
      this.stage(sliceValues(first, from, to));
      if (second !== undefined) this.columns[1].push(sliceValues(second, from, to));
      if (this.count === chunkRows || meter.bytes >= chunkBytes)
        withScratch((out) => this.append(this.writeChunk(out).written()));
    }
    this.slices.checkHeld(this.columns);
  }

  /** A small output goes into `pack`, if there is one. */
  finish(pack?: OutputPack): MapOutputSummary {
    const summary = withScratch((out): MapOutputSummary => {
      this.writeChunk(out);
      const start = openBlock(out);
      out.varint(this.index.length / 2);
      for (const number of this.index) out.varint(number);
      sealBlock(out, start);
      const end = out.claim(4);
      out.view.setUint32(end, end - start, true);
      const { checksum } = this;
      return pack !== undefined && this.file === undefined && out.length <= SMALL_OUTPUT_BYTES
        ? { bytes: out.length, checksum, pack: pack.add(out.written()) }
        : { bytes: this.append(out.written()), checksum };
    });
    this.file?.close();
    this.reservation.release();
    return summary;
  }

  abandon(): void {
    this.file?.delete();
    this.reservation.release();
  }

  /** Gives the length of the file. */
  private append(bytes: Uint8Array): number {
    (this.file ??= FrameFile.create(this.path)).appendBytes(bytes);
    return this.file.length;
  }

  private stage(piece: Values): void {
    const count = this.count + piece.length;
    if (count > this.partitions.length) {
      const grown = new Int32Array(Math.min(8 * count, this.chunkRows));
      grown.set(this.partitions);
      this.partitions = grown;
    }
    this.assign(piece, this.partitions, this.count);
    this.columns[0].push(piece);
    this.count = count;
  }

  private writeChunk(out: ByteWriter): ByteWriter {
    if (this.count === 0) return out;
    const { columns } = this;
    const isSparse = this.count <= FEW_ROWS * this.partitionCount;
    if (isSparse && columns[0].every(fitSmallFrames) && columns[1].every(fitSmallFrames)) this.writeSmallFrames(out);
    else this.writeFrames(out);
    this.columns = [[], []];
    this.count = 0;
    this.meter.restart();
    return out;
  }

  private writeFrames(out: ByteWriter): void {
    const scatter = new Scatter(this.partitions, this.count, this.partitionCount);
    const columns = scatter.sort(this.columns.filter((pieces) => pieces.length > 0));
    for (let part = 0; part < scatter.parts; part++) {
      const size = scatter.sizeOf(part);
      for (let from = 0; from < size; from += MAX_BATCH_ROWS) {
        const start = out.length;
        const values: Values[] = [];
        for (const partOf of columns)
          values.push(sliceValues(partOf(part), from, Math.min(size, from + MAX_BATCH_ROWS)));
        // Of the plain frame, since an executor without WebAssembly does not compress.
        const checksum = writeFrame(out, values);
        if (compressFrame(out, start)) sealBlock(out, start);
        this.noteFrame(scatter.partitionOf(part), out.length - start, checksum);
      }
    }
  }

  private writeSmallFrames(out: ByteWriter): void {
    const { columns, count } = this;
    const writer = new SmallFrameWriter(
      out,
      joined(columns[0]),
      columns[1].length > 0 ? joined(columns[1]) : undefined,
    );
    const sorter = new RadixSorter(count);
    const { words: partitions, order } = sorter;
    for (let i = 0; i < count; i++) partitions[i] = this.partitions[i];
    sorter.sort(0, count);
    for (let from = 0, to = 1; from < count; from = to++) {
      while (to < count && to - from < MAX_SMALL_FRAME_ROWS && partitions[to] === partitions[from]) to++;
      const start = out.length;
      const checksum = writer.write(order, from, to);
      this.noteFrame(partitions[from], out.length - start, checksum);
    }
  }

  private noteFrame(partition: number, length: number, checksum: number): void {
    this.checksum = avalanche(avalanche(this.checksum + partition + 1) ^ checksum);
    this.index.push(partition, length);
  }
}

function joined(pieces: readonly Values[]): Values {
  if (pieces.length === 1) return pieces[0];
  return concatenate(pieces.map((piece) => (ArrayBuffer.isView(piece) ? Array.from(piece) : piece)));
}
