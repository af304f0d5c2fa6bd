import { containsType } from "@rddjs/codec/internal";
import type { IndexEntry, StructType, WriteTask } from "@rddjs/io";
import type { Compression, Fields } from "@rddjs/io/internal";
import type { RowGroup } from "hyparquet";
import type { ByteWriter } from "hyparquet-writer";
import { crc32 } from "node:zlib";
import { pageCompressor } from "./codecs";
import { rangeOf } from "./footer";
import { cursorOver, reading, writing } from "./libraries";
import { schemaOf, storable, type Tally } from "./written-schema";

/** A row group is held as objects until it is written, at several times this size. */
const GROUP_BYTES = 4 * 2 ** 20;

/** What was written since the last call. It stays valid until the next write. */
function takeBytes(output: ByteWriter): Uint8Array {
  const bytes = output.getBytes();
  output.index = 0;
  return bytes;
}

/** hyparquet-writer leaves out the checksums of pages. This writes its last row group again, with them. */
function addChecksums(output: ByteWriter, group: RowGroup): void {
  const bytes = takeBytes(output).slice();
  const start = (output.offset -= bytes.length);
  const at = cursorOver(bytes);
  for (const column of group.columns) {
    const chunk = column.meta_data!;
    const { position, length } = rangeOf(chunk);
    column.file_offset = chunk.data_page_offset = BigInt(output.offset);
    for (at.offset = position - start; at.offset < position - start + length;) {
      const header = reading().parquetHeader(at);
      const body = bytes.subarray(at.offset, (at.offset += header.compressed_page_size));
      writing().writePageHeader(output, { ...header, crc: crc32(body) | 0 });
      output.appendBytes(body);
      if (header.type !== "DICTIONARY_PAGE") continue;
      [chunk.dictionary_page_offset, chunk.data_page_offset] = [column.file_offset, BigInt(output.offset)];
    }
    const growth = BigInt(output.offset - length) - column.file_offset;
    chunk.total_compressed_size += growth;
    chunk.total_uncompressed_size += growth;
    group.total_byte_size += growth;
  }
  group.total_compressed_size = BigInt(output.offset - start);
}

/** The library would keep each row group's least and greatest strings whole, though it writes only their first 16 bytes. */
function shortenStatistics({ columns }: RowGroup): void {
  for (const { statistics, type } of columns.map((column) => column.meta_data!)) {
    for (const bound of statistics && type === "BYTE_ARRAY" ? (["min_value", "max_value"] as const) : []) {
      const value = statistics![bound] as string | Uint8Array | undefined;
      const start = value === undefined ? value : new Uint8Array(Buffer.from(value.slice(0, 64) as string));
      // It rounds a cut maximum up, which it may be unable to do from these bytes.
      statistics![bound] =
        bound === "max_value" && start?.[0] !== undefined && start[0] >= 0xf4 && value!.length > 64 ? undefined : start;
    }
  }
}

function moved(group: RowGroup, distance: number): RowGroup {
  const move = <Offset extends bigint | undefined>(offset: Offset): Offset =>
    (offset === undefined ? offset : offset + BigInt(distance)) as Offset;
  const columns = group.columns.map(({ file_offset, meta_data: chunk }) => ({
    file_offset: move(file_offset),
    meta_data: {
      ...chunk!,
      data_page_offset: move(chunk!.data_page_offset),
      dictionary_page_offset: move(chunk!.dictionary_page_offset),
    },
  }));
  return { ...group, columns };
}

/** Each row group goes in the index, with offsets from its own start. A chunk is valid until the next is asked for. */
export async function* encodeRowGroups(
  batches: AsyncIterable<Fields[]>,
  task: WriteTask<RowGroup>,
  compression: Compression,
): AsyncGenerator<Uint8Array, void> {
  const rowType = task.rowType!;
  const { codec, compress } = await pageCompressor(compression);
  const output = new (writing().ByteWriter)();
  const options = { schema: schemaOf(rowType), codec, compressors: { [codec]: compress } };
  const file = new (writing().ParquetWriter)({ writer: output, ...options });
  const magic = takeBytes(output);
  if (task.startsFile) yield magic;

  const columns = rowType.fields.map((field) => ({ ...field, data: [] as unknown[] }));
  let tally: Tally = { bytes: 0, hasNegativeZero: false };
  const writeGroup = (): Uint8Array => {
    const start = output.offset;
    const columnData = columns.map(({ name, type, data }) => {
      const isPlain = tally.hasNegativeZero && containsType(type, ({ kind }) => kind === "float");
      return { name, data, offsetIndex: false, encoding: isPlain ? ("PLAIN" as const) : undefined };
    });
    void file.write({ columnData, rowGroupSize: columns[0].data.length });
    const group = file.row_groups.pop()!;
    addChecksums(output, group);
    shortenStatistics(group);
    task.addToIndex(moved(group, -start));
    for (const column of columns) column.data = [];
    tally = { bytes: 0, hasNegativeZero: false };
    return takeBytes(output);
  };
  for await (const rows of batches) {
    for (const row of rows) {
      for (const { name, type, data } of columns) data.push(storable(type, row[name], tally));
      if (tally.bytes >= GROUP_BYTES) yield writeGroup();
    }
  }
  if (tally.bytes > 0) yield writeGroup();
}

export function encodeFooter(index: readonly IndexEntry<RowGroup>[], rowType: StructType): Uint8Array {
  const output = new (writing().ByteWriter)();
  const file = new (writing().ParquetWriter)({ writer: output, schema: schemaOf(rowType) });
  takeBytes(output);
  file.row_groups = index.map(({ position, entry }) => moved(entry, position));
  file.num_rows = file.row_groups.reduce((sum, group) => sum + group.num_rows, 0n);
  void file.finish();
  return takeBytes(output);
}
