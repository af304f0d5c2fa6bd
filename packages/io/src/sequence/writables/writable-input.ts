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
  /**
   * One byte.
   *
   * @example
   * ```ts
   * const nameOrNull = (input: WritableInput) => (input.readBoolean() ? input.readText() : null);
   * ```
   */
  readBoolean(): boolean;

  /**
   * From -128 to 127.
   *
   * @example
   * ```ts
   * const unsignedByte = (input: WritableInput) => input.readByte() & 0xff;
   * ```
   */
  readByte(): number;

  /**
   * A signed integer of 16 bits.
   *
   * @example
   * ```ts
   * const port = (input: WritableInput) => input.readShort() & 0xffff;
   * ```
   */
  readShort(): number;

  /**
   * A signed integer of 32 bits.
   *
   * @example
   * ```ts
   * const cell = (input: WritableInput) => [input.readInt(), input.readInt()];
   * ```
   */
  readInt(): number;

  /**
   * A signed integer of 64 bits: a number when it is safe, else a bigint.
   *
   * @example
   * ```ts
   * const time = (input: WritableInput) => new Date(Number(input.readLong()));
   * ```
   */
  readLong(): number | bigint;

  /**
   * A float of 32 bits.
   *
   * @example
   * ```ts
   * const vector = (input: WritableInput) => Float32Array.from({ length: 3 }, () => input.readFloat());
   * ```
   */
  readFloat(): number;

  /**
   * A float of 64 bits.
   *
   * @example
   * ```ts
   * const point = (input: WritableInput) => [input.readDouble(), input.readDouble()];
   * ```
   */
  readDouble(): number;

  /**
   * As `WritableUtils.readVInt`.
   *
   * @example
   * ```ts
   * const rawText = (input: WritableInput) => input.readBytes(input.readVInt());
   * ```
   */
  readVInt(): number;

  /**
   * As `WritableUtils.readVLong`: a number when it is safe, else a bigint.
   *
   * @example
   * ```ts
   * const id = (input: WritableInput) => BigInt(input.readVLong());
   * ```
   */
  readVLong(): number | bigint;

  /**
   * A copy of the next `count` bytes.
   *
   * @param count - How many bytes to read.
   * @example
   * ```ts
   * const md5 = (input: WritableInput) => input.readBytes(16);
   * ```
   */
  readBytes(count: number): Uint8Array;

  /**
   * As `Text.readString`.
   *
   * @example
   * ```ts
   * const person = (input: WritableInput) => ({ name: input.readText() });
   * ```
   */
  readText(): string;

  /**
   * A string in Java's modified UTF-8.
   *
   * @example
   * ```ts
   * const person = (input: WritableInput) => ({ name: input.readUTF() });
   * ```
   */
  readUTF(): string;

  /**
   * A Writable inside this one, of a class that rddjs or another converter knows.
   *
   * @param className - The name of its Java class.
   * @example
   * ```ts
   * const tagged = (input: WritableInput) => [input.readText(), input.readWritable("MapWritable")];
   * ```
   */
  readWritable(className: string): unknown;
}
