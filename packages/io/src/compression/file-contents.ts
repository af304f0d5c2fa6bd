import { InputError } from "../errors";
import type { ByteStream } from "../files/byte-stream";
import type { Parser, Reading } from "../files/parser";
import { type Cancellation, inspectFile, parseFile, type ReadTask } from "../files/reading";
import type { Split } from "../files/splits";
import { afterwards, type Stream } from "../files/streams";
import { BadArchive, cutShort, type Codec, type Expand } from "./codec";
import { codecNameIn, codecNameOf, loadCodec, type CodecName } from "./codecs";
import { Cursor } from "./cursor";

/** Small, so that `take` does little work. */
export const FIRST_CHUNK_BYTES = 2048;
/** Even at two bytes a character, a chunk's string stays under 128 KiB. Larger ones take V8 up to 3 times as long. */
export const CHUNK_BYTES = 60 * 1024;

/** Where to report the bytes that are read. */
type Meter = Pick<ReadTask, "addInputBytes">;

export function* plainBytes(start: number, end: number, meter?: Meter): ByteStream {
  for (let position = start, size = FIRST_CHUNK_BYTES; position < end; size = Math.min(4 * size, CHUNK_BYTES)) {
    const chunk = yield { position, length: Math.min(size, end - position) };
    position += chunk.length;
    meter?.addInputBytes(chunk.length);
    yield chunk;
  }
}

function badArchive(path: string, name: string | undefined, position: number, cause: BadArchive): InputError {
  return new InputError(
    "INPUT_MALFORMED",
    `Cannot read "${path}" as ${name}, at about byte ${position}: ${cause.message}. ` +
      `Restore it from a copy, or rename it if its extension is wrong.`,
    { cause },
  );
}

/** What `expand` makes of a file from the start of a split on, in chunks of at most `CHUNK_BYTES`. */
export function* expandedBytes(split: Split, expand: Expand, meter?: Meter): ByteStream {
  const { path, start, bytes, fileBytes } = split;
  const input = new Cursor(start, fileBytes, cutShort);
  const stream = expand(input);
  try {
    for (let step = stream.next(); !step.done;) {
      const { value } = step;
      if (ArrayBuffer.isView(value)) {
        for (let at = 0; at < value.length; at += CHUNK_BYTES) yield value.subarray(at, at + CHUNK_BYTES);
        step = stream.next();
      } else {
        meter?.addInputBytes(Math.max(0, Math.min(value.length, start + bytes - value.position)));
        step = stream.next(yield value);
      }
    }
  } catch (error) {
    throw error instanceof BadArchive ? badArchive(path, compressionOf(split), input.position, error) : error;
  } finally {
    stream.return();
  }
}

/** All that the file of a split holds. */
export function fileContents(split: Split, codec: Codec | undefined, meter?: Meter): ByteStream {
  const bytes = split.fileBytes;
  return codec ? expandedBytes({ ...split, start: 0, bytes }, codec.expand, meter) : plainBytes(0, bytes, meter);
}

export function compressionOf({ path, compression }: Split): CodecName | undefined {
  return compression ?? codecNameOf(path);
}

/** Notes the compression of a text file whose name does not show it. If it was cut, its first split reads it all. */
export function withDetectedCompression(split: Split, signal?: Cancellation): Split | Promise<Split> {
  if (compressionOf(split) !== undefined || split.fileBytes === 0) return split;
  return inspectFile(split, detectCompression(split), signal);
}

function* detectCompression(split: Split): Reading<Split> {
  const compression = codecNameIn(yield { position: 0, length: Math.min(10, split.fileBytes) });
  return compression === undefined ? split : { ...split, compression };
}

export function codecFor(split: Split): Codec | Promise<Codec> | undefined {
  const name = compressionOf(split);
  return name && loadCodec(name);
}

/** Runs a parser that is given the file's codec. */
export function parseWithCodec<Row>(
  split: Split,
  parser: (codec: Codec | undefined) => Parser<Row>,
  signal: Cancellation,
): Stream<Row[]> {
  return afterwards(codecFor(split), (codec) => parseFile(split, parser(codec), signal));
}

/** An empty file gets no split, so no task would notice it. Even an archive of nothing has a few bytes. */
export function refuseEmptyArchives(files: readonly { path: string; status: { bytes: number } }[]): void {
  for (const { path, status } of files) {
    if (codecNameOf(path) !== undefined && status.bytes === 0) throw badArchive(path, codecNameOf(path), 0, cutShort());
  }
}
