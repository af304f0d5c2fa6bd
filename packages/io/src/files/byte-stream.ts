import type { ByteRange, Parser, Reading } from "./parser";
import type { Consumer } from "./streams";

/** Like a `Parser`, but it yields bytes, which are valid until it is resumed. */
export type ByteStream = Generator<Buffer | ByteRange, void, Buffer>;

/** The stream's next bytes, or `undefined` at its end. Its requests pass through to the caller's file. */
export function* nextBytes(stream: ByteStream): Reading<Buffer | undefined> {
  for (let step = stream.next(); !step.done; step = stream.next(yield step.value)) {
    if (ArrayBuffer.isView(step.value)) return step.value;
  }
  return undefined;
}

/** Runs a stream whose file is in memory. */
export function* drainBytes(stream: ByteStream, file: Buffer): Generator<Buffer, void> {
  try {
    for (let step = stream.next(); !step.done;) {
      const { value } = step;
      if (ArrayBuffer.isView(value)) {
        yield value;
        step = stream.next();
      } else {
        step = stream.next(file.subarray(value.position, value.position + value.length));
      }
    }
  } finally {
    stream.return();
  }
}

/** The rows that a consumer makes of a stream's bytes. */
export function* parseBytes<Row>(stream: ByteStream, consumer: Consumer<Buffer, Row[]>): Parser<Row> {
  try {
    for (let bytes; (bytes = yield* nextBytes(stream)) !== undefined;) {
      for (const rows of consumer.push(bytes)) yield rows;
    }
    for (const rows of consumer.end()) yield rows;
  } finally {
    stream.return();
  }
}
