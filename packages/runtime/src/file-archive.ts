// A file or folder as one stretch of bytes, for `addFile`: the contents of the files end to end, then a JSON list of the
// entries, and that list's length as a Uint32. Unlike a package's archive, it is never in memory.
import type { ByteSource } from "@rddjs/codec/internal";
import { explainScratchFailure } from "@rddjs/storage/internal";
import * as fs from "node:fs";
import { basename, join } from "node:path";

const CHUNK_BYTES = 2 ** 20;

interface Entry {
  /** The names that lead to it, from the added one's own. */
  readonly names: readonly string[];
  /** Undefined for a folder. */
  readonly bytes?: number;
  readonly isExecutable?: boolean;
}

function copyContents(path: string, chunk: Buffer, write: (bytes: Uint8Array) => void): number {
  const descriptor = fs.openSync(path, "r");
  try {
    let bytes = 0;
    for (let count; (count = fs.readSync(descriptor, chunk)) > 0; bytes += count) write(chunk.subarray(0, count));
    return bytes;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Links are followed, as a model cache needs, but for one that leads back to a folder around it. */
export function pack(root: string, write: (bytes: Uint8Array) => void): void {
  const [entries, chunk]: [Entry[], Buffer] = [[], Buffer.allocUnsafeSlow(CHUNK_BYTES)];
  const visit = (path: string, names: readonly string[], around: readonly string[]): void => {
    const stats = fs.statSync(path);
    if (stats.isFile())
      return void entries.push({
        names,
        bytes: copyContents(path, chunk, write),
        isExecutable: !!(stats.mode & 0o100),
      });
    if (!stats.isDirectory()) throw new Error(`"${path}" is neither a file nor a folder`);
    const real = fs.realpathSync(path);
    if (around.includes(real)) return;
    entries.push({ names });
    for (const name of fs.readdirSync(path).sort()) visit(join(path, name), [...names, name], [...around, real]);
  };
  visit(root, [basename(root) || "root"], []);
  const list = Buffer.from(JSON.stringify(entries));
  const length = Buffer.alloc(4);
  length.writeUInt32LE(list.length);
  write(Buffer.concat([list, length]));
}

function entriesOf(source: ByteSource): Entry[] {
  const length = Buffer.alloc(4);
  source.readInto(length, source.length - 4);
  const list = Buffer.alloc(length.readUInt32LE());
  source.readInto(list, source.length - 4 - list.length);
  return JSON.parse(list.toString()) as Entry[];
}

function unpack(source: ByteSource, entries: readonly Entry[], directory: string): void {
  const chunk = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  let position = 0;
  fs.mkdirSync(directory, { recursive: true });
  for (const { names, bytes, isExecutable } of entries) {
    const path = join(directory, ...names);
    if (bytes === undefined) fs.mkdirSync(path);
    else fs.writeFileSync(path, "", { mode: isExecutable ? 0o700 : 0o600 });
    for (const end = position + (bytes ?? 0); position < end; position = Math.min(end, position + CHUNK_BYTES)) {
      const part = chunk.subarray(0, Math.min(CHUNK_BYTES, end - position));
      source.readInto(part, position);
      fs.appendFileSync(path, part);
    }
  }
}

/** Gives the path of the copy in `directory`, which appears whole, made by whichever executor is first. */
export function unpackOnce(source: ByteSource, directory: string, executorId: string): string {
  const entries = entriesOf(source);
  const draft = `${directory}-by-${executorId}`;
  try {
    if (!fs.existsSync(directory)) {
      unpack(source, entries, draft);
      fs.renameSync(draft, directory);
    }
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    if (!fs.existsSync(directory)) throw explainScratchFailure(error, directory);
  }
  return join(directory, entries[0].names[0]);
}
