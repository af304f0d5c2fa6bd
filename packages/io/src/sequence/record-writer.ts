import type { WritableClass } from "@rddjs/rdd-core/internal";
import type { WritableCodec } from "../compression/codec";
import { loadCodec, type Compression } from "../compression/codecs";
import { codecClassOf } from "./codec-classes";
import { headerBytes, newSyncMark, type Header } from "./header";
import { checkSize, DataOutput } from "./writables/data-output";
import { nameOfClass, WritableWriter, writerOf, type WriteWritable } from "./writables/writers";

/** Hadoop's own figures. */
const SYNC_INTERVAL = 100 * 1024;
const BLOCK_BYTES = 1_000_000;
const CHUNK_BYTES = 256 * 1024;

export interface RecordCompressor {
  readonly by: "record" | "block";
  readonly codecClass: string;
  readonly codec: WritableCodec;
}

export async function compressorFor(
  name: Compression | undefined,
  by: RecordCompressor["by"],
): Promise<RecordCompressor | undefined> {
  return name && { by, codecClass: codecClassOf(name), codec: await loadCodec(name) };
}

/** Builds one SequenceFile, a chunk at a time. */
export class RecordWriter {
  private readonly header: Header;
  private readonly writeKey: WriteWritable;
  private readonly writeValue: WriteWritable;
  private readonly chunk = new WritableWriter();
  private bytesSinceSync = 0;
  private readonly keyLengths = new DataOutput();
  private readonly keys = new WritableWriter();
  private readonly valueLengths = new DataOutput();
  private readonly values = new WritableWriter();
  private recordsInBlock = 0;

  constructor(
    keyClass: WritableClass<unknown>,
    valueClass: WritableClass<unknown>,
    private readonly compressor: RecordCompressor | undefined,
  ) {
    const classes = { keyClass: nameOfClass(keyClass), valueClass: nameOfClass(valueClass) };
    this.header = { ...classes, compressed: compressor, syncMark: newSyncMark() };
    this.writeKey = writerOf(keyClass);
    this.writeValue = writerOf(valueClass);
    this.chunk.bytes(headerBytes(this.header));
  }

  get hasChunk(): boolean {
    return this.chunk.length >= CHUNK_BYTES;
  }

  add(key: unknown, value: unknown): void {
    if (this.compressor?.by === "block") this.addToBlock(key, value);
    else this.addRecord(key, value);
  }

  /** Valid until the next `add`. */
  takeChunk(): Buffer {
    const bytes = this.chunk.written();
    this.chunk.length = 0;
    return bytes;
  }

  lastChunk(): Buffer {
    if (this.recordsInBlock > 0) this.endBlock();
    return this.takeChunk();
  }

  private addRecord(key: unknown, value: unknown): void {
    const { chunk, compressor } = this;
    if (this.bytesSinceSync >= SYNC_INTERVAL) {
      chunk.bytes(this.header.syncMark);
      this.bytesSinceSync = 0;
    }
    const start = chunk.claim(8) + 8;
    this.writeKey(chunk, key);
    const valueStart = chunk.length;
    this.writeValue(chunk, value);
    chunk.checkRoom(start);
    if (compressor !== undefined) {
      const compressed = compressor.codec.compress(chunk.buffer.subarray(valueStart, chunk.length));
      chunk.length = valueStart;
      chunk.bytes(compressed);
      chunk.checkRoom(start);
    }
    chunk.view.setInt32(start - 8, chunk.length - start);
    chunk.view.setInt32(start - 4, valueStart - start);
    this.bytesSinceSync += chunk.length - start + 8;
  }

  private addToBlock(key: unknown, value: unknown): void {
    const { keys, values } = this;
    const keyStart = keys.length;
    const valueStart = values.length;
    this.writeKey(keys, key);
    this.writeValue(values, value);
    this.keyLengths.writeVLong(keys.length - keyStart);
    this.valueLengths.writeVLong(values.length - valueStart);
    // Counting records too ends a block of NullWritables.
    if (++this.recordsInBlock + keys.length + values.length >= BLOCK_BYTES) this.endBlock();
  }

  private endBlock(): void {
    const { chunk } = this;
    chunk.bytes(this.header.syncMark);
    chunk.writeVInt(this.recordsInBlock);
    for (const buffer of [this.keyLengths, this.keys, this.valueLengths, this.values]) {
      checkSize(buffer.length);
      const compressed = this.compressor!.codec.compress(buffer.written());
      checkSize(compressed.length);
      chunk.writeVInt(compressed.length);
      chunk.bytes(compressed);
      buffer.length = 0;
    }
    this.recordsInBlock = 0;
  }
}
