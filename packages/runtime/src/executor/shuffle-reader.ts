import { concatenate, RDDError } from "@rddjs/codec/internal";
import { mapOutputName, wait, type Flow, type Pause } from "@rddjs/rdd-core/internal";
import {
  EVERY_PARTITION,
  placesInMerged,
  placesInStream,
  rangeOf,
  readFramesOfMaps,
  readMapOutput,
  readPlaces,
  type FramePlace,
  type MergedFile,
  type PartitionRange,
  type SmallOutputs,
} from "@rddjs/shuffle/internal";
import { FrameFile, isLostFile, removeFile } from "@rddjs/storage/internal";
import { statSync } from "node:fs";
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
import { ReadAhead, type HeldFrame } from "./read-ahead";

const NOTHING_FETCHED: FetchedParts = new Map();

/** What an executor's worker does for it. */
export interface ShuffleWorker {
  fetch(wanted: Fetch): Promise<FetchedParts>;
  /** One of its own. */
  merged(name: string): MergedFile | Promise<MergedFile>;
}

/** What an executor keeps of the shuffles that one stage reads, from task to task. */
export class ShuffleCache {
  readonly small: SmallOutputs = new Map();
  private readonly ahead = new Map<number, ReadAhead>();

  aheadOf(stageId: number): ReadAhead {
    if (!this.ahead.has(stageId)) this.ahead.set(stageId, new ReadAhead());
    return this.ahead.get(stageId)!;
  }
}

type MergedShuffle = Extract<ShuffleOutputs, { kind: "merged" }>;

/** Reads map outputs for one task, and remembers any that it could not, in case a callback swallows the error. */
export class ShuffleReader {
  bytesRead = 0;
  unreadable: UnreadableOutputs | undefined;
  private readonly streaks = new Map<number, { readonly partition: number; readonly length: number }>();

  constructor(
    private readonly settings: ExecutorSettings,
    private readonly shuffles: ReadonlyMap<number, ShuffleOutputs>,
    private readonly worker: ShuffleWorker,
    private readonly cache: ShuffleCache,
    /** How many tasks wait behind this one. They are likely to want the next partitions. */
    private readonly followers: number,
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
    if (shuffle.kind === "merged") return yield* this.readMerged(stageId, shuffle, partition);
    const parts = shuffle.outputs
      .filter((output) => !this.isLocal(output))
      .map(({ workerId, taskId, bytes, pack }) => ({ workerId, name: mapOutputName(taskId), bytes, pack }));
    const fetched = yield* this.fetch({ parts, partition });
    try {
      yield* this.readDirect(stageId, shuffle.outputs, partition, fetched);
    } finally {
      this.discard(fetched);
    }
  }

  private *fetch(wanted: Fetch): Generator<Pause, FetchedParts, void> {
    return wanted.parts.length === 0 ? NOTHING_FETCHED : yield* wait(this.worker.fetch(wanted));
  }

  private discard(fetched: FetchedParts): void {
    for (const name of new Set(Array.from(fetched.values(), (part) => part.name))) removeFile(this.pathOf(name));
  }

  private readMerged(stageId: number, shuffle: MergedShuffle, partition: number): Flow {
    const { merges } = shuffle;
    const onLost = (map: number): Error =>
      this.giveUp({ stageId, merges: merges.map(({ name }) => ({ name, maps: [map] })) });
    const streak = this.noteRead(stageId, partition);
    const held = this.cache.aheadOf(stageId).take(partition);
    if (held !== undefined) return this.readHeld(held, onLost);
    return this.readFromMerges(stageId, shuffle, partition, 1 + Math.max(this.followers, streak), onLost);
  }

  /** Also holds the next partitions, if they are small, up to `likely` in all. */
  private *readFromMerges(
    stageId: number,
    { merges, bytes, partitions }: MergedShuffle,
    partition: number,
    likely: number,
    onLost: (map: number) => Error,
  ): Flow {
    const ahead = this.cache.aheadOf(stageId);
    const wanted = partition === EVERY_PARTITION ? 1 : Math.min(likely, partitions - partition);
    const count = ahead.countFor(wanted, bytes / partitions);
    const parts = merges
      .filter((merge) => !this.isLocal(merge))
      .map(({ workerId, name }) => ({ workerId, name, count }));
    const fetched = yield* this.fetch({ parts, partition });
    try {
      const places = yield* this.placesOf(stageId, merges, rangeOf(partition, count, partitions), fetched);
      if (count > 1) ahead.hold(partition, count, places, onLost);
      const frames = ahead.take(partition);
      if (frames !== undefined) return yield* this.readHeld(frames, onLost);
      const own = count > 1 ? places.filter((place) => place.partition === partition) : places;
      for (const { length } of own) this.bytesRead += length;
      yield* readPlaces(own, onLost);
    } finally {
      this.discard(fetched);
    }
  }

  /** Gives how many partitions this task has read just before this one, as it does after `coalesce`. */
  private noteRead(stageId: number, partition: number): number {
    const last = this.streaks.get(stageId);
    const length = last?.partition === partition - 1 ? last.length + 1 : 0;
    this.streaks.set(stageId, { partition, length });
    return length;
  }

  private readHeld(frames: readonly HeldFrame[], onLost: (map: number) => Error): Flow {
    for (let i = 0; i < frames.length; i++) this.bytesRead += frames[i].bytes.length;
    return readFramesOfMaps(frames, (index) => frames[index].bytes, onLost);
  }

  private *placesOf(
    stageId: number,
    merges: readonly Merge[],
    range: PartitionRange,
    fetched: FetchedParts,
  ): Generator<Pause, FramePlace[], void> {
    const failed: UnreadableOutputs["merges"][number][] = [];
    const placesByMerge: FramePlace[][] = [];
    for (const merge of merges) {
      const { name } = merge;
      const made = this.isLocal(merge) ? this.worker.merged(name) : undefined;
      const [own, part] = [made instanceof Promise ? yield* wait(made) : made, fetched.get(name)];
      try {
        if (own?.lost.length === 0)
          placesByMerge.push(placesInMerged(own, range, (id) => this.pathOf(mapOutputName(id))));
        else if (part !== undefined) placesByMerge.push(placesInStream(this.pathOf(part.name), part, range));
        else failed.push({ name, maps: own?.lost });
      } catch (error) {
        if (!isLostFile(error)) throw error;
        failed.push({ name });
      }
    }
    if (failed.length > 0) throw this.giveUp({ stageId, merges: failed });
    return placesByMerge.length === 1 ? placesByMerge[0] : concatenate(placesByMerge);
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

  private *readOne({ taskId, bytes, pack }: MapOutput, partition: number, fetched: FetchedParts): Flow {
    const name = mapOutputName(taskId);
    const part = fetched.get(name);
    if (part === undefined)
      return yield* readMapOutput(
        { path: this.pathOf(name), bytes, pack },
        partition,
        (read) => (this.bytesRead += read),
        this.cache.small,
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
    const { name = mapOutputName(output.taskId), start = 0 } = output.pack ?? {};
    const end = start + output.bytes;
    return this.isLocal(output) && (statSync(this.pathOf(name), { throwIfNoEntry: false })?.size ?? -1) < end;
  }

  private isLocal({ workerId }: { workerId: string }): boolean {
    return workerId === this.settings.workerId;
  }

  private pathOf(name: string): string {
    return `${this.settings.scratchDirectory}${sep}${name}`;
  }
}
