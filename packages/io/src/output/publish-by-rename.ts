// Publishing where a directory can be renamed. The output is assembled out of sight, and moved into place in one step.
// An earlier output is moved aside just before, and deleted only once a later one is on the disk.
import type { FileSystem } from "../files/file-system";
import { childPath, parentPath, SUCCESS } from "../files/paths";
import { schemeOf } from "../files/schemes";
import { forEachConcurrently, writeFile } from "../files/store-calls";
import { checkDestination } from "./destination";
import { ASSEMBLED, uniqueId } from "./hidden-paths";
import { replacedOutputs } from "./recovery";
import type { OutputSettings } from "./save-options";
import { foldersOf, requireFiles, type Parts, type Staging } from "./staging";

export type RenamingStore = FileSystem & Required<Pick<FileSystem, "rename">>;

/** Gives where the earlier output is now. */
async function swap(store: RenamingStore, { output, hidden, id }: Staging, assembled: string): Promise<string> {
  const old = childPath(hidden.replaced, id);
  await store.directories?.make(hidden.replaced);
  try {
    await store.rename(output, old);
    await store.rename(assembled, output);
    return old;
  } catch (error) {
    // If this fails, a rival save has taken the path, or recovery.ts finds the old output.
    await store.rename(old, output).catch(() => {});
    await store.directories?.deleteIfEmpty(hidden.replaced).catch(() => {});
    throw error;
  }
}

/** Removes the files of every save to this path. A rival that is still running finds none of its own, and fails. */
async function clear(store: RenamingStore, { hidden }: Staging, superseded: readonly string[]): Promise<void> {
  await store.delete(hidden.trash);
  // A rival that has also finished may be first to move any of these.
  await store.rename(hidden.staging, hidden.trash).catch(() => store.directories?.make(hidden.trash));
  for (const path of superseded) await store.rename(path, childPath(hidden.trash, uniqueId())).catch(() => {});
  await store.directories?.deleteIfEmpty(hidden.replaced);
  await store.delete(hidden.trash);
}

/** Puts the output together at `assembled`, and gives the names of the files in it. */
async function assemble(
  store: RenamingStore,
  { singleFile }: OutputSettings,
  { directory }: Staging,
  parts: Parts,
  assembled: string,
): Promise<string[]> {
  if (singleFile) return store.rename(childPath(directory, [...parts.values()][0]), assembled).then(() => []);
  await store.directories?.make(assembled);
  for (const folder of foldersOf(parts.keys())) await store.directories?.make(childPath(assembled, folder));
  await forEachConcurrently([...parts], ([name, staged]) =>
    store.rename(childPath(directory, staged), childPath(assembled, name)),
  );
  await writeFile(store, childPath(assembled, SUCCESS));
  return [...parts.keys(), SUCCESS];
}

export async function publishByRename(
  store: RenamingStore,
  settings: OutputSettings,
  staging: Staging,
  parts: Parts,
): Promise<void> {
  const replace = await checkDestination(store, settings);
  // These are older than the output that is about to be published. Those moved aside later may not be.
  const superseded = settings.overwrite ? (await replacedOutputs(store, staging.output)).map(({ path }) => path) : [];
  const assembled = childPath(staging.directory, ASSEMBLED);
  const names = await assemble(store, settings, staging, parts, assembled);
  if (replace || superseded.length > 0) {
    if (names.length > 0) await requireFiles(store, assembled, names);
    const paths = [...[...names, ...foldersOf(names)].map((name) => childPath(assembled, name)), assembled];
    await forEachConcurrently(paths, async (path) => store.flush?.(path));
  }
  // A local rename takes the place of a file.
  const replacesAtOnce = settings.singleFile && schemeOf(staging.output) === undefined;
  if (replace && !replacesAtOnce) superseded.push(await swap(store, staging, assembled));
  else await store.rename(assembled, staging.output);
  if (superseded.length > 0) await store.flush?.(parentPath(staging.output));
  // The output is whole, so hidden leftovers must not fail the job.
  await clear(store, staging, superseded).catch(() => {});
}

export function canRename(store: FileSystem): store is RenamingStore {
  return store.rename !== undefined;
}
