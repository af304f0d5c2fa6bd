// A SequenceFile of version 6 is this header and then records or blocks, with a sync mark between some of them.
import type { Reading } from "../files/parser";
import type { FileWindow } from "./file-window";
import { BadData } from "./writables/bad-data";
import { DataInput } from "./writables/data-input";
import { DataOutput, MAX_RECORD_BYTES } from "./writables/data-output";

export interface Header {
  readonly keyClass: string;
  readonly valueClass: string;
  /** "record" compresses each value; "block" compresses the keys and the values of many records. */
  readonly compressed?: { readonly by: "record" | "block"; readonly codecClass: string };
  /** -1, where a record would have its length, and then 16 bytes that are random for each file. */
  readonly syncMark: Buffer;
}

const MAGIC = "SEQ";
const VERSION = 6;
export const SYNC_ESCAPE = -1;
export const SYNC_BYTES = 20;
const MAX_NAME_BYTES = 0xffff;

const ESCAPE_BYTES = Buffer.alloc(4, 0xff);

export function newSyncMark(): Buffer {
  const { randomBytes } = require("node:crypto") as typeof import("node:crypto");
  return Buffer.concat([ESCAPE_BYTES, randomBytes(SYNC_BYTES - 4)]);
}

export function checkLength(length: number, what: string): number {
  if (length < 0) throw new BadData(`${what} claims ${length} bytes`);
  if (length <= MAX_RECORD_BYTES) return length;
  throw new BadData(
    `${what} claims ${length} bytes, and the limit is ${MAX_RECORD_BYTES / 2 ** 20} MiB`,
    "If the file is not damaged, write it with smaller records or blocks.",
  );
}

export function* takeVInt(file: FileWindow): Reading<number> {
  yield* file.need(Math.min(9, file.fileBytes - file.position));
  const input = new DataInput(file.unread);
  const value = input.readVInt();
  file.offset += input.offset;
  return value;
}

function* takeName(file: FileWindow): Reading<string> {
  const length = yield* takeVInt(file);
  if (length < 0 || length > MAX_NAME_BYTES) throw new BadData(`the name of a class claims ${length} bytes`);
  return (yield* file.take(length)).toString();
}

export function* readHeader(file: FileWindow): Reading<Header> {
  const start = yield* file.take(Math.min(4, file.fileBytes));
  if (start.length < 4 || start.toString("latin1", 0, 3) !== MAGIC) {
    const isBarePickle = start[0] === 0x80 && start[1] <= 5;
    if (isBarePickle)
      throw new BadData("it is one pickle, as pickle.dump writes", "Save it with PySpark's saveAsPickleFile.");
    const remedy = "Check the path. If the whole file was compressed or encoded after it was written, undo that first.";
    throw new BadData(`it does not begin with "${MAGIC}", as every SequenceFile does`, remedy);
  }
  if (start[3] !== VERSION) {
    throw new BadData(`it is of version ${start[3]}, not ${VERSION}`, "If it is whole, write it again with Hadoop.");
  }
  const keyClass = yield* takeName(file);
  const valueClass = yield* takeName(file);
  const [isCompressed, inBlocks] = yield* file.take(2);
  if (isCompressed > 1 || inBlocks > isCompressed) throw new BadData("the header names no known kind of compression");
  const codecClass = isCompressed ? yield* takeName(file) : undefined;
  const metadataEntries = (yield* file.take(4)).readUInt32BE();
  if (2 * metadataEntries > file.fileBytes) throw new BadData(`the header claims ${metadataEntries} entries`);
  for (let i = 0; i < 2 * metadataEntries; i++) yield* file.take(checkLength(yield* takeVInt(file), "the metadata"));
  const syncMark = Buffer.concat([ESCAPE_BYTES, yield* file.take(SYNC_BYTES - 4)]);
  const compressed =
    codecClass === undefined ? undefined : ({ by: inBlocks ? "block" : "record", codecClass } as const);
  return { keyClass, valueClass, compressed, syncMark };
}

export function headerBytes({ keyClass, valueClass, compressed, syncMark }: Header): Buffer {
  const output = new DataOutput();
  output.bytes(Buffer.from(MAGIC));
  output.byte(VERSION);
  output.writeText(keyClass);
  output.writeText(valueClass);
  output.writeBoolean(compressed !== undefined);
  output.writeBoolean(compressed?.by === "block");
  if (compressed !== undefined) output.writeText(compressed.codecClass);
  output.writeInt(0); // No metadata.
  output.bytes(syncMark.subarray(4));
  return output.written();
}
