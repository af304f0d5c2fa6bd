import { RDDError } from "@rddjs/codec/internal";
import { mapOutputName, wait, type Flow } from "@rddjs/rdd-core/internal";
import { readMapOutput } from "@rddjs/shuffle/internal";
import { FrameFile, isLostFile } from "@rddjs/storage/internal";
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import type { ExecutorSettings, Fetch, FetchedParts, MapOutput, ShuffleOutputs, UnreadableOutputs } from "../protocol";

const NOTHING_FETCHED: FetchedParts = new Map();

/** Reads map outputs for one task, and remembers any that it could not, in case a callback swallows the error. */
export class ShuffleReader {
  bytesRead = 0;
  unreadable: UnreadableOutputs | undefined;

  constructor(
    private readonly settings: ExecutorSettings,
    private readonly shuffles: ReadonlyMap<number, ShuffleOutputs>,
    private readonly fetch: (wanted: Fetch) => Promise<FetchedParts>,
  ) {}

  /** In map order, so that a partition computed again has its rows in the same order. */
  *read(stageId: number, partition: number): Flow {
    const { outputs, partitionCount } = this.shuffles.get(stageId) as ShuffleOutputs;
    const remote = outputs.filter((output): output is MapOutput => output !== undefined && !this.isLocal(output));
    const fetched =
      remote.length === 0 ? NOTHING_FETCHED : yield* wait(this.fetch({ outputs: remote, partitionCount, partition }));
    const isGone = (output: MapOutput | undefined): boolean =>
      output === undefined || !(this.isLocal(output) || fetched.has(output.taskId));
    try {
      if (outputs.some(isGone)) throw this.giveUp(stageId, isGone);
      for (const output of outputs as readonly MapOutput[]) {
        try {
          yield* this.readOne(output, partitionCount, partition, fetched);
        } catch (error) {
          throw isLostFile(error) ? this.giveUp(stageId, (other) => other === output) : error;
        }
      }
    } finally {
      for (const name of new Set(Array.from(fetched.values(), (part) => part.name))) {
        rmSync(this.pathOf(name), { force: true });
      }
    }
  }

  private *readOne(
    { taskId, bytes }: MapOutput,
    partitionCount: number,
    partition: number,
    fetched: FetchedParts,
  ): Flow {
    const part = fetched.get(taskId);
    if (part === undefined) {
      const output = { path: this.pathOf(mapOutputName(taskId)), bytes, partitionCount };
      return yield* readMapOutput(output, partition, (read) => (this.bytesRead += read));
    }
    const file = FrameFile.open(this.pathOf(part.name));
    try {
      this.bytesRead += part.end - part.start;
      yield* file.read(part);
    } finally {
      file.close();
    }
  }

  /** Reports every output that is plainly gone too, so that they are rebuilt together. */
  private giveUp(stageId: number, hasFailed: (output: MapOutput | undefined) => boolean): RDDError {
    const isCut = (output: MapOutput): boolean =>
      this.isLocal(output) &&
      (statSync(this.pathOf(mapOutputName(output.taskId)), { throwIfNoEntry: false })?.size ?? -1) < output.bytes;
    const { outputs } = this.shuffles.get(stageId) as ShuffleOutputs;
    const lost = [...outputs.entries()].filter(([, output]) => !output || hasFailed(output) || isCut(output));
    this.unreadable ??= {
      stageId,
      outputs: lost.map(([partition, output]) => ({ partition, taskId: output?.taskId })),
    };
    return new RDDError("CORRUPT_DATA", "Some shuffle output is missing or damaged. It will be computed again.");
  }

  private isLocal({ workerId }: MapOutput): boolean {
    return workerId === this.settings.workerId;
  }

  private pathOf(name: string): string {
    return join(this.settings.scratchDirectory, name);
  }
}
