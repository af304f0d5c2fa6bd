import type { FileSystem } from "../files/file-system";
import { childPath, nameOf, parentPath } from "../files/paths";
import { forEachConcurrently, namesIn } from "../files/store-calls";
import { hiddenPaths, ownedId, shortened, type HiddenPaths } from "./hidden-paths";

/** The name of the staged file for each name in the output. */
export type Parts = ReadonlyMap<string, string>;

/** The folders that hold these relative paths, outermost first. */
export function foldersOf(names: Iterable<string>): string[] {
  const folders = new Set<string>();
  for (const name of names) {
    for (let end = name.indexOf("/"); end >= 0; end = name.indexOf("/", end + 1)) folders.add(name.slice(0, end));
  }
  return [...folders];
}

/** Fails unless a staging directory still holds these files. Gives the names of the others. */
export async function requireFiles(store: FileSystem, directory: string, names: readonly string[]): Promise<string[]> {
  const [folders, others] = [foldersOf(names), new Set<string>()];
  await forEachConcurrently(["", ...folders], async (folder) => {
    const path = folder === "" ? directory : childPath(directory, folder);
    for (const name of await namesIn(store, path)) others.add(folder === "" ? name : `${folder}/${name}`);
  });
  for (const folder of folders) others.delete(folder);
  const missing = names.find((name) => !others.delete(name));
  if (missing === undefined) return [...others];
  throw Object.assign(new Error(`the staged file "${childPath(directory, missing)}" is gone`), { code: "ENOENT" });
}

/** A hidden place beside an output, where its parts wait until the job has succeeded. */
export class Staging {
  readonly id = ownedId();
  /** Shared by all saves to one path, so that the one that succeeds clears what killed ones left. */
  readonly hidden: HiddenPaths;
  /** This save's own directory. */
  readonly directory: string;
  /** Set while `directory` may hold the only whole version of the output. It is then not discarded. */
  isNeeded = false;
  /** The directories that go with `directory` if they are empty, deepest first. */
  private readonly scaffolding: string[];

  constructor(
    private readonly store: FileSystem,
    readonly output: string,
  ) {
    this.hidden = hiddenPaths(output);
    this.directory = childPath(this.hidden.staging, this.id);
    this.scaffolding = [this.hidden.staging];
  }

  async create(): Promise<void> {
    const { store } = this;
    if (store.directories === undefined) return;
    for (let path = parentPath(this.output); path !== parentPath(path); path = parentPath(path)) {
      if ((await store.stat(path)) !== undefined) break;
      this.scaffolding.push(path);
    }
    await store.directories.make(this.directory);
    // Otherwise a name that is too long would be refused only after the job.
    const name = nameOf(this.output);
    if (shortened(name) !== name) await store.directories.make(childPath(this.directory, name));
  }

  /** Removes this save's files, and the parents that were made for it. */
  async discard(): Promise<void> {
    if (this.isNeeded) return;
    await this.store.delete(this.directory);
    for (const path of this.scaffolding) await this.store.directories?.deleteIfEmpty(path);
  }

  discardSync(): void {
    if (this.isNeeded) return;
    this.store.sync?.delete(this.directory);
    for (const path of this.scaffolding) this.store.sync?.deleteIfEmpty(path);
  }
}
