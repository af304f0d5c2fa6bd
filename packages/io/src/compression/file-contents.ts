import { InputError } from "../errors";
import type { ByteStream } from "../files/byte-stream";
import type { Parser } from "../files/parser";
import { parseFile, type ReadTask } from "../files/reading";
import type { Split } from "../files/splits";
import { afterwards, type Stream } from "../files/streams";
import { BadArchive, cutShort, type Codec, type Expand } from "./codec";
import { codecNameOf, loadCodec } from "./codecs";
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

function badArchive(path: string, position: number, cause: BadArchive): InputError {
  return new InputError(
    "INPUT_MALFORMED",
    `Cannot read "${path}" as ${codecNameOf(path)}, at about byte ${position}: ${cause.message}. ` +
      `Restore it from a copy, or rename it if its extension is wrong.`,
    { cause },
  );
}

/** What `expand` makes of a file from the start of a split on, in chunks of at most `CHUNK_BYTES`. */
export function* expandedBytes({ path, start, bytes, fileBytes }: Split, expand: Expand, meter?: Meter): ByteStream {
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
    throw error instanceof BadArchive ? badArchive(path, input.position, error) : error;
  } finally {
    stream.return();
  }
}

/** All that the file of a split holds. */
export function fileContents(split: Split, codec: Codec | undefined, meter?: Meter): ByteStream {
  const bytes = split.fileBytes;
  return codec ? expandedBytes({ ...split, start: 0, bytes }, codec.expand, meter) : plainBytes(0, bytes, meter);
}

export function codecFor(path: string): Codec | Promise<Codec> | undefined {
  const name = codecNameOf(path);
  return name && loadCodec(name);
}

/** Runs a parser that is given the codec that the file's extension names. */
export function parseWithCodec<Row>(
  split: Split,
  parser: (codec: Codec | undefined) => Parser<Row>,
  signal: AbortSignal,
): Stream<Row[]> {
  return afterwards(codecFor(split.path), (codec) => parseFile(split, parser(codec), signal));
}

/** An empty file gets no split, so no task would notice it. Even an archive of nothing has a few bytes. */
export function refuseEmptyArchives(files: readonly { path: string; status: { bytes: number } }[]): void {
  for (const { path, status } of files) {
    if (codecNameOf(path) !== undefined && status.bytes === 0) throw badArchive(path, 0, cutShort());
  }
}
