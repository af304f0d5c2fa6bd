// A frame is a batch as bytes: the body's length (Uint32), its CRC-32 (Uint32), then the body,
// which is the number of columns (one byte), each column with its count, and in scratch files perhaps the rows' lines.
import {
  ByteReader,
  ByteWriter,
  corrupt,
  readValues,
  writeColumn,
  writeValues,
  type EncodeOptions,
  type Values,
} from "@rddjs/codec/internal";
import { crc32 } from "node:zlib";
import { Batch } from "./batch";
import { readLines, writeLines } from "./batch-lines";
import { noteAllocation } from "./large-allocations";

export const FRAME_HEADER = 8;
/** What the objects around a decoded column cost, which counts when frames are tiny. */
const COLUMN_OVERHEAD = 256;
const MAX_KEPT_SCRATCH = 4 * 2 ** 20;

/** Starts a checksummed block at the end of `out`. Give the result to {@link sealBlock} once the body is written. */
export function openBlock(out: ByteWriter): number {
  return out.claim(FRAME_HEADER);
}

/** Returns the checksum. */
export function sealBlock(out: ByteWriter, start: number): number {
  const body = out.buffer.subarray(start + FRAME_HEADER, out.length);
  const checksum = crc32(body);
  out.view.setUint32(start, body.length, true);
  out.view.setUint32(start + 4, checksum, true);
  return checksum;
}

/** The body of a whole block, once its checksum holds. */
export function checkBlock(block: Uint8Array): ByteReader {
  const input = new ByteReader(block);
  input.skip(FRAME_HEADER);
  const isWhole = input.buffer.readUInt32LE(0) === input.remaining && input.remaining > 0;
  if (!isWhole || input.buffer.readUInt32LE(4) !== crc32(block.subarray(FRAME_HEADER))) {
    throw corrupt("a checksum does not match");
  }
  return input;
}

/** Appends a frame, and returns its checksum. */
export function writeFrame(out: ByteWriter, columns: readonly Values[], options?: EncodeOptions): number {
  const start = openBlock(out);
  writeBody(out, columns, options);
  return sealBlock(out, start);
}

/** Appends a frame that keeps the batch's lines. */
export function writeBatch(out: ByteWriter, batch: Batch): void {
  const start = openBlock(out);
  const { columns } = batch;
  out.byte(columns.length);
  columns.forEach((column, i) => writeColumn(out, column, rootOf(columns, i)));
  if (batch.lines !== undefined && batch.length > 0) writeLines(out, batch.lines, batch.length);
  sealBlock(out, start);
}

/** What an error calls the values of a column. */
const rootOf = ({ length }: readonly unknown[], column: number): string => (length === 1 ? "row" : `row[${column}]`);

function writeBody(out: ByteWriter, columns: readonly Values[], options?: EncodeOptions): void {
  out.byte(columns.length);
  columns.forEach((values, i) => writeValues(out, values, rootOf(columns, i), options));
}

/** The batch holds no view of `frame`, whose buffer can be reused. */
export function readFrame(frame: Uint8Array): Batch {
  return readBody(checkBlock(frame));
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
