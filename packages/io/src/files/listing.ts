// From the paths that a program gives to the files that they stand for.
import { InputError, systemCode, unreadable } from "../errors";
import { commitState, hiddenBy, JOURNAL, readJournal } from "../output/journal";
import { statInput, withRecovered } from "../output/recovery";
import type { DirectoryEntry, FileStatus, FileSystem } from "./file-system";
import { expandGlob, isGlob } from "./glob";
import { listUrl } from "./http/http-files";
import type { InputSettings } from "./input-options";
import { isPartitionFolder, tableRootOf } from "./partition-folders";
import { childPath, isHidden, isPart, parentPath } from "./paths";
import { fileSystemFor } from "./schemes";
import { refuseLoggedTable } from "./table-logs";
import type { Baseline, ListedFile } from "./versions";

/** A file that a listing found. */
export interface InputFile extends Pick<ListedFile, "path" | "via" | "folderFields"> {
  readonly status: FileStatus;
  readonly baseline?: Baseline;
  /** The directory under which it was found. Absent for a file that was named. */
  readonly base?: string;
}

/** Whether a directory under `base` is not to be listed. */
type FolderTest = (directory: string, base: string) => boolean;

type Found = Pick<InputFile, "path" | "status">;

/** Stores list up to this many entries in one call, and so as they were at one moment. */
const PAGE_ENTRIES = 1000;
const ATTEMPTS = 20;

function byPath(a: Found, b: Found): number {
  return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}

async function existing(path: string): Promise<Found | undefined> {
  const store = fileSystemFor(path);
  let status = await statInput(store, path);
  // It may be a part of an output that is being replaced.
  if (status === undefined && store.rename && (await statInput(store, parentPath(path))))
    status = await store.stat(path);
  return status && { path, status };
}

/** Where directories are only prefixes, one with no files is an empty object that a console or a tool left. */
async function isFolderMarker(store: FileSystem, directory: string): Promise<boolean> {
  if (store.directories !== undefined) return false;
  for (const { name, kind } of await store.list(directory)) {
    if (kind !== "directory" || !(await isFolderMarker(store, childPath(directory, name)))) return false;
  }
  return true;
}

/** One walk over a path. It keeps what each directory held. */
class Walk {
  readonly files: InputFile[] = [];
  readonly directories = new Map<string, readonly DirectoryEntry[]>();
  /** Whether something was removed between two calls. */
  hasLostEntry = false;

  constructor(
    private readonly store: FileSystem,
    private readonly recursive: boolean,
    private readonly isTable: boolean,
    private readonly skips: FolderTest | undefined,
  ) {}

  async start(path: string): Promise<void> {
    const named = await existing(path);
    if (named !== undefined) return this.add(named, named.status.kind === "file" ? undefined : path);
    if (!isGlob(path)) throw new InputError("INPUT_NOT_FOUND", `The input "${path}" does not exist. Check the path.`);
    const { base, matches } = await expandGlob(this.store, path, (directory) => this.list(directory, false));
    for (const match of Array.from(matches, ([path, status]) => ({ path, status })).sort(byPath))
      await this.add(match, base);
    if (matches.size > 0) return;
    throw new InputError(
      "INPUT_NOT_FOUND",
      `No file matches "${path}". Check the pattern; wildcards skip names that begin with "_" or ".".`,
    );
  }

  /** A glob may only pass through a directory, as on its way to a Delta table's log. */
  private async list(directory: string, isRead: boolean): Promise<readonly DirectoryEntry[]> {
    const entries = this.directories.get(directory) ?? (await this.store.list(directory));
    this.directories.set(directory, entries);
    if (isRead && this.isTable) await refuseLoggedTable(this.store, directory, entries);
    return entries;
  }

