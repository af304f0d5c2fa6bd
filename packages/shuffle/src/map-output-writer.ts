// A map output is frames as they were written, a checksummed block that lists the partition and the length of
// each, and that block's length as a Uint32. A partition without rows costs nothing.
import { avalanche, SliceGuard, sliceValues, type ByteWriter, type Values } from "@rddjs/codec/internal";
import {
  compressFrame,
  FrameFile,
  MAX_BATCH_ROWS,
  openBlock,
  sealBlock,
  withScratch,
  writeFrame,
  type Reservation,
  type RowMeter,
  type Workspace,
} from "@rddjs/storage/internal";
import { SMALL_OUTPUT_BYTES, type OutputPack, type PackPlace } from "./output-pack";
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
  /** The pieces of the chunk, each with its columns. */
  private pieces: Values[][] = [];
  private count = 0;
  private checksum = 0;

  constructor(
    workspace: Workspace,
    private readonly path: string,
    private readonly partitionCount: number,
    private readonly assign: Assign,
  ) {
    this.chunkRows = Math.min(ROWS_PER_FRAME * partitionCount, MAX_CHUNK_ROWS);
    this.chunkBytes = Math.min(MAX_CHUNK_BYTES, workspace.memory.limit / 16);
    this.meter = workspace.meter(this.chunkBytes);
    this.reservation = workspace.reserve();
    this.reservation.resize(this.chunkBytes);
  }

  /** Takes rows, or keys and values. Chunks end at rows that depend on the data alone, so the file is the same however they were batched. */
  add(columns: readonly Values[]): void {
    const length = columns[0].length;
    const { meter, chunkRows, chunkBytes } = this;
    for (let from = 0, to = 0; from < length; from = to) {
      to = meter.addAll(columns[0], columns.at(1), from, Math.min(length, from + chunkRows - this.count), chunkBytes);
      this.stage(columns.map((values) => sliceValues(values, from, to)));
      if (this.count === chunkRows || meter.bytes >= chunkBytes)
        withScratch((out) => this.append(this.writeChunk(out).written()));
    }
    this.slices.checkHeld(this.pieces);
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

  private stage(piece: Values[]): void {
    const count = this.count + piece[0].length;
    if (count > this.partitions.length) {
      const grown = new Int32Array(Math.min(8 * count, this.chunkRows));
      grown.set(this.partitions);
      this.partitions = grown;
    }
    this.assign(piece[0], this.partitions, this.count);
    this.pieces.push(piece);
    this.count = count;
  }

  private writeChunk(out: ByteWriter): ByteWriter {
    if (this.count === 0) return out;
    const scatter = new Scatter(this.partitions, this.count, this.partitionCount);
    const columns = scatter.sort(this.pieces[0].map((_, column) => this.pieces.map((piece) => piece[column])));
    for (let part = 0; part < scatter.parts; part++) {
      const [partition, size] = [scatter.partitionOf(part), scatter.sizeOf(part)];
      for (let from = 0; from < size; from += MAX_BATCH_ROWS) {
        const [start, to] = [out.length, Math.min(size, from + MAX_BATCH_ROWS)];
        const checksum = writeFrame(
          out,
          columns.map((partOf) => sliceValues(partOf(part), from, to)),
        );
        // Of the plain frame, since an executor without WebAssembly does not compress.
        this.checksum = avalanche(avalanche(this.checksum + partition + 1) ^ checksum);
        if (compressFrame(out, start)) sealBlock(out, start);
        this.index.push(partition, out.length - start);
      }
    }
    this.pieces = [];
    this.count = 0;
    this.meter.restart();
    return out;
  }
}
