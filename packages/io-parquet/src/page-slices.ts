// Decodes a spilled page a slice at a time. To the rest of the reader, each slice is a small page.
import type { PageHeader } from "hyparquet";
import { check } from "./failures";
import { cursorOver } from "./libraries";
import type { PageStore, Spilled } from "./page-store";
import {
  countOf,
  decodeValues,
  dictionaryIndexes,
  isDictionaryEncoding,
  lookUp,
  readLevels,
  valueBytes,
} from "./pages";
import { LENGTH_BYTES, plainWidth, type Column, type Page, type Slice } from "./pages";
import { SpilledDictionary } from "./spilled-dictionary";
import type { Values } from "./values";

const INDEX_BYTES = 4;

/** The next of a page's values, of which `left` remain. */
type NextValues = (left: number) => Slice;

/** Whether a page, or a dictionary, can be decoded in slices. */
export function canSlice({ element }: Column, { data_page_header: v1, data_page_header_v2: v2 }: PageHeader): boolean {
  const encoding = (v2 ?? v1)?.encoding ?? "PLAIN";
  return element.type !== "BOOLEAN" && (encoding === "PLAIN" || isDictionaryEncoding(encoding));
}

function plainValues(column: Column, page: Spilled, start: number, store: PageStore): NextValues {
  const width = plainWidth(column.element);
  return (left) => {
    const firstBytes = width ?? LENGTH_BYTES + page.read(start, LENGTH_BYTES).readUInt32LE();
    check(start + firstBytes <= page.length, "values run past their page");
    store.require("a value", firstBytes);
    const window = page.read(start, Math.max(firstBytes, Math.min(store.sliceBytes, page.length - start)));
    let [count, bytes] = [1, firstBytes];
    while (count < left && bytes + (width ?? LENGTH_BYTES) <= window.length) {
      const end = bytes + (width ?? LENGTH_BYTES + window.readUInt32LE(bytes));
      if (end > window.length || (count + 1) * valueBytes(column) > 2 * store.sliceBytes) break;
      bytes = end;
      count++;
    }
    start += bytes;
    return { values: decodeValues(column, "PLAIN", window.subarray(0, bytes), count), bytes };
  };
}

function indexedValues(
  column: Column,
  indexes: Spilled,
  dictionary: Values | SpilledDictionary | undefined,
  store: PageStore,
): NextValues {
  return (left) => {
    const count = Math.min(left, Math.ceil(store.sliceBytes / valueBytes(column)));
    const bytes = indexes.read(indexes.length - INDEX_BYTES * left, INDEX_BYTES * count);
    const next = new Int32Array(bytes.buffer, bytes.byteOffset, count);
    return dictionary instanceof SpilledDictionary
      ? dictionary.lookUp(next)
      : { values: lookUp(dictionary, next), bytes: 0 };
  };
}

/** Where a page's values begin. */
function endOfLevels(
  { maxRepetition, maxDefinition }: Column,
  { data_page_header_v2: v2 }: PageHeader,
  page: Spilled,
): number {
  if (v2) return v2.repetition_levels_byte_length + v2.definition_levels_byte_length;
  let end = 0;
  for (const max of [maxRepetition, maxDefinition])
    if (max > 0) end += LENGTH_BYTES + page.read(end, LENGTH_BYTES).readUInt32LE();
  return end;
}

/** Releases `page` after its last slice. */
export function* slicesOf(
  column: Column,
  header: PageHeader,
  page: Spilled,
  dictionary: Values | SpilledDictionary | undefined,
  store: PageStore,
): Generator<Page, void> {
  const { num_values: entries, encoding } = (header.data_page_header_v2 ?? header.data_page_header)!;
  const start = endOfLevels(column, header, page);
  const { repetitions, definitions, count } = readLevels(column, header, cursorOver(page.read(0, start)));
  const levelBytes = (repetitions?.length ?? 0) + (definitions?.length ?? 0);
  store.hold(levelBytes);
  let next = plainValues(column, page, start, store);
  if (encoding !== "PLAIN" && count > 0) {
    store.require("a page", page.length + INDEX_BYTES * count);
    const indexes = dictionaryIndexes(cursorOver(page.read(start, page.length - start)), count);
    const spilled = store.spill(indexes.byteLength);
    spilled.appendBytes(new Uint8Array(indexes.buffer));
    page.release();
    next = indexedValues(column, (page = spilled), dictionary, store);
  }
  for (let first = 0, left = count; first < entries;) {
    const { values, bytes } = left > 0 ? next(left) : { values: [], bytes: 0 };
    left -= values.length;
    let end = left === 0 ? entries : first + values.length;
    if (left > 0 && definitions !== undefined) {
      end = first;
      for (let seen = 0; seen < values.length;) if (definitions[end++] === column.maxDefinition) seen++;
    }
    if (end === entries) {
      page.release();
      store.release(levelBytes);
    }
    const ownRepetitions = repetitions?.subarray(first, end);
    yield {
      entries: end - first,
      rows: ownRepetitions ? countOf(0, ownRepetitions) : end - first,
      definitions: definitions?.subarray(first, end),
      repetitions: ownRepetitions,
      values,
      bytes: bytes + values.length * valueBytes(column),
    };
    first = end;
  }
}
