// A memo in a folder of this machine, or on a shared mount. A record is appended as it arrives, so that it is the
// system's to keep from then on, and the disk has it about a second later.
import { closeSync, fdatasync, mkdirSync, openSync, readdirSync, readSync, statSync, writeSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { clearTimeout, setTimeout } from "../../real-time";
import { header, newWriterName, SUFFIX, type Extent, type MemoFiles } from "./format";

const MAX_OPEN_FILES = 64;
const SYNC_AFTER_MS = 1000;

const isMissing = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === "ENOENT";

export class LocalMemoFiles implements MemoFiles {
  private readonly written = new Map<string, number>();
  private readonly descriptors = new Map<string, number>();
  private current: { readonly name: string; readonly descriptor: number; readonly extent: Extent } | undefined;
  private syncTimer: NodeJS.Timeout | undefined;

  constructor(private readonly dir: string) {}

  async list(): Promise<Map<string, number>> {
    const names = statSync(this.dir, { throwIfNoEntry: false }) ? readdirSync(this.dir) : [];
    const sizes = new Map<string, number>();
    for (const name of names) {
      const stats = name.endsWith(SUFFIX) ? statSync(join(this.dir, name), { throwIfNoEntry: false }) : undefined;
      if (stats?.isFile()) sizes.set(name, stats.size);
    }
    return sizes;
  }

  own(): ReadonlyMap<string, number> {
    return this.written;
  }

  async open(name: string): Promise<Extent> {
    // A network file system shows others' writes only to a new descriptor.
    this.closeReader(name);
    return this.extentOf(name);
  }

  async prepare(): Promise<void> {
    if (this.current !== undefined) return;
    const name = newWriterName() + SUFFIX;
    mkdirSync(this.dir, { recursive: true });
    this.current = { name, descriptor: openSync(join(this.dir, name), "ax"), extent: this.extentOf(name) };
    this.write(header());
  }

  async append(records: Uint8Array): Promise<[Extent, number]> {
    if (this.current === undefined) await this.prepare();
    this.syncTimer ??= setTimeout(() => void this.flush().catch(() => undefined), SYNC_AFTER_MS).unref();
    return [this.current!.extent, this.write(records)];
  }

  async flush(): Promise<void> {
    const isDue = this.syncTimer !== undefined;
    this.syncTimer = void clearTimeout(this.syncTimer);
    if (isDue && this.current !== undefined) await promisify(fdatasync)(this.current.descriptor);
  }

  close(): void {
    for (const name of this.descriptors.keys()) this.closeReader(name);
    if (this.current !== undefined) closeSync(this.current.descriptor);
    this.current = undefined;
  }

  /** After a failure the file may end in a torn record, so later ones go to a new file. */
  private write(bytes: Uint8Array): number {
    const { name, descriptor } = this.current!;
    const position = this.written.get(name) ?? 0;
    try {
      for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done);
    } catch (error) {
      this.close();
      throw error;
    }
    this.written.set(name, position + bytes.length);
    return position;
  }

  private extentOf(name: string): Extent {
    return {
      read: (target, position) => {
        const descriptor = this.descriptors.get(name) ?? this.openReader(name);
        return descriptor === undefined ? 0 : readSync(descriptor, target, 0, target.length, position);
      },
    };
  }

  private openReader(name: string): number | undefined {
    if (this.descriptors.size === MAX_OPEN_FILES) this.closeReader(this.descriptors.keys().next().value!);
    try {
      this.descriptors.set(name, openSync(join(this.dir, name), "r"));
    } catch (error) {
      if (!isMissing(error)) throw error;
    }
    return this.descriptors.get(name);
  }

  private closeReader(name: string): void {
    const descriptor = this.descriptors.get(name);
    if (this.descriptors.delete(name)) closeSync(descriptor!);
  }
}
