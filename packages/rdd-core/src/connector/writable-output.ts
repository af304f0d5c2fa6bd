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
 * const valueClass = { name: "com.example.Point", write };
 * await sc.parallelize([["a", [3, 4]]]).saveAsSequenceFile("points", { valueClass });
 * ```
 */
export interface WritableOutput {
  /**
   * One byte.
   *
   * @param value - What to write.
   * @example
   * ```ts
   * const write = (output: WritableOutput, answer: string) => output.writeBoolean(answer === "yes");
   * ```
   */
  writeBoolean(value: boolean): void;

  /**
   * From -128 to 127.
   *
   * @param value - What to write.
   * @example
   * ```ts
   * const write = (output: WritableOutput, grade: string) => output.writeByte("ABC".indexOf(grade));
   * ```
   */
  writeByte(value: number): void;

  /**
   * A signed integer of 16 bits.
   *
   * @param value - What to write.
   * @example
   * ```ts
   * const write = (output: WritableOutput, date: Date) => output.writeShort(date.getUTCFullYear());
   * ```
   */
  writeShort(value: number): void;

  /**
   * A signed integer of 32 bits.
   *
   * @param value - What to write.
   * @example
   * ```ts
   * const write = (output: WritableOutput, price: number) => output.writeInt(Math.round(price * 100));
   * ```
   */
  writeInt(value: number): void;

  /**
   * A signed integer of 64 bits.
   *
   * @param value - What to write.
   * @example
   * ```ts
   * const write = (output: WritableOutput, date: Date) => output.writeLong(date.getTime());
   * ```
   */
  writeLong(value: number | bigint): void;

  /**
   * Rounds to a float of 32 bits.
   *
   * @param value - What to write.
   * @example
   * ```ts
   * const write = (output: WritableOutput, percent: number) => output.writeFloat(percent / 100);
   * ```
   */
  writeFloat(value: number): void;

  /**
   * A float of 64 bits.
   *
   * @param value - What to write.
   * @example
   * ```ts
   * const write = (output: WritableOutput, date: Date) => output.writeDouble(date.getTime() / 1000);
   * ```
   */
  writeDouble(value: number): void;

  /**
   * As `WritableUtils.writeVInt`.
   *
   * @param value - What to write.
   * @example
   * ```ts
   * const write = (output: WritableOutput, price: number) => output.writeVInt(Math.round(price * 100));
   * ```
   */
  writeVInt(value: number): void;

  /**
   * As `WritableUtils.writeVLong`.
   *
   * @param value - What to write.
   * @example
   * ```ts
   * const write = (output: WritableOutput, id: string) => output.writeVLong(BigInt(id));
   * ```
   */
  writeVLong(value: number | bigint): void;

  /**
   * The bytes alone, with no length.
   *
   * @param value - What to write.
   * @example
   * ```ts
   * const write = (output: WritableOutput, md5: string) => output.writeBytes(Buffer.from(md5, "hex"));
   * ```
   */
  writeBytes(value: Uint8Array): void;

  /**
   * As `Text.writeString`.
   *
   * @param value - What to write.
   * @example
   * ```ts
   * const write = (output: WritableOutput, date: Date) => output.writeText(date.toISOString());
   * ```
   */
  writeText(value: string): void;

  /**
   * A string of at most 65,535 bytes in Java's modified UTF-8.
   *
   * @param value - What to write.
   * @example
   * ```ts
   * const write = (output: WritableOutput, date: Date) => output.writeUTF(date.toISOString());
   * ```
   */
  writeUTF(value: string): void;

  /**
   * A Writable inside this one.
   *
   * @param writableClass - How to write it.
   * @param value - What to write.
   * @example
   * ```ts
   * const write = (output: WritableOutput, name: string) => output.writeWritable("MapWritable", { name });
   * ```
   */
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
  | {
      name: string;
      /**
       * Writes one value, as the Java class's `write` does.
       *
       * @param output - Takes its fields.
       * @param value - What to write.
       */
      write(output: WritableOutput, value: T): void;
    };
