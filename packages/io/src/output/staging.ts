import { crc32 } from "node:zlib";
import type { FileSystem } from "../files/file-system";
import { childPath, nameOf, parentPath } from "../files/paths";

const MAX_NAME_BYTES = 180;

/** Unique among the processes that share a directory. It need not be secret, and node:crypto is slow to load. */
export function uniqueId(): string {
  return [process.pid, process.hrtime.bigint(), Math.floor(Math.random() * 2 ** 40)]
    .map((n) => n.toString(36))
    .join("");
}

/** Leaves room for what is added to it, within the 255 bytes that a name may have. */
function shortened(name: string): string {
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  return `${name.slice(0, MAX_NAME_BYTES / 4).toWellFormed()}-${crc32(name).toString(36)}`;
}

/** A hidden place beside an output, where its parts wait until the job has succeeded. */
export class Staging {
  /** Shared by all saves to one path, so that the one that succeeds clears what killed ones left. */
  readonly shared: string;
  /** This save's own directory. */
  readonly directory: string;
  /** Where the output that is being replaced waits. It is outside `shared`, which a rival save may clear. */
  readonly replaced: string;
  /** The directories that go with `directory` if they are empty, deepest first. */
  private readonly scaffolding: string[];

  constructor(
    private readonly store: FileSystem,
    readonly output: string,
  ) {
    const id = uniqueId();
    this.shared = childPath(parentPath(output), `.${shortened(nameOf(output))}.rddjs`);
    this.directory = childPath(this.shared, id);
    this.replaced = this.replacedBy(id);
    this.scaffolding = [this.shared];
  }

  async create(): Promise<void> {
    const { store } = this;
    if (store.directories === undefined) return;
    for (let path = parentPath(this.output); path !== parentPath(path); path = parentPath(path)) {
      if ((await store.stat(path)) !== undefined) break;
      this.scaffolding.push(path);
    }
    await store.directories.make(this.directory);
  }

  /** Removes this save's files, and the parents that were made for it. */
  async discard(): Promise<void> {
    await this.store.delete(this.directory);
    for (const path of this.scaffolding) await this.store.directories?.deleteIfEmpty(path);
  }

  discardSync(): void {
    this.store.sync?.delete(this.directory);
    for (const path of this.scaffolding) this.store.sync?.deleteIfEmpty(path);
  }

  /** The outputs that killed saves had moved aside. Any output that is published after this call supersedes them. */
  async abandonedOutputs(): Promise<string[]> {
    if (this.store.rename === undefined) return [];
    const paths: string[] = [];
    for (const { name } of await this.store.list(this.shared)) {
      if ((await this.store.stat(this.replacedBy(name))) !== undefined) paths.push(this.replacedBy(name));
    }
    return paths;
  }

  /** Removes the files of every save to this path. */
  async clear(abandoned: readonly string[]): Promise<void> {
    if (this.store.rename === undefined) return this.store.delete(this.shared);
    const done = `${this.shared}-done`;
    for (const path of [...abandoned, done]) await this.store.delete(path);
    // Moved first, so that a rival save finds all of its files or none.
    await this.store.rename(this.shared, done);
    await this.store.delete(done);
  }

  private replacedBy(id: string): string {
    return `${this.shared}-${id}-old`;
  }
}
