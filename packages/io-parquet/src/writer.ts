import type { Compression, Fields } from "@rddjs/io/internal";
import type { RowGroup } from "hyparquet";
import type { ByteWriter } from "hyparquet-writer";
import { crc32 } from "node:zlib";
import { pageCompressor } from "./codecs";
import { rangeOf } from "./footer";
import { cursorOver, reading, writing } from "./libraries";
import type { ValueType } from "./value-type";
import { ownField, schemaOf, storable } from "./written-schema";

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

/** A chunk is valid until the next one is asked for. */
export async function* encodeRowGroups(
  type: ValueType,
  batches: AsyncIterable<unknown[]>,
  compression: Compression,
): AsyncGenerator<Uint8Array, void> {
  const { codec, compress } = await pageCompressor(compression);
  const output = new (writing().ByteWriter)();
  const options = { schema: schemaOf(type), codec, compressors: { [codec]: compress } };
  const file = new (writing().ParquetWriter)({ writer: output, ...options });
  yield takeBytes(output);

  const columns = [...type.parts].map(([name, part]) => ({ name, part, data: [] as unknown[], offsetIndex: false }));
  const size = { bytes: 0 };
  const writeGroup = (): Uint8Array => {
    void file.write({ columnData: columns, rowGroupSize: columns[0].data.length });
    addChecksums(output, file.row_groups[file.row_groups.length - 1]);
    for (const column of columns) column.data = [];
    size.bytes = 0;
    return takeBytes(output);
  };
  for await (const rows of batches) {
    for (const row of rows) {
      for (const { name, part, data } of columns) data.push(storable(part, ownField(row as Fields, name), size));
      if (size.bytes >= GROUP_BYTES) yield writeGroup();
    }
  }
  if (size.bytes > 0) yield writeGroup();
  void file.finish();
  yield takeBytes(output);
}
