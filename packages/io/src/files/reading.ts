// Runs a format's parser over a file. It serves the parser's requests for bytes from a blocking or an asynchronous
// store, and checks the file's version after each read.
import { systemCode, unreadable } from "../errors";
import type { FileReader, FileStatus, FileSystem } from "./file-system";
import { openUrl } from "./http/http-files";
import type { Parser, Reading } from "./parser";
import { isPart, successBeside } from "./paths";
import { fileSystemFor } from "./schemes";
import { SequentialReader } from "./sequential-reader";
import type { Stream } from "./streams";
import { changeIn, inputChanged, VersionCheck, wasSavedAgain, type ListedFile } from "./versions";
import { expandMember } from "./zip/member";

/** The task that reads a split. */
export interface ReadTask {
  readonly signal: AbortSignal;
  /** Adds to the `inputBytes` of the task's metrics. */
  addInputBytes(bytes: number): void;
}

export type Cancellation = Pick<AbortSignal, "throwIfAborted">;

/** The engine's tasks make a signal only on demand, since that takes as long as reading a small file. */
export function cancellationOf(task: ReadTask & { readonly cancellation?: Cancellation }): Cancellation {
  return task.cancellation ?? task.signal;
}

/** The most rows that a format gives at a time. */
export const BATCH_ROWS = 4096;

/** A call to the store, which is answered with the count of bytes read. */
interface Read {
  readonly target: Buffer;
  readonly position: number;
}

const NO_BYTES = Buffer.alloc(0);
const NEVER = new AbortController().signal;

export function taskOutsideEngine(): ReadTask {
  return { signal: NEVER, addInputBytes(): void {} };
}

function* fill(path: string, bytes: Buffer, position: number): Generator<Read, Buffer, number> {
  for (let filled = 0; filled < bytes.length;) {
    const count = yield { target: bytes.subarray(filled), position: position + filled };
    if (count === 0) throw inputChanged(path, `it was longer, and now ends before byte ${position + filled}`);
    filled += count;
  }
  return bytes;
}

/** Turns a parser's requests into reads, and gives it no byte of another version of the file. */
function* checkedReads<Row>(
  file: ListedFile,
  status: () => FileStatus,
  parser: Parser<Row>,
  signal: Cancellation,
): Generator<Row[] | Read, void, number> {
  const versions = new VersionCheck(file, status);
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
      if (buffer.length < length) buffer = Buffer.allocUnsafeSlow(length);
      bytes = yield* fill(file.path, buffer.subarray(0, length), position);
      if (length === 0) continue;
      const check = versions.check();
      for (let wanted = check.next(); !wanted.done;) {
        wanted = check.next(yield* fill(file.path, Buffer.allocUnsafe(wanted.value.length), wanted.value.position));
      }
    }
  } finally {
    parser.return();
  }
}

/** The path whose status can show that a failure to read `file` was due to a change. */
function witnessOf({ path }: ListedFile, error: unknown): string {
  return systemCode(error) === "ENOENT" && isPart(path) ? successBeside(path) : path;
}

function failure(file: ListedFile, error: unknown, witness: FileStatus | undefined): Error {
  let change: string | undefined;
  if (witness !== undefined && witnessOf(file, error) === file.path) change = changeIn(file, witness);
  else if (witness !== undefined && wasSavedAgain(file, witness)) {
    change = "the output that held it no longer has such a part";
  }
  return change === undefined ? unreadable(file.path, error) : inputChanged(file.path, change, error);
}

function* parseSync<Row>(
  store: NonNullable<FileSystem["sync"]>,
  file: ListedFile,
  parser: Parser<Row>,
  signal: Cancellation,
): Generator<Row[], void> {
  const attempt = <T>(call: () => T): T => {
    try {
      return call();
    } catch (error) {
      let witness: FileStatus | undefined;
      try {
        witness = store.stat(witnessOf(file, error));
      } catch {
        // The first failure is the one to report.
      }
      throw failure(file, error, witness);
    }
  };
  const reader = attempt(() => store.open(file.path));
  const status = (): FileStatus => attempt(() => reader.status());
  const steps = checkedReads(file, status, parser, signal);
  try {
    for (let step = steps.next(), count = 0; !step.done; step = steps.next(count)) {
      const { value } = step;
      if (Array.isArray(value)) yield value;
      else count = attempt(() => reader.read(value.target, value.position));
    }
  } finally {
    reader.close();
    steps.return();
  }
}

type Store = Pick<FileSystem, "open" | "stat" | "sync">;

function storeOf(file: ListedFile): Store {
  const { via, fileBytes: bytes, version } = file;
  if (via === undefined) return fileSystemFor(file.path);
  const open = (): FileReader => {
    if (via.kind === "url") return openUrl(file, via, via.isSequential);
    const chunks = async function* (): AsyncGenerator<Buffer, void> {
      for await (const [chunk] of parseFile(via.archive, expandMember(file, via), NEVER)) yield chunk;
    };
    return new SequentialReader(chunks, { kind: "file", bytes, version });
  };
  // These readers report a change themselves.
  return { open: () => Promise.resolve(open()), stat: () => Promise.resolve(undefined) };
}

export function canReadSynchronously(file: ListedFile): boolean {
  return storeOf(file).sync !== undefined;
}

async function* parseAsync<Row>(
  store: Store,
  file: ListedFile,
  parser: Parser<Row>,
  signal: Cancellation,
): AsyncGenerator<Row[], void> {
  const fail = async (error: unknown): Promise<never> => {
    throw failure(file, error, await store.stat(witnessOf(file, error)).catch(() => undefined));
  };
  const reader = await store.open(file.path).catch(fail);
  const status = (): FileStatus => reader.status();
  const steps = checkedReads(file, status, parser, signal);
  try {
    for (let step = steps.next(), count = 0; !step.done; step = steps.next(count)) {
      const { value } = step;
      if (Array.isArray(value)) yield value;
      else count = await reader.read(value.target, value.position).catch(fail);
    }
  } finally {
    steps.return();
    await reader.close();
  }
}

/** Runs a parser over a file, which is open from the first batch until the last, or until an early return. */
export function parseFile<Row>(
  file: ListedFile,
  parser: Parser<Row>,
  signal: Pick<AbortSignal, "throwIfAborted">,
): Stream<Row[]> {
  const store = storeOf(file);
  return store.sync ? parseSync(store.sync, file, parser, signal) : parseAsync(store, file, parser, signal);
}

/** Not a closure: calling a generator that is one makes V8 keep all that it captures until a full collection. */
function* asParser<T>(reading: Reading<T>): Parser<T> {
  yield [yield* reading];
}

/** Runs a parser that gives one value, such as a header. The result is a promise only if the store cannot block. */
export function inspectFile<T>(
  file: ListedFile,
  reading: Reading<T>,
  signal: Pick<AbortSignal, "throwIfAborted"> = NEVER,
): T | Promise<T> {
  const batches = parseFile(file, asParser(reading), signal);
  if (Symbol.iterator in batches) return [...batches][0][0];
  return (async () => {
    let value: T | undefined;
    for await (const batch of batches) value = batch[0];
    return value as T;
  })();
}
