import { markFault, suggestRejects } from "@rddjs/codec/internal";
import { BadRow } from "../bad-records";
import type { Codec } from "../compression/codec";
import { codecNameOf } from "../compression/codecs";
import { fileContents, parseWithCodec, plainBytes, refuseEmptyArchives } from "../compression/file-contents";
import { InputError, invalidArgument } from "../errors";
import type { FileInputFormat } from "../file-format";
import { parseBytes } from "../files/byte-stream";
import { inputSettings, type FileOptions, type InputSettings } from "../files/input-options";
import type { InputFile } from "../files/listing";
import type { Parser } from "../files/parser";
import { cancellationOf, BATCH_ROWS, type ReadTask } from "../files/reading";
import { cutIntoSplits, type Split } from "../files/splits";
import type { Consumer } from "../files/streams";

export interface BinaryRecordsSpec extends InputSettings {
  readonly format: "binaryRecords";
  readonly keepsArchives: true;
  readonly length: number;
}

const MAX_RECORD_BYTES = 2 ** 30;

export function binaryRecordsSource(
  paths: string | readonly string[],
  length: number,
  options?: number | FileOptions,
): BinaryRecordsSpec {
  const settings = inputSettings("binaryRecords", paths, options);
  if (!Number.isInteger(length) || length < 1 || length > MAX_RECORD_BYTES) {
    const given = typeof length === "number" ? length : typeof length;
    throw invalidArgument("binaryRecords", `length must be a whole number of bytes from 1 to 2 ** 30, not ${given}`);
  }
  return { format: "binaryRecords", keepsArchives: true, ...settings, length };
}

function partialRecord(path: string, totalBytes: number, length: number): InputError {
  const extra = totalBytes % length;
  const error = new InputError(
    "INPUT_MALFORMED",
    `"${path}" ends with ${extra} of a record's ${length} bytes, at byte ${totalBytes - extra} of its contents. ` +
      `Check the length, and that the file is whole and has no header.`,
  );
  return markFault(error, { isOfRecord: true });
}

/** Each record gets memory of its own, so that `new DataView(record.buffer)` sees only that record. */
function recordsOf(path: string, { length, rejects }: BinaryRecordsSpec): Consumer<Buffer, unknown[]> {
  let record = new Uint8Array(length);
  let filled = 0;
  let totalBytes = 0;
  return {
    *push(bytes) {
      let records: Uint8Array[] = [];
      for (let at = 0; at < bytes.length;) {
        const count = Math.min(length - filled, bytes.length - at);
        // Making a view costs more than copying a short record.
        if (count > 64) record.set(bytes.subarray(at, at + count), filled);
        else for (let i = 0; i < count; i++) record[filled + i] = bytes[at + i];
        at += count;
        filled += count;
        if (filled < length) break;
        records.push(record);
        [record, filled] = [new Uint8Array(length), 0];
        if (records.length < BATCH_ROWS) continue;
        yield records;
        records = [];
      }
      totalBytes += bytes.length;
      if (records.length > 0) yield records;
    },
    end() {
      if (filled === 0) return [];
      if (rejects === undefined) throw partialRecord(path, totalBytes, length);
      return [[new BadRow(record.slice(0, filled), `the file ends with ${filled} of a record's ${length} bytes.`)]];
    },
  };
}

/** A split has the records that begin in it. */
function parseRecords(
  spec: BinaryRecordsSpec,
  split: Split,
  codec: Codec | undefined,
  task: ReadTask,
): Parser<unknown> {
  const recordFrom = (position: number): number =>
    Math.min(split.fileBytes, Math.ceil(position / spec.length) * spec.length);
  const bytes = codec
    ? fileContents(split, codec, task)
    : plainBytes(recordFrom(split.start), recordFrom(split.start + split.bytes), task);
  return parseBytes(bytes, recordsOf(split.path, spec));
}

const isPlain = ({ path }: InputFile): boolean => codecNameOf(path) === undefined;

export const binaryRecordsInput: FileInputFormat<unknown, BinaryRecordsSpec> = {
  plan(files, minPartitions, { length, rejects }) {
    refuseEmptyArchives(files);
    const ragged = files.find((file) => isPlain(file) && file.status.bytes % length !== 0);
    if (ragged !== undefined && rejects === undefined)
      throw suggestRejects(partialRecord(ragged.path, ragged.status.bytes, length));
    return cutIntoSplits(files, minPartitions, isPlain);
  },
  read: (split, task, spec) =>
    parseWithCodec(split, (codec) => parseRecords(spec, split, codec, task), cancellationOf(task)),
};
