import { bzip2 } from "../compression/bzip2/blocks";
import type { Codec } from "../compression/codec";
import { expandedBytes, fileContents, plainBytes } from "../compression/file-contents";
import { nextBytes, type ByteStream } from "../files/byte-stream";
import type { Reading } from "../files/parser";
import type { ReadTask } from "../files/reading";
import type { Split } from "../files/splits";
import { bzip2Lines } from "./bzip2-lines";
import type { TextOrigin } from "./decoding";
import { detectEncoding } from "./encodings/detect";
import type { Encoding } from "./encodings/encoding";
import { rangeOfLines } from "./line-starts";
import { terminatorFor, type Terminator } from "./terminators";
import type { TextSettings } from "./text-options";

/** The bytes of a split's lines, decompressed and without a byte-order mark. */
export interface SplitText {
  readonly bytes: ByteStream;
  readonly origin: TextOrigin;
  /** Where `bytes` begins in its origin. */
  readonly position: number;
  readonly encoding: Encoding;
  readonly terminator: Terminator | undefined;
}

function* withoutFirst(count: number, stream: ByteStream): ByteStream {
  try {
    for (let left = count, bytes; left > 0 && (bytes = yield* nextBytes(stream)); left -= bytes.length) {
      yield bytes.subarray(left);
    }
    yield* stream;
  } finally {
    stream.return();
  }
}

export function* openText(
  settings: TextSettings,
  split: Split,
  codec: Codec | undefined,
  task: ReadTask,
): Reading<SplitText> {
  const { path } = split;
  const { encoding, textStart } = yield* detectEncoding(
    path,
    settings,
    fileContents(split, codec),
    codec !== undefined,
  );
  const terminator = terminatorFor(settings.delimiter, encoding);
  const isMarked = textStart > 0;
  if (codec === undefined && terminator !== undefined) {
    const [start, end] = yield* rangeOfLines(split, terminator, textStart);
    const position = Math.max(start, textStart);
    task.addInputBytes(position - start);
    const origin = { path, countedIn: "", isMarked };
    return { bytes: plainBytes(position, end, task), origin, position, encoding, terminator };
  }

  const isFirst = split.start === 0;
  const decompressed = isFirst ? " once decompressed" : ` of the lines that follow byte ${split.start} of the archive`;
  const origin = { path, countedIn: codec === undefined ? "" : decompressed, isMarked };
  let bytes: ByteStream;
  if (codec === bzip2 && terminator?.unitBytes === 1) {
    bytes = expandedBytes(split, (input) => bzip2Lines(input, split, terminator, origin), task);
  } else {
    // Lines cannot be found from the middle of this file, so its first split has them all.
    bytes = isFirst ? fileContents(split, codec, task) : plainBytes(0, 0);
  }
  const position = isFirst ? textStart : 0;
  return { bytes: withoutFirst(position, bytes), origin, position, encoding, terminator };
}
