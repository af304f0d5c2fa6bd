// The pages of one column in one row group, fetched and decoded one at a time.
import { crc32 } from "node:zlib";
import type { ByteRange, Reading } from "@rddjs/io/internal";
import type { ColumnMetaData, CompressionCodec, PageHeader } from "hyparquet";
import { pageExpander } from "./codecs";
import { check } from "./failures";
import { rangeOf } from "./footer";
import { cursorOver, reading } from "./libraries";
import { canSlice, slicesOf } from "./page-slices";
import type { PageStore, Spilled } from "./page-store";
import { decodedBytes, decodeDictionary, decodePage, isDictionaryEncoding, type Column, type Page } from "./pages";
import { spillPage } from "./spill-page";
import { SpilledDictionary } from "./spilled-dictionary";
import type { Values } from "./values";

const NO_BYTES = Buffer.alloc(0);
const USUAL_HEADER_BYTES = 1024;
const MAX_HEADER_BYTES = 16 * 2 ** 20;
const MAX_PAGE_BYTES = 2 ** 31 - 1;
const MAX_PAGE_ENTRIES = 2 ** 25;

/** The page is copied out of the buffer that it was read into, and out of the library's own. */
function decompressionBytes(header: PageHeader): number {
  return 2 * (header.compressed_page_size + header.uncompressed_page_size);
}

export class ColumnChunk {
  entriesLeft: number;
  /** Each row gets its own copy of a binary value, so a small page of indexes can stand for many bytes. */
  largestCopy = 0;
  private readonly codec: CompressionCodec;
  /** What has been fetched and not decoded. It ends at `position` in the file. */
  private bytes: Buffer = NO_BYTES;
  private position: number;
  private readonly end: number;
  private dictionary: Values | SpilledDictionary | undefined;
  private dictionaryBytes = 0;
  /** Of the page that is spilled, if the current one is. */
  private slices: Iterator<Page, void> | undefined;

  constructor(
    private readonly column: Column,
    metadata: ColumnMetaData,
    private readonly store: PageStore,
    private readonly readAheadBytes: number,
  ) {
    const { position, length } = rangeOf(metadata);
    [this.position, this.end] = [position, position + length];
    [this.codec, this.entriesLeft] = [metadata.codec, Number(metadata.num_values)];
  }

  /** There must be entries left. */
  *nextPage(): Reading<Page> {
    let page = this.slices?.next().value;
    while (page === undefined) page = yield* this.decodeNext();
    this.entriesLeft -= page.entries;
    return page;
  }

  releaseDictionary(): void {
    if (this.dictionary instanceof SpilledDictionary) this.dictionary.release();
    this.store.release(this.dictionaryBytes);
    [this.dictionary, this.dictionaryBytes] = [undefined, 0];
  }

  /** Gives nothing for a page without entries. */
  private *decodeNext(): Reading<Page | void> {
    const { column, store, dictionary } = this;
    const header = yield* this.takeHeader();
    const { type, compressed_page_size: stored, uncompressed_page_size: size } = header;
    check(stored >= 0 && size >= 0 && Math.max(stored, size) <= MAX_PAGE_BYTES, "a page's size is impossible");
    check(stored <= this.bytes.length + this.end - this.position, "a page runs past its column");
    if (type === "DICTIONARY_PAGE") return yield* this.takeDictionary(header);
    if (type === "INDEX_PAGE") return void this.skipBody(header);
    const { num_values: entries = -1, encoding } = header.data_page_header_v2 ?? header.data_page_header ?? {};
    check(entries >= 0 && entries <= Math.min(this.entriesLeft, MAX_PAGE_ENTRIES), "a page's count is impossible");
    if (entries === 0) return void this.skipBody(header);

    const bytes = Math.max(size, decodedBytes(column, header));
    const usesSpilled = dictionary instanceof SpilledDictionary && isDictionaryEncoding(encoding!);
    if (usesSpilled || (!store.hasRoom(bytes, "page") && canSlice(column, header))) {
      this.slices = slicesOf(column, header, yield* this.spill(header), dictionary, store);
      return this.slices.next().value;
    }
    store.require(`a page in the encoding ${encoding}`, bytes, decompressionBytes(header) + bytes);
    return decodePage(column, this.codec, header, yield* this.takeBody(header), dictionary as Values | undefined);
  }

  private *takeDictionary(header: PageHeader): Reading<void> {
    const { column, store } = this;
    this.releaseDictionary();
    const bytes = decodedBytes(column, header);
    if (store.hasRoom(bytes, "dictionary") || !canSlice(column, header)) {
      const values = decodeDictionary(column, this.codec, header, yield* this.takeBody(header));
      [this.dictionary, this.dictionaryBytes] = [values, bytes];
      for (let i = 0; i < values.length && values[i] instanceof Uint8Array; i++) {
        this.largestCopy = Math.max(this.largestCopy, (values[i] as Uint8Array).length);
      }
    } else {
      const count = header.dictionary_page_header!.num_values;
      const spilled = new SpilledDictionary(column, yield* this.spill(header), count, store);
      [this.dictionary, this.dictionaryBytes] = [spilled, spilled.heldBytes];
    }
    store.hold(this.dictionaryBytes);
  }

  /** The libraries are quicker than decompressing in pieces, but hold the page several times over. */
  private *spill(header: PageHeader): Reading<Spilled> {
    const { codec, store } = this;
    const bytes = decompressionBytes(header);
    const isStreamed = !store.canDecompress(bytes) && (codec === "UNCOMPRESSED" || pageExpander(codec) !== undefined);
    if (!isStreamed) store.require(`a page compressed with ${codec}`, 0, bytes);
    return yield* spillPage(store, codec, header, isStreamed ? this.skipBody(header) : yield* this.takeBody(header));
  }

  private *takeBody({ crc, compressed_page_size: stored }: PageHeader): Reading<Buffer> {
    yield* this.fetch(stored);
    const body = this.bytes.subarray(0, stored);
    const rest = this.bytes.subarray(stored);
    // A view would keep the whole page alive, in every column of a wide table.
    this.bytes = stored > rest.length ? Buffer.from(rest) : rest;
    check(crc === undefined || crc >>> 0 === crc32(body), "a page does not match its checksum");
    return body;
  }

  private skipBody({ compressed_page_size: length }: PageHeader): ByteRange {
    const position = this.position - this.bytes.length;
    this.position = Math.max(this.position, position + length);
    this.bytes = this.bytes.subarray(length);
    return { position, length };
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
}
