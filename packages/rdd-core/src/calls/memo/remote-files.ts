// A memo in a store whose files cannot grow, such as S3. The records that arrive during one upload make the next file,
// and the writer merges its small files as it goes. Lookups read copies on this machine's disk.
import { FrameFile } from "@rddjs/storage/internal";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { header, HEADER_BYTES, newWriterName, SUFFIX, type Extent, type MemoFiles } from "./format";

/** A folder of a file system. */
export interface RemoteFolder {
  /** The sizes of its files, by name. There are none if it is missing. */
  list(): Promise<Map<string, number>>;
  /** Gives false if the file is missing. */
  read(name: string, take: (chunk: Uint8Array) => void): Promise<boolean>;
  write(name: string, bytes: Uint8Array): Promise<void>;
  delete(name: string): Promise<void>;
}

export type OpenFolder = (uri: string) => RemoteFolder;

/** This many files of one level become one of the next. */
const FAN_IN = 16;
const MAX_MERGED_BYTES = 16 * 2 ** 20;

/** A file, and the stretch of the writer's log that it holds. */
interface Segment {
  readonly name: string;
  readonly level: number;
  readonly start: number;
  readonly end: number;
}

function namelessFile(directory: string): FrameFile {
  const file = FrameFile.create(join(directory, `rddjs-memo-${crypto.randomUUID()}`));
  rmSync(file.path, { force: true });
  return file;
}

function extentOf(file: FrameFile, start: number, end = Infinity): Extent {
  return {
    read(target, position) {
      const count = Math.max(0, Math.min(target.length, Math.min(end, file.length) - start - position));
      file.readInto(target.subarray(0, count), start + position);
      return count;
    },
  };
}

export class RemoteMemoFiles implements MemoFiles {
  private readonly writer = newWriterName();
  private readonly copies: FrameFile;
  private readonly log: FrameFile;
  private readonly logExtent: Extent;
  private readonly written = new Map<string, number>();
  /** The latest files, in order, as far back as they may still be merged. */
  private readonly small: Segment[] = [];
  private filesMade = 0;
  private uploadedUntil = 0;
  private lastUpload: Promise<unknown> = Promise.resolve();
  private nextUpload: Promise<void> | undefined;
  private merging: Promise<void> | undefined;

  constructor(
    private readonly folder: RemoteFolder,
    localDir: string,
  ) {
    [this.copies, this.log] = [namelessFile(localDir), namelessFile(localDir)];
    this.logExtent = extentOf(this.log, 0);
  }

  async list(): Promise<Map<string, number>> {
    const isUnderWay = (name: string): boolean => name.startsWith(this.writer) && !this.written.has(name);
    return new Map([...(await this.folder.list())].filter(([name]) => name.endsWith(SUFFIX) && !isUnderWay(name)));
  }

  own(): ReadonlyMap<string, number> {
    return this.written;
  }

  async open(name: string): Promise<Extent | undefined> {
    const start = this.copies.length;
    const exists = await this.folder.read(name, (chunk) => this.copies.appendBytes(chunk));
    return exists ? extentOf(this.copies, start, this.copies.length) : undefined;
  }

  async prepare(): Promise<void> {
    if (this.written.size === 0) await this.uploadSoon();
  }

  async append(records: Uint8Array): Promise<[Extent, number]> {
    const position = this.log.length;
    this.log.appendBytes(records);
    await this.uploadSoon();
    return [this.logExtent, position];
  }

  async flush(): Promise<void> {
    await this.lastUpload;
    await this.merging;
    const count = this.small.filter(({ start }) => this.uploadedUntil - start <= MAX_MERGED_BYTES).length;
    if (count > 1) await this.merge(this.small.slice(-count));
    this.small.length = 0;
  }

  close(): void {
    this.copies.close();
    this.log.close();
  }

  private uploadSoon(): Promise<void> {
    if (this.nextUpload !== undefined) return this.nextUpload;
    this.nextUpload = this.lastUpload.then(async () => {
      this.nextUpload = undefined;
      if (this.uploadedUntil === this.log.length && this.written.size > 0) return;
      const segment = await this.upload(0, this.uploadedUntil, this.log.length);
      this.uploadedUntil = segment.end;
      this.small.push(segment);
      if (this.merging === undefined) void this.mergeIfDue();
    });
    this.lastUpload = this.nextUpload.catch(() => undefined);
    return this.nextUpload;
  }

  private async upload(level: number, start: number, end: number): Promise<Segment> {
    const name = `${this.writer}-${String(this.filesMade++).padStart(8, "0")}${SUFFIX}`;
    const bytes = Buffer.concat([header()], HEADER_BYTES + end - start);
    this.log.readInto(bytes.subarray(HEADER_BYTES), start);
    await this.folder.write(name, bytes);
    this.written.set(name, bytes.length);
    return { name, level, start, end };
  }

  private async mergeIfDue(): Promise<void> {
    const { small } = this;
    const last = (first: number): Segment | undefined => small.at(first + FAN_IN - 1);
    const first = small.findIndex(({ level }, i) => last(i)?.level === level);
    if (first < 0) return;
    if (last(first)!.end - small[first].start > MAX_MERGED_BYTES) small.splice(0, first + 1);
    else await this.merge(small.slice(first, first + FAN_IN));
  }

  /** A merge that fails leaves the small files, which hold the same results. */
  private merge(segments: readonly Segment[]): Promise<void> {
    const replace = async (): Promise<void> => {
      const merged = await this.upload(segments[0].level + 1, segments[0].start, segments[segments.length - 1].end);
      this.small.splice(this.small.indexOf(segments[0]), segments.length, merged);
      for (const { name } of segments) this.written.delete(name);
      await Promise.all(segments.map(({ name }) => this.folder.delete(name)));
    };
    return (this.merging = replace()
      .catch(() => undefined)
      .finally(() => (this.merging = undefined)));
  }
}
