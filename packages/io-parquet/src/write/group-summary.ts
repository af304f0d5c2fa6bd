// What the footer needs of a row group. It is packed, since a task keeps one for every row group until the file ends,
// and the objects for a table of thousands of columns would outgrow the heap.
import { ByteReader, type ByteWriter } from "@rddjs/codec/internal";

export interface ChunkSummary {
  readonly entries: number;
  readonly dataPages: number;
  /** What the dictionary page takes in the file, or 0. */
  readonly dictionaryBytes: number;
  readonly compressedBytes: number;
  readonly uncompressedBytes: number;
  /** A Thrift struct. */
  readonly statistics: Uint8Array;
}

/** An entry of the file's index, at the position where the row group ends. */
export interface GroupSummary {
  readonly rows: number;
  readonly bytes: number;
  readonly codec: string;
  /** What `packChunk` wrote for each column. */
  readonly chunks: Uint8Array;
}

export function packChunk(output: ByteWriter, chunk: ChunkSummary): void {
  output.varint(chunk.entries);
  output.varint(chunk.dataPages);
  output.varint(chunk.dictionaryBytes);
  output.varint(chunk.compressedBytes);
  output.varint(chunk.uncompressedBytes);
  output.varint(chunk.statistics.length);
  output.bytes(chunk.statistics);
}

export function* chunksOf({ chunks }: GroupSummary): Generator<ChunkSummary, void> {
  for (const input = new ByteReader(chunks); input.remaining > 0;) {
    yield {
      entries: input.varint(),
      dataPages: input.varint(),
      dictionaryBytes: input.varint(),
      compressedBytes: input.varint(),
      uncompressedBytes: input.varint(),
      statistics: chunks.subarray(input.skip(input.varint()), input.offset),
    };
  }
}