  private async add({ path, status }: Found, base: string | undefined): Promise<void> {
    if (status.kind === "file") return void this.files.push({ path, status, base });
    if (status.kind === "other") {
      // An entry that is removed while its directory is listed has this kind too.
      if ((await this.store.stat(path))?.kind !== "other") return void (this.hasLostEntry = true);
      throw new InputError(
        "INPUT_UNREADABLE",
        `"${path}" is a broken or circular link, a pipe or a device. A task may read its input twice, so ` +
          `save the data to a regular file, or use a glob that leaves this one out.`,
      );
    }
    if (this.skips?.(path, base!)) return;
    const { store } = this;
    const children = (await withRecovered(store, path, await this.list(path, true), (name) => !isHidden(name)))
      .filter(({ name, kind }) => !isHidden(name) || (kind === "directory" && isPartitionFolder(name)))
      .map((entry) => ({ path: childPath(path, entry.name), status: entry }));
    for (const child of children.sort(byPath)) {
      if (child.status.kind === "directory" && !this.recursive && !isPartitionFolder(child.status.name)) {
        if (await isFolderMarker(store, child.path)) continue;
        throw new InputError(
          "INPUT_UNREADABLE",
          `The input "${path}" holds the directory "${child.path}". ` +
            `Pass { recursive: true } to read that too, or use a glob that matches only files.`,
        );
      }
      await this.add(child, base);
    }
  }
}

function isListedAtOnce(entries: readonly DirectoryEntry[]): boolean {
  return entries.length < PAGE_ENTRIES && !entries.some(({ name, kind }) => name === JOURNAL || kind === "directory");
}

/** Walks again if an entry went away, or an append or an overwrite committed meanwhile, so that no listing has half of one. */
async function listPath(path: string, recursive: boolean, isTable: boolean, skips?: FolderTest): Promise<InputFile[]> {
  const store = fileSystemFor(path);
  // A reader may have no permission to list above its own path.
  const entriesOf = (root: string): Promise<DirectoryEntry[]> => store.list(root).catch(() => []);
  const earlier = new Map<string, readonly DirectoryEntry[]>();
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const walk = new Walk(store, recursive, isTable, skips);
    try {
      await walk.start(path);
    } catch (error) {
      if (systemCode(error) !== "ENOENT") throw error;
      continue;
    }
    if (walk.hasLostEntry) continue;
    const hidden = new Set<string>();
    let isSettled = true;
    const roots = new Map<string, boolean>();
    for (const { path } of walk.files.filter(({ base }) => base !== undefined)) {
      const root = tableRootOf(path);
      const mayHaveJournal = root !== parentPath(path) || isPart(path);
      if (mayHaveJournal || isTable) roots.set(root, roots.get(root) || mayHaveJournal);
    }
    for (const [root, mayHaveJournal] of roots) {
      const listed = walk.directories.get(root);
      const before = listed ?? earlier.get(root) ?? (await entriesOf(root));
      if (isTable) await refuseLoggedTable(store, root, before);
      if (!mayHaveJournal || (listed !== undefined && isListedAtOnce(listed))) continue;
      const journal = before.some(({ name }) => name === JOURNAL) ? await readJournal(store, root) : undefined;
      for (const name of journal ? hiddenBy(journal) : []) hidden.add(childPath(root, name));
      const isFirstLook = listed === undefined && !earlier.has(root);
      const after = isFirstLook ? before : await entriesOf(root);
      isSettled &&= isFirstLook ? commitState(after) === "" : commitState(before) === commitState(after);
      earlier.set(root, after);
    }
    if (isSettled) return walk.files.filter((file) => !hidden.has(file.path));
  }
  throw new InputError("INPUT_CHANGED", `The input "${path}" kept changing while it was listed. Try again.`);
}

/** The files of each pattern in turn, sorted by path within it. As in Spark, a file named twice is read twice. */
export async function listFiles(
  { paths, recursive, headers }: Omit<InputSettings, "minPartitions">,
  isTable = false,
  skips?: FolderTest,
): Promise<InputFile[]> {
  const files: InputFile[] = [];
  for (const { literal, listed, url } of paths) {
    try {
      if (url !== undefined) {
        files.push(await listUrl(literal, { url, headers }));
        continue;
      }
      const isList = listed[0] !== literal && (await existing(literal)) === undefined;
      for (const path of isList ? listed : [literal]) {
        for (const file of await listPath(path, recursive, isTable, skips)) files.push(file);
      }
    } catch (error) {
      throw unreadable(literal, error);
    }
  }
  return files;
}
