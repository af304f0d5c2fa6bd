import { kindOf, preview } from "@rddjs/codec/internal";
import type { WritableClass, WritableOutput } from "@rddjs/rdd-core/internal";
import { types } from "node:util";
import { invalidArgument } from "../../errors";
import { FIRST_MAP_CLASS, fullName, MAP_CLASSES } from "./class-names";
import { DataOutput, mustBe, Unfit } from "./data-output";
import { MAX_WRITABLE_DEPTH } from "./readers";

type BuiltInName = Extract<WritableClass<unknown>, string>;
export type WriteWritable = (output: WritableWriter, value: unknown) => void;

function isDictionary(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const { builtin, isInstance } = kindOf(value);
  return builtin === "map" || (builtin === "record" && !isInstance);
}

/**
 * The class for a value when the user names none. Every number is a double: a file states its classes before its rows,
 * and all the files of a save must agree, so a first row that happens to be whole cannot decide.
 */
export function classFor(value: unknown): BuiltInName {
  if (typeof value === "string") return "Text";
  if (typeof value === "number") return "DoubleWritable";
  if (typeof value === "bigint") return "LongWritable";
  if (typeof value === "boolean") return "BooleanWritable";
  if (value === null || value === undefined) return "NullWritable";
  if (types.isUint8Array(value)) return "BytesWritable";
  if (isDictionary(value)) return "MapWritable";
  throw new Unfit(
    `Hadoop has no Writable for ${preview(value)}`,
    "Map it to a string, number, bigint, boolean, Uint8Array, Map or plain object, " +
      "or give keyClass or valueClass as { name, write }.",
  );
}

/** Inside a map each entry has a class of its own, so whole numbers can stay integers. */
function entryClassFor(value: unknown): BuiltInName {
  return Number.isSafeInteger(value) && !Object.is(value, -0) ? "LongWritable" : classFor(value);
}

function writeMap(output: WritableWriter, map: unknown): void {
  if (!isDictionary(map)) throw mustBe("a Map or a plain object", map);
  const start = output.length;
  const items = (types.isMap(map) ? [...map] : Object.entries(map)).flat();
  const classes = items.map(entryClassFor);
  // Of the classes that values are given, it alone has no number of its own.
  const hasDoubles = classes.includes("DoubleWritable");
  output.byte(hasDoubles ? 1 : 0);
  if (hasDoubles) {
    output.byte(1);
    output.writeUTF(fullName("DoubleWritable"));
  }
  output.writeInt(items.length / 2);
  const keys = types.isMap(map) ? new Set<string>() : undefined;
  for (let i = 0; i < items.length; i++) {
    const at = output.length;
    output.byte(classes[i] === "DoubleWritable" ? 1 : FIRST_MAP_CLASS + MAP_CLASSES.indexOf(classes[i]));
    output.writeWritable(classes[i], items[i]);
    output.checkRoom(start);
    if (i % 2 === 1 || keys === undefined) continue;
    const key = output.buffer.toString("latin1", at, output.length);
    if (keys.has(key)) {
      throw new Unfit(`a Map has two keys that Hadoop takes as one, ${preview(items[i])}`, "Keep one of them.");
    }
    keys.add(key);
  }
}

const BUILT_IN: Record<BuiltInName, WriteWritable> = {
  Text: (output, value) => output.writeText(value as string),
  ByteWritable: (output, value) => output.writeByte(value as number),
  ShortWritable: (output, value) => output.writeShort(value as number),
  IntWritable: (output, value) => output.writeInt(value as number),
  LongWritable: (output, value) => output.writeLong(value as number),
  VIntWritable: (output, value) => output.writeVInt(value as number),
  VLongWritable: (output, value) => output.writeVLong(value as number),
  FloatWritable: (output, value) => output.writeFloat(value as number),
  DoubleWritable: (output, value) => output.writeDouble(value as number),
  BooleanWritable: (output, value) => output.writeBoolean(value as boolean),
  BytesWritable(output, value) {
    if (!types.isUint8Array(value)) throw mustBe("a Uint8Array", value);
    output.writeInt(value.length);
    output.bytes(value);
  },
  NullWritable(_, value) {
    if (value !== null && value !== undefined) throw mustBe("null", value);
  },
  MapWritable: writeMap,
};

export function checkWritableClass(operation: string, option: string, given: unknown): void {
  if (typeof given === "string" && Object.hasOwn(BUILT_IN, given)) return;
  const { name, write } = Object(given) as { name?: unknown; write?: unknown };
  if (typeof name === "string" && name !== "" && typeof write === "function" && !types.isAsyncFunction(write)) return;
  throw invalidArgument(
    operation,
    `${option} must be one of ${Object.keys(BUILT_IN).join(", ")}, ` +
      `or { name, write } with a synchronous function, not ${preview(given)}`,
  );
}

export function nameOfClass(writableClass: WritableClass<unknown>): string {
  return typeof writableClass === "string" ? fullName(writableClass) : writableClass.name;
}

export function writerOf(writableClass: WritableClass<unknown>): WriteWritable {
  if (typeof writableClass !== "string") return (output, value) => writableClass.write(output, value);
  if (!Object.hasOwn(BUILT_IN, writableClass)) checkWritableClass("writeWritable", "the class", writableClass);
  return BUILT_IN[writableClass];
}

/** Turns values into serialized Writables. */
export class WritableWriter extends DataOutput implements WritableOutput {
  private depth = 0;

  writeWritable<T>(writableClass: WritableClass<T>, value: T): void {
    if (this.depth >= MAX_WRITABLE_DEPTH) {
      throw new Unfit(`it contains itself, or is nested more than ${MAX_WRITABLE_DEPTH} deep`, "Make it flatter.");
    }
    this.depth++;
    try {
      writerOf(writableClass)(this, value);
    } finally {
      this.depth--;
    }
  }
}
