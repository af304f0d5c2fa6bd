import { RDDError, type DataType, type FileOutputFormat, type TableSaveOptions } from "@rddjs/io";
import { createHash } from "node:crypto";
import { compressorFor, WRITTEN } from "./codecs";
import { encodeBlock, encodeHeader } from "./container";
import { recordSchema, wireType } from "./wire-types";

type Row = Record<string, unknown>;

interface Encoding {
  /** As the header has it, and as avsc is given it. */
  readonly schema: unknown;
  readonly wire: unknown;
  readonly toWire: (value: never) => unknown;
}

const BLOCK_BYTES = 2 ** 17;
const UNITS = { ms: ["millis", 1n], us: ["micros", 1000n], ns: ["nanos", 1_000_000n] } as const;

function refuse(field: string, problem: string): never {
  throw new RDDError("INVALID_ROW", `saveAsAvroFile: the field ${JSON.stringify(field)} ${problem}.`);
}

function plain(type: string, toWire: Encoding["toWire"] = (value) => value, annotation?: object): Encoding {
  return { schema: annotation ? { type, ...annotation } : type, wire: type, toWire };
}

/** Big-endian two's complement. */
function bytesOfUnits(units: bigint): Buffer {
  const length = Math.ceil(((units < 0n ? ~units : units).toString(2).length + 1) / 8);
  return Buffer.from(
    BigInt.asUintN(8 * length, units)
      .toString(16)
      .padStart(2 * length, "0"),
    "hex",
  );
}

function scalarEncoding(type: DataType, field: string): Encoding {
  switch (type.kind) {
    case "boolean":
      return plain("boolean");
    case "bytes":
      return plain("bytes", (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    case "float":
      return plain(type.bits === 32 ? "float" : "double");
    case "integer":
      if (type.bits < 32 || (type.bits === 32 && !type.isUnsigned)) return plain("int");
      return plain("long", (value: bigint) =>
        value < 2n ** 63n ? value : refuse(field, `holds ${value}, which is past Avro's long. Save it as a decimal`),
      );
    case "decimal":
      return plain("bytes", bytesOfUnits, { logicalType: "decimal", precision: type.precision, scale: type.scale });
    case "date":
      return plain("int", (date: Date) => date.getTime() / 86_400_000, { logicalType: "date" });
    case "time":
      if (type.unit === "ms") return plain("int", Number, { logicalType: "time-millis" });
      return plain("long", (date: Date) => 1000 * date.getTime(), { logicalType: "time-micros" });
    case "timestamp": {
      const [unit, ticks] = UNITS[type.unit];
      return plain("long", (date: Date) => BigInt(date.getTime()) * ticks, {
        logicalType: `${type.isLocal ? "local-" : ""}timestamp-${unit}`,
      });
    }
    default:
      return plain("string", undefined, "isUuid" in type && type.isUuid ? { logicalType: "uuid" } : undefined);
  }
}

function presentEncoding(type: DataType, field: string, newName: () => string): Encoding {
  if (type.kind === "struct") {
    const name = newName();
    const parts = type.fields.map((part, i) => ({
      ...part,
      key: `f${i}`,
      ...encodingOf(part.type, part.name, newName),
    }));
    const odd = parts.find((part) => !/^[A-Za-z_]\w*$/.test(part.name));
    if (odd !== undefined)
      refuse(odd.name, 'has a name that Avro does not allow. Rename it to ASCII letters, digits and "_"');
    const fields = parts.map((part) => ({
      name: part.name,
      type: part.schema,
      ...(part.type.nullable && { default: null }),
    }));
    const toWire = (struct: Row): Row => {
      const numbered: Row = {};
      for (const part of parts) numbered[part.key] = part.toWire(struct[part.name] as never);
      return numbered;
    };
    return {
      schema: { type: "record", name, fields },
      wire: recordSchema(
        name,
        parts.map(({ wire }) => wire),
      ),
      toWire,
    };
  }
  if (type.kind !== "list" && type.kind !== "map") return scalarEncoding(type, field);
  const entry = type.kind === "map" && [
    { name: "key", type: { ...type.key, nullable: false } },
    { name: "value", type: type.value },
  ];
  const item = encodingOf(
    type.kind === "list" ? type.element : { kind: "struct", fields: entry || [], nullable: false },
    field,
    newName,
  );
  // Avro's maps have only strings as keys. Any other is saved as a list of entries, which has the same binary form.
  const isMap = type.kind === "map" && type.key.kind === "string";
  const values = isMap && (item.schema as { fields: { type: unknown }[] }).fields[1].type;
  return {
    schema: isMap ? { type: "map", values } : { type: "array", items: item.schema },
    wire: { type: "array", items: item.wire },
    toWire: (items: Iterable<unknown[]>) =>
      Array.from(items, (each) => item.toWire((entry ? { key: each[0], value: each[1] } : each) as never)),
  };
}

function encodingOf(type: DataType, field: string, newName: () => string): Encoding {
  const present = presentEncoding(type, field, newName);
  if (!type.nullable) return present;
  const { schema, wire, toWire } = present;
  return { schema: ["null", schema], wire: ["null", wire], toWire: (value) => (value === null ? null : toWire(value)) };
}

export const outputFormat: FileOutputFormat<Row, Pick<TableSaveOptions, "compression">> = {
  isTyped: true,
  concatenates: true,
  extension({ compression = "snappy" }) {
    if (WRITTEN[compression] !== undefined) return ".avro";
    throw new RDDError(
      "INVALID_ARGUMENT",
      `saveAsAvroFile: Avro has no ${compression}. Use "snappy", "deflate" or "zstd".`,
    );
  },
  async *encode(batches, { rowType, startsFile }, { compression = "snappy" }) {
    let count = 0;
    const { schema, wire, toWire } = encodingOf(rowType!, "", () => (count++ === 0 ? "Row" : `Record${count - 1}`));
    const [type, codec] = [wireType(wire, false), WRITTEN[compression]!];
    const compress = await compressorFor(codec);
    // The sections of a single file must share a marker, and the same rows should give the same bytes.
    const sync = createHash("sha256").update(JSON.stringify(schema)).digest().subarray(0, 16);
    if (startsFile) yield encodeHeader({ schema, codec, sync });
    let [buffer, length, rows] = [Buffer.allocUnsafe(2 * BLOCK_BYTES), 0, 0];
    const takeBlock = (): Buffer => {
      const block = encodeBlock({ rows, bytes: compress(buffer.subarray(0, length)) }, sync);
      [length, rows] = [0, 0];
      return block;
    };
    for await (const batch of batches) {
      for (const row of batch) {
        const value = toWire(row as never);
        let end = type.encode(value, buffer, length);
        if (end < 0) end = type.encode(value, (buffer = Buffer.concat([buffer], buffer.length - end)), length);
        [length, rows] = [end, rows + 1];
        if (length >= BLOCK_BYTES) yield takeBlock();
      }
    }
    if (rows > 0) yield takeBlock();
  },
};
