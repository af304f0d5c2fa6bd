import { corrupt, RDDError, readValues } from "@rddjs/codec/internal";
import { checkBlock, MAX_BATCH_ROWS } from "@rddjs/storage/internal";
import { BadArchive, type Codec } from "../compression/codec";
import { loadCodec } from "../compression/codecs";
import { InputError, messageOf } from "../errors";
import type { FileInputFormat } from "../file-format";
import { inputSettings, type FileOptions, type InputSettings } from "../files/input-options";
import type { Parser } from "../files/parser";
import { cancellationOf, inspectFile, parseFile, type ReadTask } from "../files/reading";
import { cutIntoSplits, type Split } from "../files/splits";
import { afterwards } from "../files/streams";
import { expandFrame } from "./compressed-frames";
import { cutShort, damaged, readCompression, readContents, type Contents } from "./layout";

export interface ObjectSourceSpec extends InputSettings {
  readonly format: "object";
}

export function objectSource(paths: string | readonly string[], options?: number | FileOptions): ObjectSourceSpec {
  return { format: "object", ...inputSettings("objectFile", paths, options) };
}

export const objectInput: FileInputFormat<unknown, ObjectSourceSpec> = {
  plan(files, minPartitions) {
    // An empty file gets no split, so no task would notice it.
    const emptied = files.find((file) => file.status.bytes === 0);
    if (emptied !== undefined) throw cutShort(emptied.path, 0);
    return cutIntoSplits(files, minPartitions);
  },
  read(split, task) {
    const { path, fileBytes } = split;
    return afterwards(inspectFile(split, readCompression(path, fileBytes), cancellationOf(task)), (compression) =>
      afterwards(compression && loadCodec(compression), (codec) =>
        parseFile(split, parseObjects(split, task, codec), cancellationOf(task)),
      ),
    );
  },
};

type Frame = Contents["frames"][number];

function rowsOf(bytes: Buffer, frame: Frame, codec: Codec | undefined): unknown[] {
  const stored = checkBlock(bytes);
  if (bytes.readUInt32LE(4) !== frame.checksum) throw corrupt("the frame is not the one that the index lists");
  const body = codec ? expandFrame(bytes, codec) : stored;
  if (body.byte() !== 1) throw corrupt("a frame must have one column");
  const column = readValues(body);
  if (column.length !== frame.rows || column.length === 0 || column.length > MAX_BATCH_ROWS || body.remaining > 0) {
    throw corrupt("a frame's size does not match its rows");
  }
  return column.slice(0, column.length);
}

function explain(path: string, { position }: Frame, cause: unknown): InputError {
  if (cause instanceof BadArchive) return damaged(path, position, cause.message, cause);
  const code = cause instanceof RDDError ? cause.code : undefined;
  if (code === "CORRUPT_DATA") return damaged(path, position, messageOf(cause).replace(/^.*?: |\.$/g, ""), cause);
  const problem = `Cannot read the rows at byte ${position} of the object file "${path}"`;
  if (code === "UNKNOWN_CLASS") {
    const caveat = "A checkpoint of a class that was not registered can be read only by the program that wrote it.";
    return new InputError(code, `${problem}. ${messageOf(cause)} ${caveat}`, { cause });
  }
  const remedy = "If they hold a registered class, check that it still reads them. Otherwise restore the file.";
  return new InputError("INPUT_MALFORMED", `${problem} (${messageOf(cause)}). ${remedy}`, { cause });
}

/** A split has the frames that start in it. */
export function* parseObjects(
  { path, start, bytes, fileBytes }: Split,
  task: ReadTask,
  codec?: Codec,
): Parser<unknown> {
  const { frames } = yield* readContents(path, fileBytes);
  for (const frame of frames) {
    if (frame.position < start || frame.position >= start + bytes) continue;
    const encoded = yield { position: frame.position, length: frame.bytes };
    task.addInputBytes(frame.bytes);
    let rows: unknown[];
    try {
      rows = rowsOf(encoded, frame, codec);
    } catch (error) {
      throw explain(path, frame, error);
    }
    yield rows;
  }
}
