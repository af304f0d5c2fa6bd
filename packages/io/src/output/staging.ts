import type { FileSystem } from "../files/file-system";
import { childPath, nameOf, parentPath } from "../files/paths";

const MAX_NAME_BYTES = 180;

/** Unique among the processes that share a directory. It need not be secret, and node:crypto is slow to load. */
export function uniqueId(): string {
  return [process.pid, process.hrtime.bigint(), Math.floor(Math.random() * 2 ** 40)]
    .map((n) => n.toString(36))
    .join("");
}

/** A hidden place beside an output, where its parts wait until the job has succeeded. */
export class Staging {
  /** Shared by all saves to one path, so that the one that succeeds clears what killed ones left. */
  readonly shared: string;
  /** This save's own directory. */
  readonly directory: string;
  /** The start of names for things that must outlive `shared`. */
  readonly aside: string;
  /** The directories that go with `directory` if they are empty, deepest first. */
  private readonly scaffolding: string[];

  constructor(
    private readonly store: FileSystem,
    readonly output: string,
  ) {
    const id = uniqueId();
    const name = nameOf(output);
    this.shared = childPath(parentPath(output), `.${Buffer.byteLength(name) > MAX_NAME_BYTES ? id : name}.rddjs`);
    this.directory = childPath(this.shared, id);
    this.aside = `${this.shared}-${id}`;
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

  /** Removes the files of every save to this path. */
  async clear(): Promise<void> {
    if (this.store.rename === undefined) return this.store.delete(this.shared);
    // Moved first, so that a rival save finds all of its files or none.
    await this.store.rename(this.shared, `${this.aside}-done`);
    await this.store.delete(`${this.aside}-done`);
  }
}
