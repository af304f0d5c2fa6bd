import { preview } from "@rddjs/codec/internal";
import { invalidArgument, messageOf } from "../../errors";
import { BadData, quoted } from "./bad-data";
import { FIRST_MAP_CLASS, MAP_CLASSES, shortName } from "./class-names";
import type { WritableInput } from "./writable-input";
import { DataInput } from "./data-input";
import { withEntry, type Dictionary } from "./values";

export type Converters = Readonly<Record<string, (input: WritableInput) => unknown>>;
export type ReadWritable = (input: WritableReader) => unknown;

/** Each level takes several stack frames, some of them a converter's. */
export const MAX_WRITABLE_DEPTH = 200;

const readMap: ReadWritable = (input) => {
  const listed = new Map<number, string>();
  for (let count = input.readByte(); count > 0; count--) listed.set(input.readByte(), input.readUTF());
  const next = (): unknown => {
    const id = input.readByte();
    const className = MAP_CLASSES[id - FIRST_MAP_CLASS] ?? listed.get(id);
    if (className === undefined) throw new BadData(`a MapWritable uses the class number ${id} without listing it`);
    return input.readWritable(className);
  };
  const size = input.readInt();
  if (size < 0) throw new BadData(`a MapWritable claims ${size} entries`);
  let map: Dictionary = {};
  for (let i = 0; i < size; i++) map = withEntry(map, next(), next());
  return map;
};

const BUILT_IN = new Map<string, ReadWritable>([
  ["Text", (input) => input.readText()],
  ["ByteWritable", (input) => input.readByte()],
  ["ShortWritable", (input) => input.readShort()],
  ["IntWritable", (input) => input.readInt()],
  ["LongWritable", (input) => input.readLong()],
  ["VIntWritable", (input) => input.readVInt()],
  ["VLongWritable", (input) => input.readVLong()],
  ["FloatWritable", (input) => input.readFloat()],
  ["DoubleWritable", (input) => input.readDouble()],
  ["BooleanWritable", (input) => input.readBoolean()],
  ["BytesWritable", (input) => input.readBytes(input.readInt())],
  ["NullWritable", () => null],
  ["MapWritable", readMap],
  ["SortedMapWritable", readMap],
]);

export function checkConverters(operation: string, converters: unknown): void {
  if (converters === undefined) return;
  const isSync = (f: unknown): boolean => Object.prototype.toString.call(f) === "[object Function]";
  if (Object.prototype.toString.call(converters) === "[object Object]" && Object.values(converters!).every(isSync))
    return;
  throw invalidArgument(
    operation,
    `converters must be an object with a synchronous function for each class name, not ${preview(converters)}`,
  );
}

function unknownClass(className: string): BadData {
  const example = className.endsWith("ArrayWritable")
    ? '(input) => Array.from({ length: input.readInt() }, () => input.readWritable("Text"))'
    : "(input) => [input.readInt(), input.readText()]";
  return new BadData(
    `it holds the class ${quoted(className)}, which rddjs does not know`,
    `Give a converter that reads what its readFields does, such as converters: { ${quoted(className)}: ${example} }.`,
    "UNKNOWN_CLASS",
  );
}

function blaming(className: string, convert: ReadWritable): ReadWritable {
  return (input) => {
    try {
      const value = convert(input);
      if (input.depth === 0 && input.remaining > 0) throw new BadData(`${input.remaining} bytes were left unread`);
      return value;
    } catch (cause) {
      if (cause instanceof BadData && (cause.code === "UNKNOWN_CLASS" || cause.cause !== undefined)) throw cause;
      const problem = `the converter for ${quoted(className)} failed (${messageOf(cause)})`;
      const remedy = "Check that it reads what the class writes, and that the file is whole.";
      throw new BadData(problem, remedy, "INPUT_MALFORMED", { cause });
    }
  };
}

/** Turns serialized Writables into values. A converter comes before the built-in way to read its class. */
export class WritableReader extends DataInput implements WritableInput {
  depth = 0;
  private readonly readers = new Map(BUILT_IN);

  constructor(converters: Converters = {}) {
    super();
    for (const [name, convert] of Object.entries(converters)) this.readers.set(shortName(name), blaming(name, convert));
  }

  readerOf(className: string): ReadWritable {
    const read = this.readers.get(className) ?? this.readers.get(shortName(className));
    if (read === undefined) throw unknownClass(className);
    return read;
  }

  readWritable(className: string): unknown {
    if (this.depth >= MAX_WRITABLE_DEPTH) {
      throw new BadData(`Writables are nested more than ${MAX_WRITABLE_DEPTH} deep`, "Write them flatter.");
    }
    this.depth++;
    try {
      return this.readerOf(className)(this);
    } finally {
      this.depth--;
    }
  }

  /** A copy of the bytes of a Writable, which it moves past. Undefined if they are not all there. */
  take(offset: number, length: number): Uint8Array | undefined {
    if (length < 0 || length > this.buffer.length - offset) return undefined;
    return new Uint8Array(this.buffer.subarray(offset, (this.offset = offset + length)));
  }

  /** The one Writable that fills the `length` bytes at `offset`. */
  whole(read: ReadWritable, offset: number, length: number): unknown {
    if (length < 0 || length > this.buffer.length - offset) throw new BadData(`a Writable claims ${length} bytes`);
    this.offset = offset;
    this.end = offset + length;
    const value = read(this);
    if (this.offset !== this.end) throw new BadData(`a Writable of ${length} bytes ends ${this.remaining} bytes early`);
    return value;
  }
}
