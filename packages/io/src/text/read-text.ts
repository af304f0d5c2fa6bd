import { trackerOf } from "../bad-records";
import type { Codec } from "../compression/codec";
import { parseWithCodec } from "../compression/file-contents";
import { parseBytes } from "../files/byte-stream";
import type { Parser } from "../files/parser";
import { cancellationOf, type ReadTask } from "../files/reading";
import type { Split } from "../files/splits";
import { feed, type Consumer, type Stream } from "../files/streams";
import { requestOf } from "../table/scan-request";
import { ChunkDecoder, decoderFor } from "./decoding";
import { utf8 } from "./encodings/unicode";
import { LineDecoder, type Line } from "./line-decoder";
import { lineSearchFor, type LineSearch } from "./line-search";
import { openText, type SplitText } from "./split-text";
import { terminatorFor } from "./terminators";
import type { TextSettings } from "./text-options";

type TextConsumer<Piece> = Consumer<Buffer, Piece[]>;

function chunksOf({ origin, position, encoding }: SplitText, settings: TextSettings): TextConsumer<string> {
  return new ChunkDecoder(position, encoding, decoderFor(origin, encoding, settings));
}

function searchOf({ rejects, delimiter }: TextSettings, task: ReadTask): LineSearch | undefined {
  const [wanted, tracker] = [requestOf(task)?.wanted, trackerOf(task)];
  const isPlain = rejects === undefined && delimiter === undefined;
  return isPlain && wanted !== undefined && tracker !== undefined ? lineSearchFor(wanted, tracker) : undefined;
}

function linesOf(text: SplitText, settings: TextSettings, task: ReadTask): TextConsumer<Line> {
  const { origin, position, encoding, terminator } = text;
  if (terminator !== undefined) {
    return new LineDecoder(
      origin,
      position,
      terminator,
      decoderFor(origin, encoding, settings),
      settings.rejects !== undefined,
      searchOf(settings, task),
    );
  }
  // Any delimiter can be found in UTF-8.
  const converted = { path: origin.path, countedIn: " once converted to UTF-8" };
  // That would hide the marks of invalid bytes, so they stay an error.
  const chunks = chunksOf(text, { ...settings, rejects: undefined });
  const delimiter = terminatorFor(settings.delimiter, utf8)!;
  const lines = new LineDecoder(converted, 0, delimiter, decoderFor(converted, utf8, settings));
  const relay = (pieces: Iterable<string[]>): Line[][] =>
    Array.from(pieces).flatMap(([piece]) => lines.push(Buffer.from(piece)));
  return { push: (bytes) => relay(chunks.push(bytes)), end: () => [...relay(chunks.end()), ...lines.end()] };
}

type ConsumerOf<Piece> = (text: SplitText, settings: TextSettings, task: ReadTask) => TextConsumer<Piece>;

function readWith<Piece>(
  consumerOf: ConsumerOf<Piece>,
  settings: TextSettings,
  split: Split,
  task: ReadTask,
): Stream<Piece[]> {
  return parseWithCodec(split, (codec) => parseText(consumerOf, settings, split, codec, task), cancellationOf(task));
}

function* parseText<Piece>(
  consumerOf: ConsumerOf<Piece>,
  settings: TextSettings,
  split: Split,
  codec: Codec | undefined,
  task: ReadTask,
): Parser<Piece> {
  const text = yield* openText(settings, split, codec, task);
  yield* parseBytes(text.bytes, consumerOf(text, settings, task));
}

/** The lines of a split, in batches. */
export function readSplitLines(settings: TextSettings, split: Split, task: ReadTask): Stream<Line[]> {
  return readWith(linesOf, settings, split, task);
}

/** The text of a split's lines with their endings, in pieces. Reading a whole file sets no limit on a line. */
export function readSplitText(settings: TextSettings, split: Split, task: ReadTask): Stream<string> {
  return feed(readWith(chunksOf, settings, split, task), { push: (pieces) => pieces, end: () => [] });
}
