// Records of 12 bytes: a sensor as a 32-bit integer, and its value as a double.
import { cutIntoSplits, fileSink, fileSource, parseFile } from "@rddjs/io";
import type { FileInputFormat, FileOutputFormat, Parser, Split } from "@rddjs/io";

export interface Reading {
  sensor: number;
  value: number;
}

const RECORD_BYTES = 12;

/** A split has the records that start in it. */
function* parse({ start, bytes }: Split): Parser<Reading> {
  const [first, end] = [start, start + bytes].map((position) => Math.ceil(position / RECORD_BYTES));
  const data = yield { position: first * RECORD_BYTES, length: (end - first) * RECORD_BYTES };
  yield Array.from({ length: end - first }, (_, i) => ({
    sensor: data.readInt32LE(i * RECORD_BYTES),
    value: data.readDoubleLE(i * RECORD_BYTES + 4),
  }));
}

const input: FileInputFormat<Reading> = {
  plan: (files, minPartitions) => cutIntoSplits(files, minPartitions),
  read: (split, task) => parseFile(split, parse(split), task.signal),
};

const output: FileOutputFormat<Reading> = {
  extension: () => ".readings",
  async *encode(batches) {
    for await (const rows of batches) {
      const data = Buffer.alloc(rows.length * RECORD_BYTES);
      rows.forEach(({ sensor, value }, i) => data.writeDoubleLE(value, data.writeInt32LE(sensor, i * RECORD_BYTES)));
      yield data;
    }
  },
};

export function readingsFile(path: string, minPartitions?: number): ReturnType<typeof fileSource<Reading>> {
  return fileSource(input, path, minPartitions);
}

export function saveReadings(
  path: string,
  options?: { overwrite?: boolean },
): ReturnType<typeof fileSink<Reading, unknown>> {
  return fileSink(output, path, options);
}
