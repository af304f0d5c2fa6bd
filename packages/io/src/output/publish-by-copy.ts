// Publishing where nothing can be renamed. One save at a time copies its staged parts over the output. From the first
// change until _SUCCESS is back, a mark in the output names the staging directory, which holds a whole copy.
import { RDDError } from "@rddjs/codec/internal";
import { messageOf } from "../errors";
import type { FileSystem } from "../files/file-system";
import { childPath, SUCCESS } from "../files/paths";
import { copyFile, forEachConcurrently, namesIn, writeFile } from "../files/store-calls";
import { checkDestination } from "./destination";
import { COPYING } from "./hidden-paths";
import { Lease } from "./lease";
import type { OutputSettings } from "./save-options";
import { foldersOf, requireFiles, type Parts, type Staging } from "./staging";

class CopyingPublisher {
  constructor(
    private readonly store: FileSystem,
    private readonly staging: Staging,
    private readonly lease: Lease,
  ) {}

  async publish(settings: OutputSettings, parts: Parts): Promise<void> {
    const { store, staging, lease } = this;
    const { output, directory } = staging;
    const replace = await checkDestination(store, settings);
    if (settings.singleFile) return this.publishFile([...parts.values()][0], replace);
    // Without the files of other attempts, the staging directory can be read in place of the output.
    await this.delete(directory, await requireFiles(store, directory, [...parts.values()]));
    const earlier = replace ? await namesIn(store, output) : [];
    const mark = COPYING + staging.id;
    await store.directories?.make(output);
    try {
      await this.write(mark);
      staging.isNeeded = true;
      await this.delete(
        output,
        earlier.filter((name) => name === SUCCESS),
      );
      const isReplacedByCopy = (name: string): boolean => store.copy !== undefined && parts.has(name);
      await this.delete(
        output,
        earlier.filter((name) => name !== SUCCESS && !isReplacedByCopy(name)),
      );
      for (const folder of foldersOf(parts.keys())) await store.directories?.make(childPath(output, folder));
      await forEachConcurrently([...parts], async ([name, staged]) => {
        await lease.hold();
        await copyFile(store, childPath(directory, staged), childPath(output, name));
      });
      await this.write(SUCCESS);
    } catch (error) {
      throw await this.giveUp(error, replace);
    }
    // The output is whole, so hidden leftovers must not fail the job.
    await this.clear(mark).catch(() => {});
  }

  /** Such a store shows a file only once it is whole. */
  private async publishFile(staged: string, replace: boolean): Promise<void> {
    const { store, staging } = this;
    await requireFiles(store, staging.directory, [staged]);
    await this.lease.hold();
    try {
      if (replace && store.copy === undefined) {
        staging.isNeeded = true;
        await store.delete(staging.output);
      }
      await copyFile(store, childPath(staging.directory, staged), staging.output);
    } catch (error) {
      throw await this.giveUp(error, replace);
    }
    await store.delete(staging.hidden.staging).catch(() => {});
  }

  private async giveUp(cause: unknown, replace: boolean): Promise<unknown> {
    const { store, staging } = this;
    if (!replace) {
      await this.lease.hold();
      await store.delete(staging.output).then(
        () => (staging.isNeeded = false),
        () => {},
      );
    }
    if (!replace || !staging.isNeeded) return cause;
    const problem = `Replacing "${staging.output}" failed midway (${messageOf(cause)}).`;
    const remedy = `The new parts are in "${staging.directory}" until a save to that path succeeds. Save again.`;
    return new RDDError("OUTPUT_FAILED", `${problem} ${remedy}`, { cause });
  }

  /** Removes the files of every save to this path. A rival that is still running finds its own missing, and fails. */
  private async clear(mark: string): Promise<void> {
    await this.delete(this.staging.output, [mark]);
    await this.lease.hold();
    await this.store.delete(this.staging.hidden.staging);
  }

  private async write(name: string): Promise<void> {
    await this.lease.hold();
    await writeFile(this.store, childPath(this.staging.output, name));
  }

  private delete(directory: string, names: readonly string[]): Promise<void> {
    return forEachConcurrently(names, async (name) => {
      await this.lease.hold();
      await this.store.delete(childPath(directory, name));
    });
  }
}

export async function publishByCopy(
  store: FileSystem,
  settings: OutputSettings,
  staging: Staging,
  parts: Parts,
  leaseMs: number,
): Promise<void> {
  const lease = new Lease(store, staging.hidden.lease, leaseMs);
  try {
    await lease.acquire();
    await new CopyingPublisher(store, staging, lease).publish(settings, parts);
  } finally {
    await lease.release();
  }
}
