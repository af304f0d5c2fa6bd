import {
  asBuffer,
  InputError,
  knownFormat,
  SIGNATURE_BYTES,
  type ByteRange,
  type Reading,
  type Split,
} from "@rddjs/io/internal";
import type { ColumnMetaData, RowGroup, SchemaTree } from "hyparquet";
import { check, failureIn } from "./failures";
import { reading } from "./libraries";

export interface Group {
  readonly rows: number;
  /** The split that holds this byte reads the group. */
  readonly middle: number;
  /** One for each leaf of the schema, in its order. */
  readonly chunks: readonly ColumnMetaData[];
}

export interface Footer {
  readonly schema: SchemaTree;
  readonly groups: readonly Group[];
}

const MAGIC = "PAR1";
/** The footer's length, and the magic. */
const TRAILER_BYTES = 8;
const MAX_FOOTER_BYTES = 256 * 2 ** 20;

/** The library's own decoder would drop a byte-order mark from the start of a bound. */
const METADATA_OPTIONS = {
  geoparquet: false,
  parsers: { stringFromBytes: (bytes: Uint8Array) => asBuffer(bytes).toString() },
};

const MAX_KEPT_BYTES = 2 ** 18;
/** The next task mostly reads the same file, and parsing a footer can take as long as reading a narrow split. */
let last: { position: number; bytes: Buffer; footer: Footer } | undefined;

export function rangeOf(chunk: ColumnMetaData): ByteRange {
  // Some writers put 0 for a dictionary that is not there, and some for data pages that are not.
  const offsets = [chunk.dictionary_page_offset, chunk.data_page_offset].map(Number).filter((offset) => offset > 0);
  return { position: Math.min(...offsets), length: Number(chunk.total_compressed_size) };
}

export function leavesOf(field: SchemaTree): SchemaTree[] {
  return field.element.type === undefined ? field.children.flatMap(leavesOf) : [field];
}

function checkedGroup(group: RowGroup, leaves: readonly SchemaTree[], dataEnd: number): Group {
  check(group.columns.length === leaves.length && leaves.length > 0, "a row group does not match the schema");
  const chunks = group.columns.map(({ meta_data: chunk, file_path }, index) => {
    check(chunk !== undefined && !file_path, "a column is encrypted, or in another file");
    const { path, element } = leaves[index];
    check(chunk.type === element.type && chunk.path_in_schema.join() === path.join(), "a column is not in the schema");
    const { position, length } = rangeOf(chunk);
    check(length > 0 && position + length <= dataEnd, "a column lies outside the file");
    return chunk;
  });
  const [first, last] = [rangeOf(chunks[0]), rangeOf(chunks[chunks.length - 1])];
  return {
    rows: Number(group.num_rows),
    middle: Math.floor((first.position + last.position + last.length) / 2),
    chunks,
  };
}

function notParquet(path: string, ending: string, head: Buffer): InputError {
  const other = knownFormat(head);
  const problem =
    ending === "PARE"
      ? "is encrypted, which is not supported. Write it again without encryption"
      : head.toString("latin1", 0, 4) === MAGIC
        ? "begins as Parquet but has no footer, so it was cut short or is still being written. Copy or write it again"
        : `is not a Parquet file${other ? `: it begins as ${other.name}` : ""}. Leave it out with a glob such as *.parquet`;
  return new InputError("INPUT_MALFORMED", `"${path}" ${problem}.`);
}

export function* readFooter({ path, fileBytes }: Split): Reading<Footer> {
  const trailerStart = Math.max(0, fileBytes - TRAILER_BYTES);
  const trailer = yield { position: trailerStart, length: fileBytes - trailerStart };
  const ending = trailer.toString("latin1", 4);
  if (ending !== MAGIC) {
    throw notParquet(path, ending, yield { position: 0, length: Math.min(SIGNATURE_BYTES, fileBytes) });
  }
  try {
    const position = trailerStart - trailer.readUInt32LE(0);
    check(position >= MAGIC.length && fileBytes - position <= MAX_FOOTER_BYTES, "its length is impossible");
    const bytes = yield { position, length: fileBytes - position };
    if (last?.position === position && last.bytes.equals(bytes)) return last.footer;
    const metadata = reading().parquetMetadata(bytes, METADATA_OPTIONS);
    const schema = reading().parquetSchema(metadata);
    const leaves = leavesOf(schema);
    const groups = metadata.row_groups
      .filter((group) => group.num_rows !== 0n)
      .map((group) => checkedGroup(group, leaves, position));
    const rows = groups.reduce((sum, group) => sum + group.rows, 0);
    // Early versions of parquet-rs left the total at 0.
    check(rows === Number(metadata.num_rows) || metadata.num_rows === 0n, "the row groups do not add up to its rows");
    const footer = { schema, groups };
    last = bytes.length <= MAX_KEPT_BYTES ? { position, bytes: Buffer.from(bytes), footer } : undefined;
    return footer;
  } catch (error) {
    throw failureIn(path, "its footer", error);
  }
}
