import type { Reading, Vector } from "@rddjs/io/internal";
import type { ColumnMetaData } from "hyparquet";
import { ColumnChunk } from "./column-chunk";
import { check } from "./failures";
import type { PageStore } from "./page-store";
import { Entries, PageVector, placesFrom } from "./page-vector";
import { countOf, type Column, type Page } from "./pages";

const NO_PAGE: Page = { entries: 0, rows: 0, definitions: undefined, repetitions: undefined, values: [], bytes: 0 };
/** For the copies of a dictionary's binary values in one batch. */
const MAX_COPIED_BYTES = 2 ** 22;

/**
 * Steps through the entries of one leaf of the schema. It holds only the pages of the next few rows, so a row group
 * may be larger than memory.
 */
export class ColumnReader {
  private chunk: ColumnChunk | undefined;
  private store!: PageStore;
  private rowsDecoded = 0;
  private readonly queue: Page[] = [];
  private queuedBytes = 0;
  private page = NO_PAGE;
  private entry = 0;
  private valueIndex = 0;
  private dictionary: Entries | undefined;

  constructor(
    readonly path: readonly string[],
    private readonly column: Column,
  ) {}

  /** Moves to a row group. */
  open(metadata: ColumnMetaData, store: PageStore, readAheadBytes: number): void {
    this.chunk?.releaseDictionary();
    this.chunk = new ColumnChunk(this.column, metadata, store, readAheadBytes);
    [this.store, this.rowsDecoded, this.dictionary] = [store, 0, undefined];
  }

  /** Decodes the `wanted` rows after the first `done`, or fewer if they are large, and gives how many. */
  *decodeRows(done: number, wanted: number): Reading<number> {
    const { store } = this;
    const chunk = this.chunk!;
    // A list may go on in the next page.
    const ready = (): number =>
      this.rowsDecoded - done - (this.column.maxRepetition > 0 && chunk.entriesLeft > 0 ? 1 : 0);
    while (chunk.entriesLeft > 0 && ready() < wanted && (ready() < 1 || this.queuedBytes < store.sliceBytes)) {
      // A row's values are copied into lists, which grow by copying too.
      if (ready() < 1) store.require("a row", 0, 3 * this.queuedBytes);
      const page = yield* chunk.nextPage();
      this.queue.push(page);
      store.hold(page.bytes);
      this.queuedBytes += page.bytes;
      this.rowsDecoded += page.rows;
    }
    check(chunk.entriesLeft > 0 || ready() >= wanted, "it has too few rows");
    return Math.min(wanted, ready(), Math.ceil(MAX_COPIED_BYTES / chunk.largestCopy));
  }

  isExhausted(): boolean {
    return this.chunk!.entriesLeft === 0 && !this.hasEntry();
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
    const { values, indexes } = this.page;
    const value = values[indexes === undefined ? this.valueIndex++ : indexes[this.valueIndex++]];
    const { own } = this.column.conversion;
    return own === undefined ? value : own(value as never);
  }

  /** For a column that is not nested: how many of the next rows are in one page. */
  rowsInPage(): number {
    check(this.hasEntry(), "it has too few values");
    return this.page.entries - this.entry;
  }

  /** Takes that many rows, or fewer. */
  nextVector(rows: number): Vector {
    const { values, indexes, definitions } = this.page;
    const present = definitions?.subarray(this.entry, this.entry + rows);
    const from = this.valueIndex;
    this.entry += rows;
    this.valueIndex += present ? countOf(1, present) : rows;
    const { conversion } = this.column;
    if (indexes === undefined && present === undefined && ArrayBuffer.isView(values))
      return new Entries((values as unknown as Int32Array).subarray(from, this.valueIndex), conversion, false);
    if (indexes === undefined)
      return new PageVector(new Entries(values, conversion, false), placesFrom(from, this.valueIndex), present);
    if (this.dictionary?.values !== values) this.dictionary = new Entries(values, conversion, true);
    return new PageVector(this.dictionary, indexes.subarray(from, this.valueIndex), present);
  }

  private hasEntry(): boolean {
    if (this.entry < this.page.entries) return true;
    this.store.release(this.page.bytes);
    this.page = this.queue.shift() ?? NO_PAGE;
    this.queuedBytes -= this.page.bytes;
    this.entry = this.valueIndex = 0;
    return this.page !== NO_PAGE;
  }
}
