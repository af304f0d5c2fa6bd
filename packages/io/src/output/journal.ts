// An append, or an overwrite of some partitions, changes many files. It first lists them in a journal in the output,
// and commits by writing its id to _SUCCESS. Readers hide the added files until then and the removed ones after, so they
// see the table as it was or as it will be, even if the save was killed. The next such save completes or undoes it.
import { InputError, systemCode } from "../errors";
import type { DirectoryEntry, FileSystem } from "../files/file-system";
import { childPath, SUCCESS } from "../files/paths";
import { readFile, writeFile } from "../files/store-calls";

export const JOURNAL = "_JOURNAL";
const VERSION = 1;

export interface Journal {
  readonly id: string;
  /** Relative to the output, with "/" between names. */
  readonly added: readonly string[];
  readonly removed: readonly string[];
}

export interface OpenJournal extends Journal {
  readonly isCommitted: boolean;
}

/** Changes with each step of a commit that changes what readers hide. */
export function commitState(entries: readonly DirectoryEntry[]): string {
  const marks = entries.filter(({ name }) => name === JOURNAL || name === SUCCESS);
  return marks
    .map(({ name, version, bytes }) => `${name} ${version ?? bytes}`)
    .sort()
    .join();
}

export function writeText(store: FileSystem, path: string, text: string): Promise<void> {
  return writeFile(store, path, (file) => file.write(Buffer.from(text)));
}

export function writeJournal(store: FileSystem, output: string, journal: Journal): Promise<void> {
  return writeText(store, childPath(output, JOURNAL), JSON.stringify({ version: VERSION, ...journal }));
}

async function textOf(store: FileSystem, path: string): Promise<string | undefined> {
  try {
    return (await readFile(store, path)).toString();
  } catch (error) {
    if (systemCode(error) === "ENOENT" || (await store.stat(path)) === undefined) return undefined;
    throw error;
  }
}

/** A name from a journal is deleted, so it must lie inside the output. */
function areInside(names: unknown): boolean {
  const isInside = (name: unknown): boolean =>
    typeof name === "string" && name.split(/[/\\]/).every((part) => /[^.]/.test(part));
  return Array.isArray(names) && names.every(isInside);
}

/** Undefined if there is none, or if it was cut short, in which case nothing else had changed yet. */
export async function readJournal(store: FileSystem, output: string): Promise<OpenJournal | undefined> {
  const path = childPath(output, JOURNAL);
  const text = await textOf(store, path);
  let journal: Journal & { version: unknown };
  try {
    journal = JSON.parse(text ?? "") as typeof journal;
  } catch {
    return undefined;
  }
  if (
    journal?.version !== VERSION ||
    !/^[\w-]+$/.test(journal.id) ||
    !areInside(journal.added) ||
    !areInside(journal.removed)
  ) {
    const remedy = "Use the release of rddjs that wrote it, or delete it if it is not from rddjs.";
    throw new InputError("INPUT_UNREADABLE", `"${path}" is not a journal of version ${VERSION}. ${remedy}`);
  }
  return { ...journal, isCommitted: (await textOf(store, childPath(output, SUCCESS))) === journal.id };
}

/** The files that are not part of the table. */
export function hiddenBy({ isCommitted, added, removed }: OpenJournal): readonly string[] {
  return isCommitted ? removed : added;
}
