// Lists the members of zip archives as files of their own, named "archive.zip/member".
import { RDDError } from "@rddjs/codec/internal";
import type * as yauzl from "yauzl";
import { InputError, messageOf } from "../../errors";
import type { InputFile } from "../listing";
import type { Reading } from "../parser";
import { isPartitionFolder } from "../partition-folders";
import { isHidden } from "../paths";
import { inspectFile } from "../reading";
import { wholeFile } from "../splits";
import type { ListedFile } from "../versions";

const [STORED, DEFLATED] = [0, 8];
const MAX_MEMBERS = 1_000_000;
const WINDOW_BYTES = 2 ** 20;
/** These are zip archives too, but their members are no table. */
const DOCUMENT_MEMBERS = ["[Content_Types].xml", "META-INF/manifest.xml"];
/** A file with such a name is taken at its word, which spares a remote store a request. */
const PLAIN_NAME =
  /(\.(csv|tsv|txt|log|jsonl?|ndjson|parquet|arrows?|avro|gz|bz2|zst|lz4|snappy)|[/\\]part-[\d-mr]+)$/i;

function* bytesAt(position: number, length: number): Reading<Buffer> {
  return Buffer.from(yield { position, length });
}

async function entriesOf(archive: ListedFile): Promise<yauzl.Entry[]> {
  const zip = require("yauzl") as typeof yauzl;
  let [start, window]: [number, Buffer] = [0, Buffer.alloc(0)];
  const fill = async (target: Buffer, position: number): Promise<number> => {
    if (position < start || position + target.length > start + window.length) {
      const length = Math.max(0, Math.min(Math.max(WINDOW_BYTES, target.length), archive.fileBytes - position));
      [start, window] = [position, await inspectFile(archive, bytesAt(position, length))];
    }
    return window.copy(target, 0, position - start);
  };
  class Reader extends zip.RandomAccessReader {
    override read(
      buffer: Buffer,
      offset: number,
      length: number,
      position: number,
      done: (error: Error | null, count?: number) => void,
    ): void {
      fill(buffer.subarray(offset, offset + length), position).then((count) => done(null, count), done);
    }
  }
  const file = await zip.fromRandomAccessReaderPromise(new Reader(), archive.fileBytes, { lazyEntries: true });
  if (file.entryCount > MAX_MEMBERS) throw new Error(`it has more than ${MAX_MEMBERS} members, the limit`);
  const entries: yauzl.Entry[] = [];
  for await (const entry of file.eachEntry()) entries.push(entry);
  return entries;
}

function isData({ fileName }: yauzl.Entry): boolean {
  const names = fileName.split("/");
  return (
    !fileName.endsWith("/") &&
    names.every((name, i) => !isHidden(name) || (i < names.length - 1 && isPartitionFolder(name)))
  );
}

async function membersOf(file: InputFile): Promise<InputFile[]> {
  const archive = wholeFile(file);
  const refusal = (problem: string): InputError => new InputError("INPUT_MALFORMED", `"${file.path}" ${problem}.`);
  const entries = await entriesOf(archive).catch((error: unknown) => {
    if (error instanceof RDDError) throw error;
    throw refusal(`cannot be read as a zip archive (${messageOf(error)}). Restore it from a copy`);
  });
  if (entries.some(({ fileName }) => DOCUMENT_MEMBERS.includes(fileName))) {
    throw refusal("is an Office document, such as .xlsx. Export it as CSV, or read it with binaryFiles and a package");
  }
  if (entries.reduce((sum, { compressedSize }) => sum + compressedSize, 0) > archive.fileBytes) {
    throw refusal("has members that overlap, as an archive that is made to expand without end has. Do not use it");
  }
  return entries.filter(isData).map((entry) => {
    const { fileName, compressionMethod, compressedSize, uncompressedSize, crc32: checksum } = entry;
    if (entry.isEncrypted() || ![STORED, DEFLATED].includes(compressionMethod)) {
      const how = entry.isEncrypted() ? "is encrypted" : `uses the compression method ${compressionMethod}`;
      throw refusal(`has the member "${fileName}", which ${how}. Only deflate is supported, so unpack it first`);
    }
    const member = { position: entry.relativeOffsetOfLocalHeader, compressedSize, checksum };
    return {
      path: `${file.path}/${fileName}`,
      base: file.base ?? file.path,
      status: { kind: "file", bytes: uncompressedSize, version: archive.version && `${archive.version}-${checksum}` },
      via: { kind: "zip", isSequential: true, archive, isDeflated: compressionMethod === DEFLATED, ...member },
    };
  });
}

/** A file that was named, as a URL is, is also known by its first bytes. */
async function isArchive(file: InputFile): Promise<boolean> {
  if (/\.zip$/i.test(file.path)) return true;
  if (file.base !== undefined || file.status.bytes < 4 || PLAIN_NAME.test(file.path)) return false;
  try {
    return (await inspectFile(wholeFile(file), bytesAt(0, 4))).toString("latin1") === "PK\x03\x04";
  } catch {
    // The task that reads the file reports why it cannot be read.
    return false;
  }
}

export async function withArchivesOpened(files: readonly InputFile[]): Promise<InputFile[]> {
  const opened: InputFile[] = [];
  for (const file of files)
    for (const each of (await isArchive(file)) ? await membersOf(file) : [file]) opened.push(each);
  return opened;
}
