// Finds the messages of a file: from its footer, or in a stream by stepping from each to the next.
import { InputError, type Reading, type Split } from "@rddjs/io";
import { MESSAGE, readFooter, readMessageHeader, type Block } from "./flatbuffers";

export const MAGIC = "ARROW1";
const MAX_METADATA_BYTES = 64 * 2 ** 20;

export interface Layout {
  /** A whole message. */
  readonly schema: Buffer;
  /** In the order in which they apply. */
  readonly messages: readonly (Block & { readonly isDictionary: boolean })[];
}

export function check(holds: boolean, problem: string): asserts holds {
  if (!holds) throw new Error(problem);
}

function* bytesAt({ fileBytes }: Split, position: number, length: number): Reading<Buffer> {
  check(position >= 0 && length >= 0 && position + length <= fileBytes, "it ends too early, as if it was cut short");
  check(length <= MAX_METADATA_BYTES, "a length is impossible");
  return Buffer.from(yield { position, length });
}

function* fileLayout(file: Split): Reading<Layout> {
  const trailer = yield* bytesAt(file, file.fileBytes - 10, 10);
  check(trailer.toString("latin1", 4) === MAGIC, "it has no footer, so it was cut short or is still being written");
  const length = trailer.readInt32LE();
  const { schema, dictionaries, batches } = readFooter(yield* bytesAt(file, file.fileBytes - 10 - length, length));
  const messages = [...dictionaries, ...batches].map((block, i) => ({
    ...block,
    isDictionary: i < dictionaries.length,
  }));
  return { schema, messages };
}

/** As far as the message that holds byte `end`. */
function* streamLayout(file: Split, end: number): Reading<Layout> {
  let schema: Buffer | undefined;
  const messages: Layout["messages"][number][] = [];
  for (let position = 0; position < (schema ? Math.min(end, file.fileBytes) : 1);) {
    // Before version 0.15, no marker stood before the length.
    const prefix = (yield* bytesAt(file, position, 4)).readInt32LE() === -1 ? 8 : 4;
    const length = (yield* bytesAt(file, position + prefix - 4, 4)).readInt32LE();
    if (length === 0) {
      check(position + prefix === file.fileBytes, "more follows the end of the stream");
      break;
    }
    const metadata = yield* bytesAt(file, position, prefix + length);
    const { kind, bodyBytes } = readMessageHeader(metadata.subarray(prefix));
    check(
      bodyBytes >= 0 && (schema ? kind === MESSAGE.dictionary || kind === MESSAGE.batch : kind === MESSAGE.schema),
      "a message is out of place",
    );
    if (schema === undefined) schema = metadata;
    else
      messages.push({ position, metadataBytes: metadata.length, bodyBytes, isDictionary: kind === MESSAGE.dictionary });
    position += metadata.length + bodyBytes;
  }
  check(schema !== undefined, "it has no schema");
  return { schema, messages };
}

export function* readLayout(file: Split, end: number): Reading<Layout> {
  const head = yield* bytesAt(file, 0, Math.min(8, file.fileBytes));
  if (head.toString("latin1").startsWith(MAGIC)) return yield* fileLayout(file);
  if (head.length === 8 && (head.readInt32LE() === -1 || head.readUInt32LE() < file.fileBytes))
    return yield* streamLayout(file, end);
  const problem = head.toString("latin1").startsWith("FEA1")
    ? "Feather 1, which is older than Arrow's files"
    : "not an Arrow file or stream";
  throw new InputError(
    "INPUT_MALFORMED",
    `"${file.path}" is ${problem}. Convert it, or leave it out with a glob such as *.arrow.`,
  );
}
