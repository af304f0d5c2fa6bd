// Publishing where a directory can be renamed. The output is assembled out of sight, and moved into place in one step.
// An earlier output is moved aside just before, and deleted only once a later one is on the disk.
import type { FileSystem } from "../files/file-system";
import { childPath, parentPath, SUCCESS } from "../files/paths";
import { forEachConcurrently, writeFile } from "../files/store-calls";
import { checkDestination } from "./destination";
import { ASSEMBLED, uniqueId } from "./hidden-paths";
import { replacedOutputs } from "./recovery";
import type { OutputSettings } from "./save-options";
import { requireFiles, type Parts, type Staging } from "./staging";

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
  await store.directories?.make(assembled);
  for (const [name, staged] of parts) {
    await store.rename(childPath(staging.directory, staged), childPath(assembled, name));
  }
  await writeFile(store, childPath(assembled, SUCCESS));
  if (replace || superseded.length > 0) {
    const names = [...parts.keys(), SUCCESS];
    await requireFiles(store, assembled, names);
    const paths = [...names.map((name) => childPath(assembled, name)), assembled];
    await forEachConcurrently(paths, async (path) => store.flush?.(path));
  }
  if (replace) superseded.push(await swap(store, staging, assembled));
  else await store.rename(assembled, staging.output);
  if (superseded.length > 0) await store.flush?.(parentPath(staging.output));
  // The output is whole, so hidden leftovers must not fail the job.
  await clear(store, staging, superseded).catch(() => {});
}

export function canRename(store: FileSystem): store is RenamingStore {
  return store.rename !== undefined;
}
