import { CHUNK_BYTES, FIRST_CHUNK_BYTES } from "../compression/file-contents";
import type { Reading } from "../files/parser";
import type { Split } from "../files/splits";
import { lineTooLong, MAX_LINE_BYTES } from "./line-decoder";
import type { Terminator } from "./terminators";

/**
 * The first start of a line after byte `cut` that can be told without reading from the top of the file.
 * The splits on both sides of a cut find the same one, so each line is read once.
 */
function* lineStartAfter({ path, fileBytes }: Split, terminator: Terminator, cut: number): Reading<number> {
  const { maxBytes: margin, unitBytes } = terminator;
  const offset = cut - (cut % unitBytes);
  let lastSeen = offset;
  let from = Math.max(0, offset - margin + unitBytes);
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
    if (from - lastSeen > MAX_LINE_BYTES) throw lineTooLong({ path, countedIn: "" }, lastSeen);
  }
  return fileBytes;
}

/** As in Hadoop, a split has the lines that begin after its first byte, up to and including the byte past its last. */
export function* rangeOfLines(split: Split, terminator: Terminator, textStart: number): Reading<[number, number]> {
  const { fileBytes } = split;
  const splitEnd = split.start + split.bytes;
  const start = split.start === 0 ? 0 : yield* lineStartAfter(split, terminator, Math.max(split.start, textStart));
  const end =
    splitEnd >= fileBytes ? fileBytes : yield* lineStartAfter(split, terminator, Math.max(splitEnd, textStart));
  return [start, end];
}
