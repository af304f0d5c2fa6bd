// A record is its length, its key's length, its key and its value. A block is a sync mark, a count of records and four
// compressed buffers: the keys' lengths, the keys, the values' lengths and the values.
import { BadArchive, type Codec } from "../compression/codec";
import type { Parser, Reading } from "../files/parser";
import type { Split } from "../files/splits";
import type { FileWindow } from "./file-window";
import { checkLength, SYNC_BYTES, SYNC_ESCAPE, takeVInt, type Header } from "./header";
import { BadData } from "./writables/bad-data";
import { DataInput } from "./writables/data-input";
import { MAX_RECORD_BYTES } from "./writables/data-output";
import { WritableReader, type Converters, type ReadWritable } from "./writables/readers";

const BATCH_ROWS = 2048;
const BATCH_BYTES = 2 ** 20;
const LENGTHS_BYTES = 8;

/** How a format that is stored in SequenceFiles makes rows of their records. */
export interface RecordDecoding<Row> {
  /** For messages. */
  readonly format: string;
  readonly converters?: Converters;
  /** Stands for a record whose key or value cannot be read. Without it, that is an error. */
  badRow?(record: [key: Uint8Array, value: Uint8Array], error: BadData): Row;
  checkHeader?(header: Header): void;
  row(key: unknown, value: unknown, position: number): Row;
}

/** Reads one split. The loops that make rows are plain methods, which V8 optimizes better than generators. */
export class RecordParser<Row> {
  /** Where the current record or block begins. */
  position: number;
  private readonly keys: WritableReader;
  private readonly values: WritableReader;
  private readonly readKey: ReadWritable;
  private readonly readValue: ReadWritable;
  private readonly keyLengths = new DataInput();
  private readonly valueLengths = new DataInput();

  constructor(
    private readonly file: FileWindow,
    private readonly header: Header,
    private readonly codec: Codec | undefined,
    private readonly decoding: RecordDecoding<Row>,
  ) {
    this.position = file.position;
    this.keys = new WritableReader(decoding.converters);
    this.values = new WritableReader(decoding.converters);
    this.readKey = this.keys.readerOf(header.keyClass);
    this.readValue = this.values.readerOf(header.valueClass);
  }

  /** As in Hadoop, a split has what follows each sync mark that starts in it. The end of the header counts as one. */
  *parse({ start, bytes, fileBytes }: Split): Parser<Row> {
    const { file } = this;
    const end = start + bytes;
    if (end <= file.position) return;
    if (start > file.position) {
      file.seek(start);
      if (!(yield* file.find(this.header.syncMark, end))) return;
    }
    const inBlocks = this.header.compressed?.by === "block";
    while ((this.position = file.position) < fileBytes) {
      yield* file.need(4);
      const length = file.buffer.readInt32BE(file.offset);
      if (length === SYNC_ESCAPE || inBlocks) {
        // Checked even when it is the next split's, which would pass over a damaged one.
        if (!this.header.syncMark.equals(yield* file.take(SYNC_BYTES))) throw new BadData("a sync mark is wrong");
        if (this.position >= end) return;
        if (inBlocks) yield* this.block();
      } else {
        yield* file.need(LENGTHS_BYTES + checkLength(length, "a record"));
        yield this.bufferedRecords();
      }
    }
  }

  /** The whole records in the window, up to a sync mark or a batch's limit. */
  private bufferedRecords(): Row[] {
    const { file, keys, values, codec } = this;
    const { buffer, end } = file;
    keys.reset(buffer);
    if (codec === undefined) values.reset(buffer);
    const { view } = keys;
    const base = file.position - file.offset;
    const rows: Row[] = [];
    let at = file.offset;
    for (let bytes = 0; rows.length < BATCH_ROWS && bytes < BATCH_BYTES && at + LENGTHS_BYTES <= end;) {
      const length = view.getInt32(at);
      const keyStart = at + LENGTHS_BYTES;
      if (length < 0 || length > end - keyStart) break;
      this.position = base + at;
      const keyLength = view.getInt32(at + 4);
      if (keyLength < 0 || keyLength > length) throw new BadData(`a key claims ${keyLength} of ${length} bytes`);
      at = keyStart + length;
      let valueStart = keyStart + keyLength;
      let valueLength = length - keyLength;
      if (codec !== undefined) {
        values.reset(this.decompress(buffer.subarray(valueStart, at)));
        valueStart = 0;
        valueLength = values.end;
      }
      rows.push(this.rowAt(keyStart, keyLength, valueStart, valueLength));
      bytes += keyLength + valueLength;
    }
    file.offset = at;
    return rows;
  }

  private *block(): Parser<Row> {
    const inputs = [this.keyLengths, this.keys, this.valueLengths, this.values];
    const count = yield* takeVInt(this.file);
    for (const input of inputs) input.reset(yield* this.nextBuffer());
    for (let left = count; left > 0;) {
      const rows = this.blockRecords(Math.min(left, BATCH_ROWS));
      left -= rows.length;
      yield rows;
    }
    if (count < 0 || inputs.some(({ offset, buffer }) => offset !== buffer.length)) {
      throw new BadData(`a block holds more than the ${count} records that it claims`);
    }
  }

  private *nextBuffer(): Reading<Buffer> {
    const length = checkLength(yield* takeVInt(this.file), "a block");
    return this.decompress(yield* this.file.take(length));
  }

  private blockRecords(count: number): Row[] {
    const { keys, values, keyLengths, valueLengths } = this;
    const rows: Row[] = [];
    for (const limit = keys.offset + values.offset + BATCH_BYTES; rows.length < count;) {
      rows.push(this.rowAt(keys.offset, keyLengths.readVInt(), values.offset, valueLengths.readVInt()));
      if (keys.offset + values.offset >= limit) break;
    }
    return rows;
  }

  private rowAt(keyStart: number, keyLength: number, valueStart: number, valueLength: number): Row {
    const { keys, values, decoding } = this;
    try {
      const key = keys.whole(this.readKey, keyStart, keyLength);
      return decoding.row(key, values.whole(this.readValue, valueStart, valueLength), this.position);
    } catch (error) {
      const [key, value] = [keys.take(keyStart, keyLength), values.take(valueStart, valueLength)];
      if (!(error instanceof BadData) || error.code !== "INPUT_MALFORMED" || !key || !value) throw error;
      if (decoding.badRow === undefined) throw error;
      return decoding.badRow([key, value], error);
    }
  }

  private decompress(bytes: Buffer): Buffer {
    try {
      return this.codec!.decompress(bytes, MAX_RECORD_BYTES);
    } catch (error) {
      throw error instanceof BadArchive ? new BadData(`its data does not decompress, as ${error.message}`) : error;
    }
  }
}
