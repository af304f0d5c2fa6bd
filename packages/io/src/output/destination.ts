import { RDDError } from "@rddjs/codec/internal";
import type { FileSystem } from "../files/file-system";
import { parentPath, SUCCESS } from "../files/paths";
import { fileSystemFor } from "../files/schemes";
import { realPath } from "../files/store-calls";
import { COPYING } from "./hidden-paths";
import { describeIncomplete, recover } from "./recovery";
import type { OutputSettings } from "./save-options";

/** What rddjs, Spark and Hadoop put in an output directory, and what the Finder adds. */
const OUTPUT_FILE = /^(part-(\w-)?\d{5}.*|_SUCCESS|_(common_)?metadata|\..*\.crc|\.DS_Store)$/;

const isMark = (name: string): boolean => name.startsWith(COPYING);

function refusal(path: string, reason: string): RDDError {
  return new RDDError("OUTPUT_EXISTS", `Cannot overwrite "${path}": ${reason}. Save to another path.`);
}

/** Gives whether there is an earlier output to replace, and refuses to replace anything else. */
export async function checkDestination(store: FileSystem, { path, overwrite }: OutputSettings): Promise<boolean> {
  const { status, stranded } = await recover(store, path);
  if (stranded !== undefined && !overwrite) {
    throw new RDDError(
      "OUTPUT_EXISTS",
      `An overwrite that was interrupted left the earlier contents of "${path}" in ${stranded}. ` +
        `Move that back, or pass { overwrite: true } to replace it.`,
    );
  }
  if (status === undefined) return false;
  if (!overwrite) {
    const mayBeIncomplete = status.kind === "directory" && store.rename === undefined;
    const incomplete = mayBeIncomplete ? await describeIncomplete(store, path, await store.list(path)) : undefined;
    const remedy = "Save to another path, or pass { overwrite: true } to replace an earlier job's output.";
    throw new RDDError("OUTPUT_EXISTS", `The output ${incomplete ?? `"${path}" already exists.`} ${remedy}`);
  }
  if (status.kind !== "directory") throw refusal(path, "it is not a directory, so it is not a job's output");
  const entries = await store.list(path);
  const foreign = entries.find(({ kind, name }) => kind !== "file" || !(OUTPUT_FILE.test(name) || isMark(name)));
  if (foreign !== undefined) throw refusal(path, `it holds "${foreign.name}", which is not a job's output`);
  if (entries.length > 0 && !entries.some(({ name }) => name === SUCCESS || isMark(name))) {
    throw refusal(path, `it has no ${SUCCESS} file, so it is not a finished job's output`);
  }
  return true;
}

/** Replacing the input would leave the job's RDDs with nothing to recompute from. `directory` is a real path. */
export async function refuseOwnInput(store: FileSystem, directory: string, inputs: readonly string[]): Promise<void> {
  for (const input of new Set(inputs)) {
    if (fileSystemFor(input) !== store || (await store.stat(input)) === undefined) continue;
    const homes = [parentPath(await realPath(store, input)), await realPath(store, parentPath(input))];
    if (homes.includes(directory)) throw refusal(directory, `it holds "${input}", which this job reads`);
  }
}
