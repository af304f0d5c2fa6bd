import { ByteWriter } from "@rddjs/codec/internal";
import type { SchemaElement } from "hyparquet";
import { widthOf } from "./plain";

/** A place in a column. An entry is a value, or the mark of a null or of an empty list. */
export interface Position {
  readonly entries: number;
  readonly values: number;
  readonly bytes: number;
}

export const START: Position = { entries: 0, values: 0, bytes: 0 };

const PAGE_BYTES = 2 ** 20;
/** Readers decode a page whole, however well its entries pack. */
const PAGE_ENTRIES = 2 ** 17;
/** Small, as a save may start thousands of files of a few rows. */
const FIRST_CAPACITY = 64;

/** Memory is reused only if the last row group needed it, or columns that take turns at being large would add up. */
function emptied(bytes: ByteWriter): ByteWriter {
  if (bytes.buffer.length > 3 * bytes.length + FIRST_CAPACITY) return new ByteWriter(bytes.length + FIRST_CAPACITY);
  bytes.length = 0;
  return bytes;
}

/** One leaf column of the row group that is being filled, outside the heap. */
export class ColumnBuffer {
  readonly width: number;
  /** In the PLAIN encoding. */
  values = new ByteWriter(FIRST_CAPACITY);
  /** A byte for each entry up to the last that is not a value, so a column without nulls has none. */
  definitions: ByteWriter | undefined;
  /** A byte for each entry, in a list or a map. */
  repetitions: ByteWriter | undefined;
  entries = 0;
  nulls = 0;
  pageEnds: Position[] = [];

  constructor(
    readonly element: SchemaElement,
    readonly maxDefinition: number,
    readonly maxRepetition: number,
  ) {
    this.width = widthOf(element);
    if (maxRepetition > 0) this.repetitions = new ByteWriter(FIRST_CAPACITY);
  }

  addEntry(repetition: number): void {
    this.repetitions?.byte(repetition);
    this.entries++;
  }

  addNull(repetition: number, definition: number): void {
    this.allDefinitions().byte(definition);
    this.addEntry(repetition);
    this.nulls++;
  }

  /** `definitions`, with the values since the last null filled in. */
  allDefinitions(): ByteWriter {
    const levels = (this.definitions ??= new ByteWriter(this.entries + FIRST_CAPACITY));
    const start = levels.claim(this.entries - levels.length);
    for (let i = start; i < this.entries; i++) levels.buffer[i] = this.maxDefinition;
    return levels;
  }

  /** Call it between rows. */
  endPageIfFull(): void {
    const { entries, bytes } = this.pageEnds.at(-1) ?? START;
    if (this.values.length - bytes >= PAGE_BYTES || this.entries - entries >= PAGE_ENTRIES) this.endPage();
  }

  endPage(): void {
    const { entries, nulls, values, pageEnds } = this;
    if (entries !== pageEnds.at(-1)?.entries) pageEnds.push({ entries, values: entries - nulls, bytes: values.length });
  }

  clear(): void {
    this.values = emptied(this.values);
    this.definitions &&= emptied(this.definitions);
    this.repetitions &&= emptied(this.repetitions);
    this.entries = this.nulls = 0;
    this.pageEnds = [];
  }
}
