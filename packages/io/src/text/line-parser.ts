import type { ByteRange, Parser, ReadTask } from "../files/reading";
import type { Split } from "../files/splits";
import { LineDecoder, lineTooLong, MAX_LINE_BYTES } from "./line-decoder";
import { terminatorFor, type Terminator } from "./terminators";
import type { TextSourceSpec } from "./text-source";
import { skipByteOrderMark, utf8Decoder } from "./utf8";

const HEAD_BYTES = 256;
/** Small, so that `take` does little work. */
const FIRST_CHUNK_BYTES = 2048;
/** Even at two bytes a character, a chunk's string stays under 128 KiB. Larger ones take V8 up to 3 times as long. */
const CHUNK_BYTES = 60 * 1024;

/**
 * The first start of a line after byte `offset` that can be told without reading from the top of the file.
 * The splits on both sides of an offset find the same one, so each line is read once.
 */
function* lineStartAfter(split: Split, terminator: Terminator, offset: number): Generator<ByteRange, number, Buffer> {
  const { path, fileBytes } = split;
  const margin = terminator.maxBytes;
  let lastSeen = offset;
  let from = Math.max(0, offset - margin + 1);
  for (let size = FIRST_CHUNK_BYTES; from < fileBytes; from += size, size = Math.min(2 * size, CHUNK_BYTES)) {
    // The margins show what surrounds each terminator that begins in [from, from + size).
    const position = Math.max(0, from - margin);
    const bytes = yield { position, length: Math.min(from + size + margin, fileBytes) - position };
    let index = terminator.find(bytes, from - position);
    for (; index >= 0 && position + index < from + size; index = terminator.find(bytes, index + 1)) {
      const end = terminator.certainEnd(bytes, index);
      if (end >= 0 && position + end > offset) return position + end;
      lastSeen = position + index + margin;
    }
    if (from - lastSeen > MAX_LINE_BYTES) throw lineTooLong(path, lastSeen);
  }
  return fileBytes;
}

/** As in Hadoop, a split has the lines that begin after its first byte, up to and including the byte past its last. */
export function* parseLines(spec: TextSourceSpec, split: Split, task: ReadTask): Parser<string> {
  const { path, fileBytes } = split;
  const terminator = terminatorFor(spec.delimiter);
  const head = yield { position: 0, length: Math.min(HEAD_BYTES, fileBytes) };
  const textStart = skipByteOrderMark(path, head, spec.encoding !== undefined || !!spec.delimiter?.includes("\0"));
  const splitEnd = split.start + split.bytes;
  const start = split.start === 0 ? 0 : yield* lineStartAfter(split, terminator, Math.max(split.start, textStart));
  const end =
    splitEnd >= fileBytes ? fileBytes : yield* lineStartAfter(split, terminator, Math.max(splitEnd, textStart));

  let position = Math.max(start, textStart);
  task.addInputBytes(position - start);
  const decoder = new LineDecoder(path, position, terminator, utf8Decoder(path, spec.invalidBytes));
  for (let size = FIRST_CHUNK_BYTES; position < end; size = Math.min(4 * size, CHUNK_BYTES)) {
    const chunk = yield { position, length: Math.min(size, end - position) };
    position += chunk.length;
    task.addInputBytes(chunk.length);
    for (const lines of decoder.push(chunk)) yield lines;
  }
  for (const lines of decoder.end()) yield lines;
}
