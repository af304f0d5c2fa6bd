import { RDDError } from "@rddjs/codec/internal";
import type { DirectoryEntry, FileSystem } from "../files/file-system";
import { isPartitionFolder } from "../files/partition-folders";
import { childPath, nameOf, parentPath, SUCCESS } from "../files/paths";
import { fileSystemFor } from "../files/schemes";
import { realPath } from "../files/store-calls";
import { COPYING } from "./hidden-paths";
import { JOURNAL } from "./journal";
import { describeIncomplete, recover } from "./recovery";
import { isMerge, type OutputSettings } from "./save-options";

/** What rddjs, Spark and Hadoop put in an output directory, and what the Finder adds. */
const OUTPUT_FILE = /^(part-(\w-)?\d{5}.*|_SUCCESS|_(common_)?metadata|\..*\.crc|\.DS_Store)$/;

const isMark = (name: string): boolean => name.startsWith(COPYING) || name === JOURNAL;

function refusal(path: string, reason: string): RDDError {
  return new RDDError("OUTPUT_EXISTS", `Cannot overwrite "${path}": ${reason}. Save to another path.`);
}

/** The first entry under an output that no job would have put there, by its relative path. */
async function foreignEntry(
  store: FileSystem,
  directory: string,
  entries: readonly DirectoryEntry[],
): Promise<string | undefined> {
  for (const { kind, name } of entries) {
    if (kind === "file" && (OUTPUT_FILE.test(name) || isMark(name))) continue;
    if (kind !== "directory" || !isPartitionFolder(name)) return name;
    const folder = childPath(directory, name);
    const inner = await foreignEntry(store, folder, await store.list(folder));
    if (inner !== undefined) return `${name}/${inner}`;
  }
  return undefined;
}

/** Gives whether there is an earlier output, and refuses to replace anything else. */
export async function checkDestination(store: FileSystem, settings: OutputSettings): Promise<boolean> {
  const { path, overwrite, singleFile } = settings;
  const { status, stranded } = await recover(store, path);
  if (stranded !== undefined && overwrite !== true) {
    throw new RDDError(
      "OUTPUT_EXISTS",
      `An overwrite that was interrupted left the earlier contents of "${path}" in ${stranded}. ` +
        `Move that back, or pass { overwrite: true } to replace it.`,
    );
  }
  if (status === undefined) return false;
  if (isMerge(settings)) {
    if (status.kind === "directory") return true;
    throw new RDDError("OUTPUT_EXISTS", `Cannot add to "${path}": it is not a directory. Save to another path.`);
  }
  if (!overwrite) {
    const mayBeIncomplete = status.kind === "directory" && store.rename === undefined;
    const incomplete = mayBeIncomplete ? await describeIncomplete(store, path, await store.list(path)) : undefined;
    const remedy = "Save to another path, or pass { overwrite: true } to replace an earlier job's output.";
    throw new RDDError("OUTPUT_EXISTS", `The output ${incomplete ?? `"${path}" already exists.`} ${remedy}`);
  }
  if (singleFile && status.kind === "file") return true;
  if (singleFile) throw refusal(path, "it is not a file");
  if (status.kind !== "directory") throw refusal(path, "it is not a directory, so it is not a job's output");
  const entries = await store.list(path);
  const foreign = await foreignEntry(store, path, entries);
  if (foreign !== undefined) throw refusal(path, `it holds "${foreign}", which is not a job's output`);
  if (entries.length > 0 && !entries.some(({ name }) => name === SUCCESS || isMark(name))) {
    throw refusal(path, `it has no ${SUCCESS} file, so it is not a finished job's output`);
  }
  return true;
}

/** Replacing the input would leave the job's RDDs with nothing to recompute from. `output` is a real path. */
export async function refuseOwnInput(store: FileSystem, output: string, inputs: readonly string[]): Promise<void> {
  for (const input of new Set(inputs)) {
    if (fileSystemFor(input) !== store || (await store.stat(input)) === undefined) continue;
    const places = [await realPath(store, input), childPath(await realPath(store, parentPath(input)), nameOf(input))];
    if (places.includes(output)) throw refusal(output, "this job reads it");
    const inside = childPath(output, "_").slice(0, -1);
    if (places.some((place) => place.startsWith(inside)))
      throw refusal(output, `it holds "${input}", which this job reads`);
  }
}
