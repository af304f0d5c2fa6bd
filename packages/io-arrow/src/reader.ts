// A split has the record batches whose middle lies in it, and also reads the dictionaries that those need.
import { cutIntoSplits, InputError, inspectFile, memoryLimitOf, parseFile } from "@rddjs/io";
import type { FileInputFormat, Parser, Reading, ReadTask, Split, StructType } from "@rddjs/io";
import { tableFromIPC } from "@uwdata/flechette";
import { loadCodecs, room, TooLarge } from "./codecs";
import { checkVectors, readMessageHeader, type Block } from "./flatbuffers";
import { check, readLayout } from "./layout";
import { fieldOf } from "./types";
import { EXACT, rowGetter } from "./values";

type Row = Record<string, unknown>;

const READ_BYTES = 2 ** 20;
const MAX_BATCH_ROWS = 2048;

const sizeOf = ({ metadataBytes, bodyBytes }: Block): number => metadataBytes + bodyBytes;

function failureIn(path: string, cause: unknown, limit = 0): Error {
  if (cause instanceof InputError) return cause;
  const problem =
    cause instanceof TooLarge
      ? `has a record batch of more than ${Math.floor(limit / 2 ** 20)} MiB. Raise executorMemory, or write smaller batches`
      : `cannot be read as Arrow (${(cause as Error).message}). Restore the file, or write it again`;
  return new InputError("INPUT_MALFORMED", `"${path}" ${problem}.`, { cause });
}

function* readMessage({ fileBytes }: Split, block: Block, limit: number): Reading<Uint8Array> {
  const { position, metadataBytes, bodyBytes } = block;
  check(
    position >= 0 && metadataBytes > 0 && bodyBytes >= 0 && position + sizeOf(block) <= fileBytes,
    "it ends too early, as if it was cut short",
  );
  if (sizeOf(block) > limit) throw new TooLarge();
  const bytes = new Uint8Array(sizeOf(block));
  for (let at = 0; at < bytes.length; at += READ_BYTES) {
    bytes.set(yield { position: position + at, length: Math.min(READ_BYTES, bytes.length - at) }, at);
  }
  return bytes;
}

function decode(messages: Uint8Array[], options?: typeof EXACT): ReturnType<typeof tableFromIPC> {
  for (const message of messages) {
    const bytes = Buffer.from(message.buffer, message.byteOffset, message.length);
    // Before version 0.15, no marker stood before the length.
    const prefix = bytes.readInt32LE() === -1 ? 8 : 4;
    const metadata = bytes.subarray(prefix, prefix + bytes.readInt32LE(prefix - 4));
    // flechette would read on, and take any bytes after the body for another message.
    check(
      prefix + metadata.length + readMessageHeader(metadata).bodyBytes >= bytes.length - 8,
      "a message is shorter than its block",
    );
    checkVectors(metadata);
  }
  return tableFromIPC(messages, options);
}

function* rowsOf(
  messages: Uint8Array[],
  batches: number,
  limit: number,
  fields: readonly string[] | undefined,
): Generator<Row[], void> {
  room.bytes = limit - messages.reduce((sum, { length }) => sum + length, 0);
  const { schema, children } = decode(messages, EXACT);
  check(schema.endianness !== 1, "it is big-endian");
  const bytes = limit - room.bytes;
  const step = Math.max(1, Math.min(MAX_BATCH_ROWS, Math.floor((READ_BYTES * (children[0]?.length ?? 0)) / bytes)));
  check(
    children.every(({ data }) => data.length === batches),
    "a record batch is missing",
  );
  for (let batch = 0; batch < batches && children.length > 0; batch++) {
    const columns = children.map(({ data }) => data[batch]);
    const { length } = columns[0];
    check(length < 2 ** 31 && columns.every((column) => column.length === length), "its columns differ in length");
    // Where no field is wanted, nothing else would show that the length is damaged.
    if (fields?.length === 0 && length > 0) rowGetter(schema.fields.slice(0, 1), columns)(length - 1);
    const rowAt = rowGetter(schema.fields, columns, fields);
    for (let start = 0; start < length; start += step) {
      yield Array.from({ length: Math.min(step, length - start) }, (_, i) => rowAt(start + i));
    }
  }
}

function* parseBatches(split: Split, task: ReadTask, fields: readonly string[] | undefined): Parser<Row> {
  const [limit, end] = [memoryLimitOf(task), split.start + split.bytes];
  try {
    const { schema, messages } = yield* readLayout(split, end);
    const middleOf = (block: Block): number =>
      Math.max(0, Math.min(block.position + sizeOf(block) / 2, split.fileBytes - 1));
    const own = new Set(
      messages.filter((block) => !block.isDictionary && middleOf(block) >= split.start && middleOf(block) < end),
    );
    const head: Uint8Array[] = [schema];
    let [headBytes, pending, pendingBytes] = [0, [] as Uint8Array[], 0];
    function* flush(): Generator<Row[], void> {
      if (pending.length > 0) yield* rowsOf([...head, ...pending], pending.length, limit, fields);
      [pending, pendingBytes] = [[], 0];
    }
    for (const block of messages) {
      if (own.size === 0) break;
      if (block.isDictionary) {
        yield* flush();
        head.push(yield* readMessage(split, block, limit - headBytes));
        headBytes += sizeOf(block);
      } else if (own.delete(block)) {
        pending.push(yield* readMessage(split, block, limit - headBytes - pendingBytes));
        task.addInputBytes(sizeOf(block));
        // The dictionaries are decoded again each time, so batches are gathered until they outweigh them.
        if ((pendingBytes += sizeOf(block)) >= headBytes) yield* flush();
      }
    }
    yield* flush();
  } catch (error) {
    throw failureIn(split.path, error, limit);
  }
}

function* readType(file: Split): Reading<StructType | undefined> {
  try {
    const { fields } = decode([(yield* readLayout(file, 0)).schema]).schema;
    return fields.length === 0 ? undefined : { kind: "struct", nullable: false, fields: fields.map(fieldOf) };
  } catch (error) {
    throw failureIn(file.path, error);
  }
}

export const inputFormat: FileInputFormat<Row, { readonly fields?: readonly string[] }> = {
  plan(files, minPartitions) {
    // An empty file gets no split, so no task would notice it.
    const empty = files.find(({ status }) => status.bytes === 0);
    if (empty !== undefined) throw failureIn(empty.path, new Error("it is empty"));
    return cutIntoSplits(files, minPartitions);
  },
  async *read(split, task, { fields }) {
    await loadCodecs();
    yield* parseFile(split, parseBatches(split, task, fields), task.signal);
  },
  storedType: (file) => inspectFile(file, readType(file)),
};
