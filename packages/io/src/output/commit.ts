// Each attempt at a task writes a file of its own in a hidden directory. The driver then publishes one file per
// partition, so no attempt needs permission to finish, and a late or duplicate one changes nothing.
import { unwritable } from "../errors";
import type { FileSystem } from "../files/file-system";
import { fileSystemFor } from "../files/schemes";
import { realPath } from "../files/store-calls";
import type { SinkSpec } from "../format-spec";
import type { Receipt, SaveTarget } from "../sink";
import { checkDestination, refuseOwnInput } from "./destination";
import { LEASE_MS } from "./lease";
import { publishByCopy } from "./publish-by-copy";
import { publishByMerge, type LastCheck } from "./publish-by-merge";
import { canRename, publishByRename } from "./publish-by-rename";
import { isMerge } from "./save-options";
import { Staging, type Parts } from "./staging";

export interface Save {
  readonly target: SaveTarget;
  /** Publishes the first receipt of each partition. If that fails, it cleans up as `abort` does. */
  commit(receipts: Receipt[], lastCheck?: LastCheck): Promise<void>;
  /** Removes every trace of an uncommitted save. It never rejects, and may be called again. */
  abort(): Promise<void>;
  /** What `abort` can do while the process exits. */
  abortSync(): void;
}

function partsOf(receipts: readonly Receipt[]): Parts {
  const parts = new Map<string, string>();
  for (const { name, stagedName } of receipts) if (!parts.has(name)) parts.set(name, stagedName);
  return parts;
}

function saveThrough(store: FileSystem, target: SaveTarget, staging: Staging, leaseMs: number): Save {
  const { spec } = target;
  // The failure that led here is the one to report.
  const abort = (): Promise<void> => staging.discard().catch(() => {});
  return {
    target,
    async commit(receipts, lastCheck = () => Promise.resolve([])) {
      try {
        if (isMerge(spec)) await publishByMerge(store, spec, staging, partsOf(receipts), leaseMs, lastCheck);
        else if (canRename(store)) await publishByRename(store, spec, staging, partsOf(receipts));
        else await publishByCopy(store, spec, staging, partsOf(receipts), leaseMs);
      } catch (error) {
        await abort();
        throw unwritable(spec.path, error);
      }
    },
    abort,
    abortSync() {
      try {
        staging.discardSync();
      } catch {
        // The next save to this path clears what is left.
      }
    },
  };
}

/** For a save whose output is there already, but whose tasks must run. Its commit publishes nothing. */
export async function beginDrySave(spec: SinkSpec): Promise<Save> {
  const store = fileSystemFor(spec.path);
  const staging = new Staging(store, spec.path);
  const save = saveThrough(store, { spec, stagingDirectory: staging.directory, replace: false }, staging, LEASE_MS);
  await staging.create().catch((error: unknown) => Promise.reject(unwritable(spec.path, error)));
  return { ...save, commit: () => save.abort() };
}

/** Checks the destination before any task runs. `inputs` are the files that the job reads. Runs on the driver. */
export async function beginSave(spec: SinkSpec, inputs: readonly string[], leaseMs = LEASE_MS): Promise<Save> {
  const store = fileSystemFor(spec.path);
  let save: Save | undefined;
  try {
    const replace = await checkDestination(store, spec);
    const output = replace ? await realPath(store, spec.path) : spec.path;
    // A merge commits after its last task has read, and leaves the other files as they are.
    if (replace && !isMerge(spec)) await refuseOwnInput(store, output, inputs);
    const staging = new Staging(store, output);
    save = saveThrough(store, { spec, stagingDirectory: staging.directory, replace }, staging, leaseMs);
    await staging.create();
    return save;
  } catch (error) {
    await save?.abort();
    throw unwritable(spec.path, error);
  }
}
