// Writes a file's row groups and its footer, with our own encoder in write/. hyparquet-writer takes arrays of objects and
// bigints, and leaves out page checksums. Through it a row of TPC-H's lineitem took 12 µs, four times as long, and the
// Thrift of each column chunk 35 µs more.
import { ByteWriter } from "@rddjs/codec/internal";
import type { IndexEntry, StructType, WriteTask } from "@rddjs/io";
import type { Compression, Fields } from "@rddjs/io/internal";
import { pageCompressor } from "./codecs";
import { ChunkEncoder } from "./write/chunk-encoder";
import { writeFileMetadata } from "./write/file-metadata";
import { packChunk, type GroupSummary } from "./write/group-summary";
import { shredderOf } from "./write/shredder";
import { schemaOf } from "./written-schema";

const MAGIC = Buffer.from("PAR1");
const [MIN_GROUP_BYTES, MAX_GROUP_BYTES] = [4 * 2 ** 20, 32 * 2 ** 20];
/** Each column of a row group adds about 100 bytes to the footer, so a wide table gets larger row groups. */
const GROUP_BYTES_PER_COLUMN = 16 * 2 ** 10;
/** Columns are asked whether their page is full only this often, as there may be thousands. */
const PAGE_CHECK_BYTES = 2 ** 17;
const OUTPUT_BYTES = 2 ** 20;

/** Adds a `GroupSummary` to the index after each row group. A chunk is valid until the next is asked for. */
export async function* encodeRowGroups(
  batches: AsyncIterable<Fields[]>,
  task: WriteTask,
  compression: Compression,
): AsyncGenerator<Uint8Array, void> {
  const { codec, compress } = await pageCompressor(compression);
  const { columns, step, shredRows } = shredderOf(task.rowType!);
  const groupBytes = Math.min(MAX_GROUP_BYTES, Math.max(MIN_GROUP_BYTES, columns.length * GROUP_BYTES_PER_COLUMN));
  const output = new ByteWriter();
  const encoder = new ChunkEncoder(output, compress);
  let [rows, buffered, checked] = [0, 0, 0];

  /** Takes rows from `start` until the row group is full, and returns where it stopped. */
  function fill(batch: readonly Fields[], start: number): number {
    let next = start;
    while (next < batch.length && buffered < groupBytes) {
      const end = Math.min(next + step, batch.length);
      buffered += shredRows(batch, next, end);
      next = end;
      if (buffered - checked < PAGE_CHECK_BYTES) continue;
      for (const column of columns) column.endPageIfFull();
      checked = buffered;
    }
    rows += next - start;
    return next;
  }

  function* flush(): Generator<Uint8Array, void> {
    const chunks = new ByteWriter();
    let bytes = 0;
    for (const column of columns) {
      const chunk = encoder.encode(column);
      packChunk(chunks, chunk);
      bytes += chunk.compressedBytes;
      column.clear();
      if (output.length < OUTPUT_BYTES && column !== columns.at(-1)) continue;
      yield output.written();
      output.length = 0;
    }
    task.addToIndex({ rows, bytes, codec, chunks: new Uint8Array(chunks.written()) } satisfies GroupSummary);
    rows = buffered = checked = 0;
  }

  if (task.startsFile) output.bytes(MAGIC);
  for await (const batch of batches) {
    for (let next = 0; next < batch.length;) {
      next = fill(batch, next);
      if (buffered >= groupBytes) yield* flush();
    }
  }
  if (buffered > 0) yield* flush();
  if (output.length > 0) yield output.written();
}

/** `index` has the entries of `encodeRowGroups`. */
export function encodeFooter(index: readonly IndexEntry<GroupSummary>[], rowType: StructType): Uint8Array {
  const output = new ByteWriter();
  writeFileMetadata(output, schemaOf(rowType), index);
  const length = output.claim(4);
  output.view.setUint32(length, length, true);
  output.bytes(MAGIC);
  return output.written();
}
