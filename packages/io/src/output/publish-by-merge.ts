// Publishing into an output that stays: an append, or an overwrite of some partitions. One save at a time moves its
// parts in under new names, by the steps that journal.ts describes.
import type { FileSystem } from "../files/file-system";
import { folderName, isPartitionFolder, parseFolderName } from "../files/partition-folders";
import { childPath, isHidden, parentPath, partName, SUCCESS } from "../files/paths";
import { copyFile, entriesIn, forEachConcurrently } from "../files/store-calls";
import { isAbandoned } from "./hidden-paths";
import { hiddenBy, JOURNAL, readJournal, writeJournal, writeText, type Journal } from "./journal";
import { Lease } from "./lease";
import type { OutputSettings } from "./save-options";
import { requireFiles, type Parts, type Staging } from "./staging";

const PART = /^(.*\/|)part-(\d+)([^/]*)$/s;

/** Runs once no other save can change the output, and gives further files to remove. */
export type LastCheck = () => Promise<readonly string[]>;

class MergingPublisher {
  private readonly output: string;
  /** For each directory, its partition folders by the names that rddjs would give them. */
  private readonly folders = new Map<string, Promise<Map<string, string>>>();

  constructor(
    private readonly store: FileSystem,
    private readonly staging: Staging,
    private readonly lease: Lease,
  ) {
    this.output = staging.output;
  }

  async publish({ append }: OutputSettings, parts: Parts, lastCheck: LastCheck): Promise<void> {
    const { store, staging, output } = this;
    await this.settle();
    const isNew = (await store.stat(output)) === undefined;
    const obsolete = await lastCheck();
    await requireFiles(store, staging.directory, [...parts.values()]);
    const { moves, replaced } = await this.place(parts, append);
    const journal = { id: staging.id, added: [...moves.keys()], removed: [...new Set([...obsolete, ...replaced])] };
    await store.directories?.make(output);
    try {
      await this.commit(journal, moves);
    } catch (error) {
      // What cannot be undone now stays hidden from readers, and the next save undoes it.
      if (await this.settle().catch(() => false)) return;
      if (isNew) await store.delete(output).catch(() => {});
      throw error;
    }
    // The save has committed, so leftovers must not fail the job.
    await this.settle().catch(() => {});
  }

  private path(name: string): string {
    return childPath(this.output, name);
  }

  private async commit(journal: Journal, moves: Parts): Promise<void> {
    const { store, staging, lease, output } = this;
    const flush = (names: readonly string[]): Promise<void> =>
      forEachConcurrently([...new Set(names)], async (path) => store.flush?.(path));
    await lease.hold();
    await writeJournal(store, output, journal);
    await flush([this.path(JOURNAL), output]);
    await store.delete(this.path(SUCCESS));
    const directories = new Set<string>();
    await forEachConcurrently([...moves], async ([name, staged]) => {
      const [from, to] = [childPath(staging.directory, staged), this.path(name)];
      await lease.hold();
      await store.directories?.make(parentPath(to));
      for (let path = parentPath(to); path.length >= output.length; path = parentPath(path)) directories.add(path);
      await (store.rename ? store.rename(from, to) : copyFile(store, from, to));
    });
    if (journal.removed.length > 0) await flush([...journal.added.map((name) => this.path(name)), ...directories]);
    await lease.hold();
    if ((await store.stat(this.path(JOURNAL))) === undefined) throw new Error("another save replaced it meanwhile");
    await writeText(store, this.path(SUCCESS), journal.id);
    await flush([this.path(SUCCESS), output]);
  }

  /** Completes or undoes the save whose journal is in the output. Gives whether that is this one, and it committed. */
  private async settle(): Promise<boolean> {
    const { store, lease } = this;
    if ((await store.stat(this.path(JOURNAL))) === undefined) return false;
    const journal = await readJournal(store, this.output);
    await forEachConcurrently(journal ? hiddenBy(journal) : [], async (name) => {
      await lease.hold();
      await store.delete(this.path(name));
      for (let path = parentPath(this.path(name)); path.length > this.output.length; path = parentPath(path)) {
        await store.directories?.deleteIfEmpty(path);
      }
    });
    await lease.hold();
    if ((await store.stat(this.path(SUCCESS))) === undefined)
      await writeText(store, this.path(SUCCESS), `undid ${journal?.id}`);
    await store.delete(this.path(JOURNAL));
    return journal?.id === this.staging.id && journal.isCommitted;
  }

  /** Other tools escape more characters than rddjs does, so a key's folder may be there under another name. */
  private async existingFolder(folder: string): Promise<string> {
    let found = "";
    for (const name of folder.split("/").slice(0, -1)) {
      const list = async (): Promise<Map<string, string>> => {
        const names = (await entriesIn(this.store, this.path(found).replace(/\/$/, ""))).map((entry) => entry.name);
        return new Map(names.filter(isPartitionFolder).map((other) => [folderName(parseFolderName(other)), other]));
      };
      if (!this.folders.has(found)) this.folders.set(found, list());
      found += `${(await this.folders.get(found)!).get(name) ?? name}/`;
    }
    return found;
  }

  /** Numbers the parts of each folder on from those that are there, so that appended rows are read last. */
  private async place(parts: Parts, append: boolean): Promise<{ moves: Parts; replaced: string[] }> {
    const byFolder = new Map<string, { number: number; extension: string; staged: string }[]>();
    for (const [name, staged] of parts) {
      const [, folder, number, extension] = PART.exec(name)!;
      if (!byFolder.has(folder)) byFolder.set(folder, []);
      byFolder.get(folder)!.push({ number: Number(number), extension, staged });
    }
    const [moves, replaced] = [new Map<string, string>(), [] as string[]];
    await forEachConcurrently([...byFolder], async ([wanted, files]) => {
      const folder = await this.existingFolder(wanted);
      const entries = await entriesIn(this.store, this.path(folder).replace(/\/$/, ""));
      const present = entries.filter(({ name, kind }) => kind === "file" && (!isHidden(name) || name.endsWith(".crc")));
      const taken = new Set(present.map(({ name }) => Number(PART.exec(name)?.[2] ?? -1)));
      const isFree = !append && files.every(({ number }) => !taken.has(number));
      const first = isFree ? 0 : [...taken].reduce((highest, number) => Math.max(highest, number), -1) + 1;
      for (const { number, extension, staged } of files)
        moves.set(folder + partName(first + number) + extension, staged);
      if (!append) for (const { name } of present) replaced.push(folder + name);
    });
    return { moves, replaced };
  }
}

/** Other saves to the path may be running, so only the files of dead ones are removed. */
async function clear(store: FileSystem, staging: Staging): Promise<void> {
  const { hidden } = staging;
  for (const { name } of await entriesIn(store, hidden.staging)) {
    if (isAbandoned(name)) await store.delete(childPath(hidden.staging, name));
  }
  await staging.discard();
}

export async function publishByMerge(
  store: FileSystem,
  settings: OutputSettings,
  staging: Staging,
  parts: Parts,
  leaseMs: number,
  lastCheck: LastCheck,
): Promise<void> {
  const lease = new Lease(store, staging.hidden.lease, leaseMs);
  try {
    await lease.acquire();
    await new MergingPublisher(store, staging, lease).publish(settings, parts, lastCheck);
  } finally {
    await lease.release();
  }
  await clear(store, staging).catch(() => {});
}
