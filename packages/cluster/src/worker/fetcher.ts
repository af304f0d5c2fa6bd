import type { Fetch, FetchedParts, FilePart } from "@rddjs/runtime/internal";
import { FrameFile, type BlockFile, type Extent } from "@rddjs/storage/internal";
import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Peer } from "./peer";

/** For one task. More would add to the network's queues and not to its speed. */
const PEERS_AT_ONCE = 4;
const NEVER = new AbortController().signal;

/** Brings other workers' files into this one's scratch directory, where executors read them as they do their own. */
export class Fetcher {
  readonly peers = new Map<string, Peer>();
  private filesMade = 0;

  constructor(
    private readonly workerId: string,
    private readonly directory: string,
  ) {}

  /** The files are removed when `taskEnded` aborts, if the task has not removed them. */
  async fetchShuffle({ parts, partition }: Fetch, taskEnded: AbortSignal): Promise<FetchedParts> {
    const byWorker = new Map<string, FilePart[]>();
    for (const { workerId, ...part } of parts) {
      if (!byWorker.has(workerId)) byWorker.set(workerId, []);
      byWorker.get(workerId)?.push({ ...part, partition });
    }
    // Each partition starts at another worker, so that they do not all ask the same one.
    const all = [...byWorker];
    const queue = [...all.slice(partition % all.length), ...all.slice(0, partition % all.length)].values();
    const fetched = new Map<string, Extent & { name: string }>();
    const work = async (): Promise<void> => {
      for (const [workerId, theirs] of queue) {
        if (taskEnded.aborted) return;
        const name = `fetched-${this.filesMade++}`;
        taskEnded.addEventListener("abort", () => rmSync(join(this.directory, name), { force: true }));
        for (const [i, extent] of (await this.fetchInto(name, workerId, theirs, taskEnded)).entries()) {
          if (extent !== undefined) fetched.set(theirs[i].name, { name, ...extent });
        }
      }
    };
    await Promise.all(Array.from({ length: PEERS_AT_ONCE }, work));
    return fetched;
  }

  async copy({ workerId, name, bytes }: BlockFile): Promise<BlockFile | undefined> {
    const copy = { workerId: this.workerId, name: `block-copy-${this.workerId}-${this.filesMade++}`, bytes };
    const [extent] = await this.fetchInto(copy.name, workerId, [{ name, bytes }], NEVER).catch(() => []);
    // After a retry the file begins with the bytes of the attempt that was cut.
    if (extent?.start === 0) return copy;
    rmSync(join(this.directory, copy.name), { force: true });
    return undefined;
  }

  private async fetchInto(
    name: string,
    workerId: string,
    parts: FilePart[],
    signal: AbortSignal,
  ): Promise<(Extent | undefined)[]> {
    const file = FrameFile.create(join(this.directory, name));
    try {
      return (await this.peers.get(workerId)?.fetch(parts, file, signal)) ?? [];
    } finally {
      file.close();
    }
  }
}
