import { RDDError } from "@rddjs/codec/internal";
import { mapOutputName, wait, type Flow } from "@rddjs/rdd-core/internal";
import {
  placesInMerged,
  placesInStream,
  readMapOutput,
  readPlaces,
  type FramePlace,
  type MergedFile,
  type SmallOutputs,
} from "@rddjs/shuffle/internal";
import { FrameFile, isLostFile } from "@rddjs/storage/internal";
import { rmSync, statSync } from "node:fs";
import { sep } from "node:path";
import type {
  ExecutorSettings,
  Fetch,
  FetchedParts,
  MapOutput,
  Merge,
  ShuffleOutputs,
  UnreadableOutputs,
} from "../protocol";

const NOTHING_FETCHED: FetchedParts = new Map();

/** What an executor's worker does for it. */
export interface ShuffleWorker {
  fetch(wanted: Fetch): Promise<FetchedParts>;
  /** One of its own. */
  merged(name: string): MergedFile | Promise<MergedFile>;
}

/** Reads map outputs for one task, and remembers any that it could not, in case a callback swallows the error. */
export class ShuffleReader {
  bytesRead = 0;
  unreadable: UnreadableOutputs | undefined;

  constructor(
    private readonly settings: ExecutorSettings,
    private readonly shuffles: ReadonlyMap<number, ShuffleOutputs>,
    private readonly worker: ShuffleWorker,
    private readonly small: SmallOutputs,
  ) {}

  bytesOf(stageId: number): number {
    const shuffle = this.shuffles.get(stageId)!;
    if (shuffle.kind === "incomplete") throw this.giveUp({ stageId });
    return shuffle.bytes;
  }

  /** In map order, so that a partition computed again has its rows in the same order. */
  *read(stageId: number, partition: number): Flow {
    const shuffle = this.shuffles.get(stageId)!;
    if (shuffle.kind === "incomplete") throw this.giveUp({ stageId });
    const parts =
      shuffle.kind === "merged"
        ? shuffle.merges.filter((merge) => !this.isLocal(merge))
        : shuffle.outputs
            .filter((output) => !this.isLocal(output))
            .map(({ workerId, taskId, bytes }) => ({ workerId, name: mapOutputName(taskId), bytes }));
    const fetched = parts.length === 0 ? NOTHING_FETCHED : yield* wait(this.worker.fetch({ parts, partition }));
    try {
      if (shuffle.kind === "merged") yield* this.readMerged(stageId, shuffle.merges, partition, fetched);
      else yield* this.readDirect(stageId, shuffle.outputs, partition, fetched);
    } finally {
      for (const name of new Set(Array.from(fetched.values(), (part) => part.name))) {
        rmSync(this.pathOf(name), { force: true });
      }
    }
  }

  private *readMerged(stageId: number, merges: readonly Merge[], partition: number, fetched: FetchedParts): Flow {
    const failed: UnreadableOutputs["merges"][number][] = [];
    const placesByMerge: FramePlace[][] = [];
    for (const merge of merges) {
      const { name } = merge;
      const made = this.isLocal(merge) ? this.worker.merged(name) : undefined;
      const [own, part] = [made instanceof Promise ? yield* wait(made) : made, fetched.get(name)];
      try {
        if (own?.lost.length === 0)
          placesByMerge.push(placesInMerged(own, partition, (id) => this.pathOf(mapOutputName(id))));
        else if (part !== undefined) placesByMerge.push(placesInStream(this.pathOf(part.name), part));
        else failed.push({ name, maps: own?.lost });
      } catch (error) {
        if (!isLostFile(error)) throw error;
        failed.push({ name });
      }
    }
    if (failed.length > 0) throw this.giveUp({ stageId, merges: failed });
    const places = placesByMerge.length === 1 ? placesByMerge[0] : placesByMerge.flat();
    for (const { length } of places) this.bytesRead += length;
    yield* readPlaces(places, (map) =>
      this.giveUp({ stageId, merges: merges.map(({ name }) => ({ name, maps: [map] })) }),
    );
  }

  private *readDirect(stageId: number, outputs: readonly MapOutput[], partition: number, fetched: FetchedParts): Flow {
    const isGone = (output: MapOutput): boolean => !(this.isLocal(output) || fetched.has(mapOutputName(output.taskId)));
    // Every output that is plainly gone is reported too, so that they are rebuilt together.
    const giveUp = (failed?: MapOutput): RDDError => {
      const lost = [...outputs.entries()].filter(([, one]) => one === failed || isGone(one) || this.isCut(one));
      return this.giveUp({ stageId, outputs: lost.map(([map, { taskId }]) => ({ partition: map, taskId })) });
    };
    if (outputs.some(isGone)) throw giveUp();
    for (const output of outputs) {
      try {
        yield* this.readOne(output, partition, fetched);
      } catch (error) {
        throw isLostFile(error) ? giveUp(output) : error;
      }
    }
  }

  private *readOne({ taskId, bytes }: MapOutput, partition: number, fetched: FetchedParts): Flow {
    const name = mapOutputName(taskId);
    const part = fetched.get(name);
    if (part === undefined)
      return yield* readMapOutput(
        { path: this.pathOf(name), bytes },
        partition,
        (read) => (this.bytesRead += read),
        this.small,
      );
    const file = FrameFile.open(this.pathOf(part.name));
    try {
      this.bytesRead += part.end - part.start;
      yield* file.read(part);
    } finally {
      file.close();
    }
  }

  private giveUp(what: Pick<UnreadableOutputs, "stageId"> & Partial<UnreadableOutputs>): RDDError {
    this.unreadable ??= { outputs: [], merges: [], ...what };
    return new RDDError("CORRUPT_DATA", "Some shuffle output is missing or damaged. It will be computed again.");
  }

  /** A file that serves as an entry of a resume folder is longer. */
  private isCut(output: MapOutput): boolean {
    const path = this.pathOf(mapOutputName(output.taskId));
    return this.isLocal(output) && (statSync(path, { throwIfNoEntry: false })?.size ?? -1) < output.bytes;
  }

  private isLocal({ workerId }: { workerId: string }): boolean {
    return workerId === this.settings.workerId;
  }

  private pathOf(name: string): string {
    return `${this.settings.scratchDirectory}${sep}${name}`;
  }
}
