import { crc32 } from "node:zlib";
import type { Reading } from "@rddjs/io/internal";
import type { ColumnMetaData, PageHeader } from "hyparquet";
import { check } from "./failures";
import { rangeOf } from "./footer";
import { cursorOver, reading } from "./libraries";
import { decodeDictionary, decodePage, type Column, type Page } from "./pages";
import type { Values } from "./values";

const NO_PAGE: Page = { entries: 0, rows: 0, definitions: undefined, repetitions: undefined, values: [] };
const NO_BYTES = Buffer.alloc(0);
const USUAL_HEADER_BYTES = 1024;
const MAX_HEADER_BYTES = 16 * 2 ** 20;
const MAX_PAGE_BYTES = 2 ** 30;
const MAX_PAGE_ENTRIES = 2 ** 25;

/**
 * Steps through the entries of one leaf of the schema. It holds only the pages of the next few rows, so a row group
 * may be larger than memory.
 */
export class ColumnReader {
  private chunk!: ColumnMetaData;
  private readAheadBytes = 0;
  /** What has been fetched and not decoded. It ends at `position` in the file. */
  private bytes: Buffer = NO_BYTES;
  private position = 0;
  private end = 0;
  private entriesLeft = 0;
  private rowsDecoded = 0;
  private dictionary: Values | undefined;
  private readonly queue: Page[] = [];
  private page = NO_PAGE;
  private entry = 0;
  private valueIndex = 0;

  constructor(
    readonly path: readonly string[],
    private readonly column: Column,
  ) {}

  /** Moves to a row group. */
  open(chunk: ColumnMetaData, readAheadBytes: number): void {
    const { position, length } = rangeOf(chunk);
    [this.chunk, this.readAheadBytes, this.bytes] = [chunk, readAheadBytes, NO_BYTES];
    [this.position, this.end, this.entriesLeft] = [position, position + length, Number(chunk.num_values)];
    [this.rowsDecoded, this.dictionary] = [0, undefined];
  }

  /** Decodes the group up to the end of this many rows. A list may go on in the next page. */
  *decodeRows(rows: number): Reading<void> {
    const starts = this.column.maxRepetition > 0 ? rows + 1 : rows;
    while (this.rowsDecoded < starts && this.entriesLeft > 0) yield* this.decodeNextPage();
    check(this.rowsDecoded >= rows, "it has too few rows");
  }

  isExhausted(): boolean {
    return this.entriesLeft === 0 && !this.hasEntry();
  }

  definition(): number {
    check(this.hasEntry(), "it has too few values");
    const { definitions } = this.page;
    return definitions === undefined ? this.column.maxDefinition : definitions[this.entry];
  }

  repetition(): number {
    return this.hasEntry() ? this.page.repetitions![this.entry] : 0;
  }

  /** Takes an entry, and gives its value or null. */
  next(): unknown {
    const isValue = this.definition() === this.column.maxDefinition;
    this.entry++;
    if (!isValue) return null;
    const value = this.page.values[this.valueIndex++];
    const { own } = this.column.conversion;
    return own === undefined ? value : own(value as never);
  }

  private hasEntry(): boolean {
    if (this.entry < this.page.entries) return true;
    this.page = this.queue.shift() ?? NO_PAGE;
    this.entry = this.valueIndex = 0;
    return this.page !== NO_PAGE;
  }

  /** Makes `bytes` this long, or all that the column has left. */
  private *fetch(wanted: number): Reading<void> {
    if (this.bytes.length >= wanted || this.position === this.end) return;
    const length = Math.min(Math.max(wanted - this.bytes.length, this.readAheadBytes), this.end - this.position);
    this.bytes = Buffer.concat([this.bytes, yield { position: this.position, length }]);
    this.position += length;
  }

  private *takeHeader(): Reading<PageHeader> {
    for (let wanted = USUAL_HEADER_BYTES; ; wanted *= 16) {
      yield* this.fetch(wanted);
      try {
        const at = cursorOver(this.bytes);
        const header = reading().parquetHeader(at);
        this.bytes = this.bytes.subarray(at.offset);
        return header;
      } catch (error) {
        // A header does not say how long it is, and its statistics can be any length.
        if (this.position === this.end || wanted > MAX_HEADER_BYTES) throw error;
      }
    }
  }

  private *decodeNextPage(): Reading<void> {
    const header = yield* this.takeHeader();
    const { type, crc, compressed_page_size: stored, uncompressed_page_size: size } = header;
    check(stored >= 0 && size >= 0 && Math.max(stored, size) <= MAX_PAGE_BYTES, "a page's size is impossible");
    yield* this.fetch(stored);
    check(stored <= this.bytes.length, "a page runs past its column");
    const body = this.bytes.subarray(0, stored);
    this.bytes = this.bytes.subarray(stored);
    check(crc === undefined || crc >>> 0 === crc32(body), "a page does not match its checksum");

    if (type === "DICTIONARY_PAGE") this.dictionary = decodeDictionary(this.column, this.chunk.codec, header, body);
    if (type === "DICTIONARY_PAGE" || type === "INDEX_PAGE") return;
    const entries = (header.data_page_header_v2 ?? header.data_page_header)?.num_values ?? -1;
    check(entries >= 0 && entries <= Math.min(this.entriesLeft, MAX_PAGE_ENTRIES), "a page's count is impossible");
    if (entries === 0) return;
    const page = decodePage(this.column, this.chunk.codec, header, body, this.dictionary);
    this.queue.push(page);
    this.entriesLeft -= entries;
    this.rowsDecoded += page.rows;
  }
}
