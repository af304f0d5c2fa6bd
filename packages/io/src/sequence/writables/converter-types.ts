/**
 * The bytes of one Writable, for a converter. The methods are those of Java's `DataInput`, so a converter follows the
 * class's `readFields` line by line. It is valid only during the call.
 *
 * @example
 * ```ts
 * const readPoint = (input: WritableInput) => ({ x: input.readDouble(), y: input.readDouble() });
 * sc.sequenceFile("points", { converters: { "com.example.Point": readPoint } });
 * ```
 */
export interface WritableInput {
  readBoolean(): boolean;
  /** From -128 to 127. */
  readByte(): number;
  readShort(): number;
  readInt(): number;
  /** A number when it is a safe integer. */
  readLong(): number | bigint;
  readFloat(): number;
  readDouble(): number;
  /** As `WritableUtils.readVInt`. */
  readVInt(): number;
  /** As `WritableUtils.readVLong`. A number when it is a safe integer. */
  readVLong(): number | bigint;
  /** A copy of the next `count` bytes. */
  readBytes(count: number): Uint8Array;
  /** As `Text.readString`. */
  readText(): string;
  readUTF(): string;
  /** A Writable inside this one, of a class that rddjs or another converter knows. */
  readWritable(className: string): unknown;
}

/**
 * Where a custom Writable is written. Each method writes what its twin in `WritableInput` reads, and refuses a value
 * that does not fit.
 *
 * @example
 * ```ts
 * const write = (output: WritableOutput, [x, y]: [number, number]) => {
 *   output.writeDouble(x);
 *   output.writeDouble(y);
 * };
 * await sc.parallelize([["a", [3, 4]]]).saveAsSequenceFile("points", { valueClass: { name: "com.example.Point", write } });
 * ```
 */
export interface WritableOutput {
  writeBoolean(value: boolean): void;
  writeByte(value: number): void;
  writeShort(value: number): void;
  writeInt(value: number): void;
  writeLong(value: number | bigint): void;
  /** Rounds to 32 bits. */
  writeFloat(value: number): void;
  writeDouble(value: number): void;
  writeVInt(value: number): void;
  writeVLong(value: number | bigint): void;
  /** The bytes alone, with no length. */
  writeBytes(value: Uint8Array): void;
  writeText(value: string): void;
  writeUTF(value: string): void;
  /** A Writable inside this one. */
  writeWritable<T>(writableClass: WritableClass<T>, value: T): void;
}

/**
 * The Writable that a `T` is saved as: one of Hadoop's, or the full name of any Java class with a function that follows
 * its `write` method.
 *
 * @example
 * ```ts
 * const counts: WritableClass<number> = "LongWritable";
 * await sc.parallelize([["a", 1]]).saveAsSequenceFile("counts", { valueClass: counts });
 * ```
 */
export type WritableClass<T> =
  | "Text"
  | "ByteWritable"
  | "ShortWritable"
  | "IntWritable"
  | "LongWritable"
  | "VIntWritable"
  | "VLongWritable"
  | "FloatWritable"
  | "DoubleWritable"
  | "BooleanWritable"
  | "BytesWritable"
  | "NullWritable"
  | "MapWritable"
  | { name: string; write(output: WritableOutput, value: T): void };
