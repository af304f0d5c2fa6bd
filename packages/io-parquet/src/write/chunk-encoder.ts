// Encodes a column chunk: a dictionary page if that pays, then data pages of version 1, each with its checksum.
import { ByteWriter } from "@rddjs/codec/internal";
import { crc32 } from "node:zlib";
import type { PageCompressor } from "../codecs";
import { START, type ColumnBuffer, type Position } from "./column-buffer";
import { DictionaryEncoder, type Dictionary } from "./dictionary";
import { ENCODINGS, PAGE_TYPES } from "./enums";
import type { ChunkSummary } from "./group-summary";
import { bitWidth, packBits, writeHybrid, writeRun } from "./rle";
import { writeStatistics } from "./statistics";
import { ThriftWriter } from "./thrift";

/** Levels follow their length. Without `levels`, all are at `max`. */
function writeLevels(page: ByteWriter, levels: ByteWriter | undefined, max: number, start: number, end: number): void {
  if (max === 0) return;
  const at = page.claim(4);
  if (levels === undefined) writeRun(page, max, end - start, bitWidth(max));
  else writeHybrid(page, levels.buffer, start, end, bitWidth(max));
  page.view.setInt32(at, page.length - at - 4, true);
}

export class ChunkEncoder {
  private readonly dictionaries = new DictionaryEncoder();
  private readonly scratch = new ByteWriter(256);

  constructor(
    private readonly output: ByteWriter,
    private readonly compress: PageCompressor["compress"],
  ) {}

  /** Appends the column's pages to the output. The summary is valid until the next call. */
  encode(column: ColumnBuffer): ChunkSummary {
    const { output, scratch } = this;
    const chunkStart = output.length;
    const dictionary = this.dictionaries.encode(column);
    let saved = 0;
    if (dictionary !== undefined) {
      saved += this.writePage(PAGE_TYPES.DICTIONARY, dictionary.values.written(), (header) =>
        header.struct(7).i32(1, dictionary.size).i32(2, ENCODINGS.PLAIN),
      );
    }
    const dictionaryBytes = output.length - chunkStart;
    const encoding = dictionary ? ENCODINGS.RLE_DICTIONARY : ENCODINGS.PLAIN;
    column.endPage();
    column.pageEnds.forEach((end, i, ends) => {
      const start = i === 0 ? START : ends[i - 1];
      const entries = end.entries - start.entries;
      saved += this.writePage(PAGE_TYPES.DATA, this.dataPage(column, dictionary, start, end), (header) =>
        header.struct(5).i32(1, entries).i32(2, encoding).i32(3, ENCODINGS.RLE).i32(4, ENCODINGS.RLE),
      );
    });
    scratch.length = 0;
    writeStatistics(scratch, column, dictionary?.values);
    const compressedBytes = output.length - chunkStart;
    return {
      entries: column.entries,
      dataPages: column.pageEnds.length,
      dictionaryBytes,
      compressedBytes,
      uncompressedBytes: compressedBytes + saved,
      statistics: scratch.written(),
    };
  }

  private dataPage(column: ColumnBuffer, dictionary: Dictionary | undefined, start: Position, end: Position): Buffer {
    const page = this.scratch;
    page.length = 0;
    const definitions = column.nulls > 0 ? column.allDefinitions() : undefined;
    writeLevels(page, column.repetitions, column.maxRepetition, start.entries, end.entries);
    writeLevels(page, definitions, column.maxDefinition, start.entries, end.entries);
    if (dictionary !== undefined) {
      page.byte(dictionary.indexBits);
      writeHybrid(page, dictionary.indexes, start.values, end.values, dictionary.indexBits);
    } else if (column.element.type === "BOOLEAN") {
      packBits(page, column.values.buffer, start.bytes, end.bytes, 1);
    } else {
      page.bytes(column.values.buffer.subarray(start.bytes, end.bytes));
    }
    return page.written();
  }

  /** `describe` opens and fills the header's struct for this type of page. Returns how many bytes compression saved. */
  private writePage(type: number, page: Uint8Array, describe: (header: ThriftWriter) => ThriftWriter): number {
    const body = this.compress(page);
    const header = new ThriftWriter(this.output).i32(1, type).i32(2, page.length).i32(3, body.length);
    const checksum = crc32(body) | 0;
    describe(header.i32(4, checksum)).end().end();
    this.output.bytes(body);
    return page.length - body.length;
  }
}
