import { cutIntoSplits, InputError, inspectFile, memoryLimitOf, parseFile, type FileInputFormat } from "@rddjs/io";
import { decompressorFor } from "./codecs";
import { parseBlocks, readHeader, TooLarge } from "./container";
import { decodingOf } from "./file-schema";
import { check, itemsLeft, wireType } from "./wire-types";

const MAX_BATCH_ROWS = 2048;
const BATCH_BYTES = 2 ** 18;
/** Nulls and empty records take no bytes, so a block may have this many more items than bytes. */
const MAX_EMPTY_ITEMS = 2 ** 16;

function failureIn(path: string, cause: unknown, limit = 0): Error {
  if (cause instanceof InputError) return cause;
  const problem =
    cause instanceof TooLarge
      ? `has a block of more than ${Math.floor(limit / 2 ** 20)} MiB. Raise executorMemory, or write smaller blocks`
      : `cannot be read as Avro (${(cause as Error).message}). Restore the file, or write it again`;
  return new InputError("INPUT_MALFORMED", `"${path}" ${problem}.`, { cause });
}

export const inputFormat: FileInputFormat<unknown, { readonly fields?: readonly string[] }> = {
  plan(files, minPartitions) {
    // An empty file gets no split, so no task would notice it.
    const empty = files.find(({ status }) => status.bytes === 0);
    if (empty !== undefined) throw failureIn(empty.path, new Error("it is empty"));
    return cutIntoSplits(files, minPartitions);
  },
  async *read(split, task, { fields }) {
    // A block is held both as it is stored and expanded.
    const limit = memoryLimitOf(task) / 4;
    try {
      const header = await inspectFile(split, readHeader(split), task.signal);
      const { wire, toValue } = decodingOf(header.schema, fields);
      const [type, decompress] = [wireType(wire, true), await decompressorFor(split.path, header.codec, limit)];
      for await (const [block] of parseFile(split, parseBlocks(split, header, limit), task.signal)) {
        task.addInputBytes(block.bytes.length);
        const bytes = await decompress(block.bytes);
        check(block.rows <= bytes.length + MAX_EMPTY_ITEMS, "a block has more rows than bytes");
        let position = 0;
        for (let left = block.rows; left > 0;) {
          const rows: unknown[] = [];
          for (const end = position + BATCH_BYTES; left > 0 && position < end && rows.length < MAX_BATCH_ROWS; left--) {
            itemsLeft.count = bytes.length - position + MAX_EMPTY_ITEMS;
            const { value, offset } = type.decode(bytes, position) as { value: never; offset: number };
            check(offset >= position, "a row runs past its block");
            rows.push(toValue(value));
            position = offset;
          }
          yield rows;
        }
        check(position === bytes.length, "a block has more bytes than its rows take");
      }
    } catch (error) {
      throw task.signal.aborted ? error : failureIn(split.path, error, limit);
    }
  },
  async storedType(file) {
    try {
      const { type } = decodingOf((await inspectFile(file, readHeader(file))).schema);
      return type.fields.length === 0 ? undefined : type;
    } catch (error) {
      throw failureIn(file.path, error);
    }
  },
};
