import { InputError, unreadable } from "../errors";
import type { FileSystem } from "./file-system";
import { fileSystemFor } from "./schemes";
import type { Stream } from "./streams";

export interface ByteRange {
  readonly position: number;
  readonly length: number;
}

/**
 * A format's reader, which does no I/O and so serves blocking and asynchronous stores alike. It yields a batch of
 * rows, or a range inside the file, and is then resumed with exactly those bytes, valid until it asks for more.
 */
export type Parser<Row> = Generator<Row[] | ByteRange, void, Buffer>;

/** A parser that gives one value, such as a file's header. */
export type Reading<T> = Generator<ByteRange, T, Buffer>;

export interface ReadTask {
  readonly signal: AbortSignal;
  addInputBytes(bytes: number): void;
}

/** The most rows that a format gives at a time. */
export const BATCH_ROWS = 4096;

const NO_BYTES = Buffer.alloc(0);

function atLeast(buffer: Buffer, length: number): Buffer {
  return buffer.length >= length ? buffer : Buffer.allocUnsafeSlow(length);
}

function progress(path: string, position: number, count: number): number {
  if (count > 0) return count;
  throw new InputError(
    "INPUT_UNREADABLE",
    `"${path}" ends before byte ${position}, but was longer when it was listed. ` +
      `Leave input unchanged while it is used, or make a new RDD to read it as it is now.`,
  );
}

function* parseSync<Row>(
  store: NonNullable<FileSystem["sync"]>,
  path: string,
  parser: Parser<Row>,
  signal: AbortSignal,
): Generator<Row[], void> {
  const attempt = <T>(call: () => T): T => {
    try {
      return call();
    } catch (error) {
      throw unreadable(path, error);
    }
  };
  const file = attempt(() => store.open(path));
  try {
    let buffer: Buffer = NO_BYTES;
    let bytes = buffer;
    for (let step = parser.next(); !step.done; step = parser.next(bytes)) {
      signal.throwIfAborted();
      if (Array.isArray(step.value)) {
        yield step.value;
        continue;
      }
      const { position, length } = step.value;
      buffer = atLeast(buffer, length);
      bytes = buffer.subarray(0, length);
      for (let filled = 0; filled < length;) {
        const count = attempt(() => file.read(bytes.subarray(filled), position + filled));
        filled += progress(path, position + filled, count);
      }
    }
  } finally {
    file.close();
    parser.return();
  }
}

async function* parseAsync<Row>(
  store: FileSystem,
  path: string,
  parser: Parser<Row>,
  signal: AbortSignal,
): AsyncGenerator<Row[], void> {
  const fail = (error: unknown): never => {
    throw unreadable(path, error);
  };
  const file = await store.open(path).catch(fail);
  try {
    let buffer: Buffer = NO_BYTES;
    let bytes = buffer;
    for (let step = parser.next(); !step.done; step = parser.next(bytes)) {
      signal.throwIfAborted();
      if (Array.isArray(step.value)) {
        yield step.value;
        continue;
      }
      const { position, length } = step.value;
      buffer = atLeast(buffer, length);
      bytes = buffer.subarray(0, length);
      for (let filled = 0; filled < length;) {
        const count = await file.read(bytes.subarray(filled), position + filled).catch(fail);
        filled += progress(path, position + filled, count);
      }
    }
  } finally {
    parser.return();
    await file.close();
  }
}

/** Runs a parser over a file, which is open from the first batch until the last, or until an early return. */
export function parseFile<Row>(path: string, parser: Parser<Row>, signal: AbortSignal): Stream<Row[]> {
  const store = fileSystemFor(path);
  return store.sync ? parseSync(store.sync, path, parser, signal) : parseAsync(store, path, parser, signal);
}

/** Runs a reading over a file. The result is a promise only if the store cannot block. */
export function inspectFile<T>(
  path: string,
  reading: Reading<T>,
  signal: AbortSignal = new AbortController().signal,
): T | Promise<T> {
  const parser = (function* (): Parser<T> {
    yield [yield* reading];
  })();
  const batches = parseFile(path, parser, signal);
  if (Symbol.iterator in batches) return [...batches][0][0];
  return (async () => {
    let value: T | undefined;
    for await (const batch of batches) value = batch[0];
    return value as T;
  })();
}
