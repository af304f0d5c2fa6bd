import { RDDError, type DataType, type FileOutputFormat, type StructType, type TableSaveOptions } from "@rddjs/io";
import { columnFromArray, Table, tableToIPC, Version } from "@uwdata/flechette";
import { CODECS, loadCodecs } from "./codecs";
import { encodeFooter, readMessageHeader, type Block } from "./flatbuffers";
import { MAGIC } from "./layout";
import { arrowField } from "./types";

type Row = Record<string, unknown>;
type Options = Pick<TableSaveOptions, "compression" | "singleFile"> & { readonly path: string };

/** A batch is held as objects until it is written, at several times this size. */
const BATCH_BYTES = 4 * 2 ** 20;
const END_OF_STREAM = Buffer.from(Int32Array.of(-1, 0).buffer);
const TICKS_PER_MS = { ms: 1n, us: 1000n, ns: 1_000_000n };

const isStream = ({ singleFile, path }: Options): boolean => singleFile === true && /\.arrows$/i.test(path);

/** A value as flechette's builders take it. `size` grows by about what it takes. */
function storable(type: DataType, value: unknown, size: { bytes: number }): unknown {
  size.bytes += 8;
  if (value === null) return null;
  switch (type.kind) {
    case "timestamp":
    case "time": {
      const time = (value as Date).getTime();
      return type.kind === "time" && type.unit === "ms" ? time : BigInt(time) * TICKS_PER_MS[type.unit];
    }
    case "string":
    case "bytes":
      size.bytes += (value as string).length;
      return "isUuid" in type && type.isUuid ? Buffer.from((value as string).replaceAll("-", ""), "hex") : value;
    case "list":
      return Array.from(value as Iterable<unknown>, (item) => storable(type.element, item, size));
    case "map":
      return Array.from(value as Map<unknown, unknown>, ([key, entry]) => [
        storable(type.key, key, size),
        storable(type.value, entry, size),
      ]);
    case "struct":
      return Object.fromEntries(
        type.fields.map(({ name, type }) => [name, storable(type, (value as Row)[name], size)]),
      );
    default:
      return value;
  }
}

/** The schema message, and the batch message of these columns if they have rows. */
function encodeMessages(
  { fields }: StructType,
  columns: readonly unknown[][],
  compression?: Options["compression"],
): [Buffer, Buffer] {
  const schema = { version: Version.V5, endianness: 0, fields: fields.map(arrowField), metadata: null } as const;
  const table = new Table(
    schema,
    columns.map((values, i) => columnFromArray(values, schema.fields[i].type)),
  );
  const encoded = tableToIPC(table, {
    format: "stream",
    codec: compression && CODECS[compression as keyof typeof CODECS],
  })!;
  const stream = Buffer.from(encoded.buffer, encoded.byteOffset, encoded.length - END_OF_STREAM.length);
  const schemaEnd = 8 + stream.readInt32LE(4);
  return [stream.subarray(0, schemaEnd), stream.subarray(schemaEnd)];
}

export const outputFormat: FileOutputFormat<Row, Options, Omit<Block, "position">> = {
  isTyped: true,
  concatenates: true,
  extension({ compression }) {
    if (compression === undefined || compression in CODECS) return ".arrow";
    throw new RDDError("INVALID_ARGUMENT", `saveAsArrowFile: Arrow has no ${compression}. Use "zstd" or "lz4".`);
  },
  async *encode(batches, task, options) {
    const rowType = task.rowType!;
    if (options.compression !== undefined) await loadCodecs();
    if (task.startsFile && !isStream(options)) yield Buffer.from(`${MAGIC}\0\0`);
    if (task.startsFile) yield encodeMessages(rowType, [])[0];
    let [columns, size] = [rowType.fields.map((): unknown[] => []), { bytes: 0 }];
    const takeBatch = (): Buffer => {
      const [, message] = encodeMessages(rowType, columns, options.compression);
      const { bodyBytes } = readMessageHeader(message.subarray(8));
      task.addToIndex({ metadataBytes: message.length - bodyBytes, bodyBytes });
      [columns, size] = [columns.map(() => []), { bytes: 0 }];
      return message;
    };
    for await (const rows of batches) {
      for (const row of rows) {
        rowType.fields.forEach(({ name, type }, i) => columns[i].push(storable(type, row[name], size)));
        if (size.bytes >= BATCH_BYTES) yield takeBatch();
      }
    }
    if (size.bytes > 0) yield takeBatch();
  },
  footer(index, rowType, options) {
    if (isStream(options)) return END_OF_STREAM;
    const blocks = index.map(({ position, entry }) => ({ position, ...entry }));
    const footer = encodeFooter(encodeMessages(rowType!, [])[0].subarray(8), blocks);
    return Buffer.concat([END_OF_STREAM, footer, Buffer.from(Int32Array.of(footer.length).buffer), Buffer.from(MAGIC)]);
  },
};
