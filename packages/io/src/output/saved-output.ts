// Tells whether an output still holds what an earlier run saved there. The record is written before the commit, so that
// a run killed just after it is recognised too, and again after it with the files' versions, which spare reading them.
import type { StructType } from "@rddjs/codec/internal";
import { crc32 } from "node:zlib";
import { listFiles, type InputFile } from "../files/listing";
import { childPath, SUCCESS } from "../files/paths";
import { fileSystemFor } from "../files/schemes";
import { chunksOf } from "../files/store-calls";
import type { Receipt } from "../sink";
import { isMerge, type OutputSettings } from "./save-options";

export interface SavedOutput {
  readonly path: string;
  readonly parts: readonly Pick<Receipt, "name" | "bytes" | "checksum">[];
  /** The files that were there before an append. */
  readonly before: readonly string[];
  /** The type of the table that it joined. A rerun plans with that, so that its tasks are the same. */
  readonly joinedType?: StructType;
  /** The files that the save added, once it has committed. */
  readonly added?: readonly string[];
}

interface OutputFile extends InputFile {
  readonly name: string;
  /** Its name and its version. */
  readonly id: string;
}

const folderOf = (name: string): string => name.slice(0, name.lastIndexOf("/") + 1);

/** Those that a save with these parts answers for, and that were not there before. */
async function filesOf(settings: OutputSettings, { parts, before }: Omit<SavedOutput, "path">): Promise<OutputFile[]> {
  const { path, overwrite } = settings;
  if ((await fileSystemFor(path).stat(path)) === undefined) return [];
  const [folders, earlier] = [new Set(parts.map(({ name }) => folderOf(name))), new Set(before)];
  return (await listFiles({ paths: [{ literal: path, listed: [path] }], recursive: true }))
    .map((file) => {
      const name = file.path.slice(path.length + 1).replaceAll("\\", "/");
      return { ...file, name, id: `${name} ${file.status.version ?? Math.random()}` };
    })
    .filter(({ name, id }) => (overwrite !== "partitions" || folders.has(folderOf(name))) && !earlier.has(id));
}

export async function commitAndRecord(
  settings: OutputSettings,
  receipts: readonly Receipt[],
  commit: () => Promise<void>,
  record: (output: SavedOutput) => Promise<void>,
): Promise<void> {
  const parts = receipts.map(({ name, bytes, checksum }) => ({ name, bytes, checksum }));
  const idsBeyond = async (before: string[]): Promise<string[]> =>
    (await filesOf(settings, { parts, before })).map(({ id }) => id);
  const intended = { path: settings.path, parts, before: settings.append ? await idsBeyond([]) : [] };
  await record(intended);
  await commit();
  // The save has succeeded, whatever becomes of this.
  await record({ ...intended, added: await idsBeyond(intended.before).catch(() => undefined) });
}

async function checksumOf(path: string): Promise<number> {
  let checksum = 0;
  for await (const chunk of chunksOf(fileSystemFor(path), path)) checksum = crc32(chunk, checksum);
  return checksum;
}

async function holdsParts(settings: OutputSettings, { parts }: SavedOutput, files: OutputFile[]): Promise<boolean> {
  // A merge numbers its parts as it commits.
  const placeOf = (name: string, bytes: number): string =>
    `${settings.singleFile ? "" : isMerge(settings) ? folderOf(name) : name} ${bytes}`;
  const missing = new Map<string, (number | undefined)[]>();
  for (const { name, bytes, checksum } of parts)
    missing.set(placeOf(name, bytes), [...(missing.get(placeOf(name, bytes)) ?? []), checksum]);
  for (const { name, path, status } of files) {
    const checksums = missing.get(placeOf(name, status.bytes));
    const index = checksums?.length ? checksums.indexOf(await checksumOf(path)) : -1;
    if (index >= 0) checksums!.splice(index, 1);
  }
  return [...missing.values()].every((checksums) => checksums.length === 0);
}

/** An output that cannot be read does not. */
export async function holdsOutput(settings: OutputSettings, saved: SavedOutput): Promise<boolean> {
  const { path, singleFile, overwrite } = settings;
  try {
    if ((await fileSystemFor(path).stat(singleFile ? path : childPath(path, SUCCESS))) === undefined) return false;
    const files = await filesOf(settings, saved);
    if (overwrite && files.length !== saved.parts.length) return false;
    const present = new Set(files.map(({ id }) => id));
    const isUntouched = saved.added !== undefined && saved.added.length >= saved.parts.length;
    return (isUntouched && saved.added.every((id) => present.has(id))) || (await holdsParts(settings, saved, files));
  } catch {
    return false;
  }
}
