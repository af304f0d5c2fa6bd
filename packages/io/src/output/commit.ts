// Each attempt at a task writes a file of its own in a hidden directory. The driver then publishes one file per
// partition, so no attempt needs permission to finish, and a late or duplicate one changes nothing.
import { RDDError } from "@rddjs/codec/internal";
import { messageOf, unwritable } from "../errors";
import type { FileSystem } from "../files/file-system";
import { childPath } from "../files/paths";
import { fileSystemFor } from "../files/schemes";
import type { Receipt, SaveTarget, SinkSpec } from "../sink";
import { checkDestination, realPath, refuseOwnInput } from "./destination";
import { publishByCopy, publishByRename, type Parts } from "./publish";
import { Staging } from "./staging";

export interface Save {
  readonly target: SaveTarget;
  /** Publishes the first receipt of each partition. If that fails, it cleans up as `abort` does. */
  commit(receipts: Receipt[]): Promise<void>;
  /** Removes every trace of an uncommitted save. It never rejects, and may be called again. */
  abort(): Promise<void>;
  /** What `abort` can do while the process exits. */
  abortSync(): void;
}

function canRename(store: FileSystem): store is FileSystem & Required<Pick<FileSystem, "rename">> {
  return store.rename !== undefined;
}

function partsOf(staging: Staging, receipts: readonly Receipt[]): Parts {
  const parts = new Map<string, string>();
  for (const { name, stagedName } of receipts) {
    if (!parts.has(name)) parts.set(name, childPath(staging.directory, stagedName));
  }
  return parts;
}

function saveThrough(store: FileSystem, spec: SinkSpec, staging: Staging): Save {
  let keepStaging = false;
  const abort = async (): Promise<void> => {
    // The failure that led here is the one to report.
    if (!keepStaging) await staging.discard().catch(() => {});
  };
  const publish = async (parts: Parts): Promise<void> => {
    const replace = await checkDestination(store, spec);
    if (canRename(store)) return publishByRename(store, staging, parts, replace);
    try {
      await publishByCopy(store, staging, parts, replace);
    } catch (cause) {
      if (!replace) throw cause;
      keepStaging = true;
      const problem = `Replacing "${spec.path}" failed midway (${messageOf(cause)}), and the old output is gone.`;
      const remedy = `The new parts are in "${staging.directory}". Copy them, or save again.`;
      throw new RDDError("OUTPUT_FAILED", `${problem} ${remedy}`, { cause });
    }
  };
  return {
    target: { spec, stagingDirectory: staging.directory },
    async commit(receipts) {
      let abandoned: string[];
      try {
        abandoned = await staging.abandonedOutputs();
        await publish(partsOf(staging, receipts));
      } catch (error) {
        await abort();
        throw unwritable(spec.path, error);
      }
      // The output is whole, so hidden leftovers must not fail the job.
      await staging.clear([...abandoned, staging.replaced]).catch(() => {});
    },
    abort,
    abortSync() {
      try {
        if (!keepStaging) staging.discardSync();
      } catch {
        // The next save to this path clears what is left.
      }
    },
  };
}

/** Checks the destination before any task runs. `inputs` are the files that the job reads. Runs on the driver. */
export async function beginSave(spec: SinkSpec, inputs: readonly string[]): Promise<Save> {
  const store = fileSystemFor(spec.path);
  let save: Save | undefined;
  try {
    const replace = await checkDestination(store, spec);
    const output = replace ? await realPath(store, spec.path) : spec.path;
    if (replace) await refuseOwnInput(store, output, inputs);
    const staging = new Staging(store, output);
    save = saveThrough(store, spec, staging);
    await staging.create();
    return save;
  } catch (error) {
    await save?.abort();
    throw unwritable(spec.path, error);
  }
}
