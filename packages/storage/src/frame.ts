// A frame is a batch as a checksummed block. Its body is the number of columns (one byte), each column with its count, and
// in scratch files perhaps the rows' lines. A compressed one has its kind, the length of that body, and an LZ4 block of it.
import {
  ByteReader,
  ByteWriter,
  readValues,
  writeColumn,
  writeValues,
  type EncodeOptions,
  type Values,
} from "@rddjs/codec/internal";
import { Batch } from "./batch";
import { readLines, writeLines } from "./batch-lines";
import { checkBlock, FRAME_HEADER, FrameKind, openBlock, sealBlock } from "./checksummed";
import { noteAllocation } from "./large-allocations";
import { compressBlock, decompressBlock } from "./lz4";
import { isSmallFrame, SmallFrameRows } from "./small-frame";

/** What the objects around a decoded column cost, which counts when frames are tiny. */
const COLUMN_OVERHEAD = 256;
const MAX_KEPT_SCRATCH = 4 * 2 ** 20;
/** A smaller frame costs little but its system calls. */
const MIN_COMPRESSED_BYTES = 2 ** 13;
/** With a smaller saving, decompressing takes longer than reading the rest would. */
const MAX_COMPRESSED_SHARE = 0.75;

/** Appends a frame, and returns its checksum. */
export function writeFrame(out: ByteWriter, columns: readonly Values[], options?: EncodeOptions): number {
  const start = openBlock(out);
  writeBody(out, columns, options);
  return sealBlock(out, start);
}

/** Appends a frame that keeps the batch's lines, and returns the length that it has uncompressed. */
export function writeBatch(out: ByteWriter, batch: Batch, mayCompress = false): number {
  const start = openBlock(out);
  const { columns } = batch;
  out.byte(columns.length);
  columns.forEach((column, i) => writeColumn(out, column, rootOf(columns, i)));
  if (batch.lines !== undefined && batch.length > 0) writeLines(out, batch.lines, batch.length);
  const length = out.length - start;
  if (mayCompress) compressFrame(out, start);
  sealBlock(out, start);
  return length;
}

/** Compresses the last frame of `out` if that pays. If so it returns true, and the frame must be sealed again. */
export function compressFrame(out: ByteWriter, start: number): boolean {
  const length = out.length - start - FRAME_HEADER;
  if (length < MIN_COMPRESSED_BYTES) return false;
  const block = compressBlock(out.buffer.subarray(start + FRAME_HEADER, out.length), length * MAX_COMPRESSED_SHARE);
  if (block === undefined) return false;
  out.length = start + FRAME_HEADER;
  out.byte(FrameKind.Compressed);
  out.varint(length);
  out.bytes(block);
  return true;
}

/** What an error calls the values of a column. */
const rootOf = ({ length }: readonly unknown[], column: number): string => (length === 1 ? "row" : `row[${column}]`);

function writeBody(out: ByteWriter, columns: readonly Values[], options?: EncodeOptions): void {
  out.byte(columns.length);
  columns.forEach((values, i) => writeValues(out, values, rootOf(columns, i), options));
}

/** The batch holds no view of `frame`, whose buffer can be reused. */
export function readFrame(frame: Uint8Array): Batch {
  if (isSmallFrame(frame)) return new SmallFrameRows().add(new ByteReader(frame).buffer).toBatch();
  const input = checkBlock(frame);
  if (frame[FRAME_HEADER] !== FrameKind.Compressed) return readBody(input);
  input.skip(1);
  const length = input.varint();
  noteAllocation(length);
  return readBody(new ByteReader(decompressBlock(frame.subarray(input.offset), length)));
}

function readBody(input: ByteReader): Batch {
  const columns = input.byte() === 1 ? [readValues(input)] : [readValues(input), readValues(input)];
  const lines = input.remaining > 0 ? readLines(input, columns[0].length) : undefined;
  return new Batch(columns, input.offset + COLUMN_OVERHEAD * columns.length, false, lines);
}

/** Reads frames that lie end to end in memory. */
export function* readFrames(bytes: Uint8Array): Generator<Batch, void, void> {
  const input = new ByteReader(bytes);
  while (input.remaining > 0) {
    const start = input.skip(FRAME_HEADER);
    input.skip(input.buffer.readUInt32LE(start));
    yield readFrame(bytes.subarray(start, input.offset));
  }
}

let scratch: ByteWriter | undefined;

/** Lends an empty writer, whose bytes last only as long as the call. */
export function withScratch<T>(use: (out: ByteWriter) => T): T {
  const out = scratch ?? new ByteWriter(2 ** 16);
  scratch = undefined;
  out.length = 0;
  try {
    return use(out);
  } finally {
    if (out.buffer.length <= MAX_KEPT_SCRATCH) scratch = out;
    noteAllocation(out.length);
  }
}

/** The batch in encoded form: its size is then exact, and the collector has no objects to trace. */
export function compact(batch: Batch): Batch {
  if (batch.encodedBytes !== undefined) return batch;
  return withScratch((out) => {
    writeBody(out, batch.values());
    return readBody(new ByteReader(out.written()));
  });
}
