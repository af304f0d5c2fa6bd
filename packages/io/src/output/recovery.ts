// What readers and later saves do about a save that was killed while it published. Where directories can be renamed,
// the old output is moved back. Elsewhere the output is incomplete, and the error says where a whole copy is.
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../errors";
import type { DirectoryEntry, FileStatus, FileSystem } from "../files/file-system";
import { childPath, SUCCESS } from "../files/paths";
import { namesIn, realPath } from "../files/store-calls";
import { ASSEMBLED, COPYING, hiddenPaths, outputNameOf, shortened } from "./hidden-paths";

/** A save that is alive gets this long for its second rename. */
const GRACE_MS = 1000;
const POLL_MS = 20;

/** An output that the save `id` moved aside. */
interface Replaced {
  readonly id: string;
  readonly path: string;
}

export async function replacedOutputs(store: FileSystem, output: string): Promise<Replaced[]> {
  if (store.rename === undefined) return [];
  const { staging, replaced } = hiddenPaths(output);
  const found = (await namesIn(store, replaced)).map((id) => ({ id, path: childPath(replaced, id) }));
  // This is where the first release put them.
  for (const id of await namesIn(store, staging)) {
    const path = `${staging}-${id}-old`;
    if ((await store.stat(path)) !== undefined) found.push({ id, path });
  }
  return found;
}

async function moveBack(store: FileSystem, output: string, { id, path }: Replaced): Promise<void> {
  const { staging, replaced } = hiddenPaths(output);
  // Otherwise that save may have published, and the user have deleted its output since.
  if ((await store.stat(childPath(childPath(staging, id), ASSEMBLED))) === undefined) return;
  await store.rename!(path, output);
  await store.directories?.deleteIfEmpty(replaced);
}

/** The status of `path` once any overwrite of it is past its renames. `stranded` is old output that is still aside. */
export async function recover(store: FileSystem, path: string): Promise<{ status?: FileStatus; stranded?: string }> {
  let status = await store.stat(path);
  const isThere = (): boolean => status !== undefined && status.kind !== "other";
  if (isThere() || store.rename === undefined) return { status };
  // An overwrite through a link moves what the link points to.
  const output = status === undefined ? path : await realPath(store, path).catch(() => path);
  for (let waited = 0; ; waited += POLL_MS) {
    // A reader may have no permission to look.
    const replaced = await replacedOutputs(store, output).catch(() => []);
    const isLast = waited >= GRACE_MS;
    if (isLast && replaced.length === 1) await moveBack(store, output, replaced[0]).catch(() => {});
    status = await store.stat(path);
    if (isThere() || replaced.length === 0) return { status };
    if (isLast) return { status, stranded: replaced.map((old) => `"${old.path}"`).join(" and ") };
    await sleep(POLL_MS);
  }
}

/** Like `stat`, but an output that a killed overwrite moved aside never passes for one that does not exist. */
export async function statInput(store: FileSystem, path: string): Promise<FileStatus | undefined> {
  const { status, stranded } = await recover(store, path);
  if (stranded === undefined) return status;
  throw new InputError(
    "INPUT_UNREADABLE",
    `The input "${path}" is missing, and an overwrite that was interrupted left its earlier contents in ${stranded}. ` +
      `Move that back, or delete it if it is not wanted.`,
  );
}

/** Says that a directory with these entries is an output with only some of its parts, if it is. */
export async function describeIncomplete(
  store: FileSystem,
  output: string,
  entries: readonly DirectoryEntry[],
): Promise<string | undefined> {
  const marks = entries.filter(({ name }) => name.startsWith(COPYING));
  if (marks.length === 0 || entries.some(({ name }) => name === SUCCESS)) return undefined;
  const problem = `"${output}" is incomplete: a save is copying its parts there, or was interrupted.`;
  for (const { name } of marks) {
    const staged = childPath(hiddenPaths(output).staging, name.slice(COPYING.length));
    if ((await store.stat(staged)) !== undefined) return `${problem} All the parts of that save are in "${staged}".`;
  }
  return problem;
}

/** A directory's entries, with the outputs that were moved aside and whose names `isWanted`. It refuses half a save. */
export async function withRecovered(
  store: FileSystem,
  directory: string,
  entries: readonly DirectoryEntry[],
  isWanted: (name: string) => boolean,
): Promise<readonly DirectoryEntry[]> {
  const incomplete = await describeIncomplete(store, directory, entries);
  if (incomplete !== undefined) {
    throw new InputError("INPUT_UNREADABLE", `The input ${incomplete} Wait for it, or save again with overwrite.`);
  }
  const outputs = new Set(entries.flatMap(({ name }) => outputNameOf(name) ?? []));
  if (outputs.size === 0 || store.rename === undefined) return entries;
  for (const { name } of entries) outputs.delete(shortened(name));
  const recovered: DirectoryEntry[] = [];
  for (const name of outputs) {
    const status = isWanted(name) ? await statInput(store, childPath(directory, name)) : undefined;
    if (status !== undefined) recovered.push({ ...status, name });
  }
  return [...entries, ...recovered];
}
