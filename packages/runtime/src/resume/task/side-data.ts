// What a task's work did besides giving rows, in terms that hold in any run: accumulator updates, rejects, and how many
// lines its splits had.
import type { OperatorUpdates } from "@rddjs/broadcast-accumulators/internal";
import type { LineCount, RejectChunk } from "@rddjs/rdd-core/internal";
import type { Extent, FrameFile, SplitId } from "@rddjs/storage/internal";
import type { EntryPlan, Slot } from "../entry";

/** A chunk of rejects whose frame is in a file. */
export type SpooledChunk = Omit<RejectChunk, "frame"> & Extent;

/** Wherever these have an RDD's id or an accumulator's, they hold its place in the entry's plan instead. */
export interface SideData {
  readonly updates: readonly OperatorUpdates[];
  readonly rejects: readonly SpooledChunk[];
  readonly lineCounts: readonly LineCount[];
}

export function placesIn(slots: readonly Slot[]): (rddId: number, partition: number) => number | undefined {
  const places = new Map(slots.map((slot, i) => [slot.join(), i]));
  return (rddId, partition) => places.get(`${rddId},${partition}`);
}

/** The part of a task's side data that an entry answers for. Its rejects are copied from `spool` to the entry's file. */
export function sideDataFor(
  { slots, scans, accumulators }: EntryPlan,
  all: SideData,
  spool: FrameFile | undefined,
  append: (bytes: Uint8Array) => Extent,
): SideData {
  const [placeOf, scanOf] = [placesIn(slots), placesIn(scans)];
  const placed = <T>(items: readonly T[], place: (item: T) => T | false): T[] =>
    items.map(place).filter((item): item is T => item !== false);
  return {
    updates: placed(all.updates, ({ rddId, partition, totals }) => {
      const place = rddId === undefined ? undefined : placeOf(rddId, partition);
      if (rddId !== undefined && place === undefined) return false;
      if (totals.some(([id]) => !accumulators.includes(id)))
        throw new Error("It adds to an accumulator of other code.");
      return {
        rddId: place,
        partition,
        totals: totals.map(([id, total]) => [accumulators.indexOf(id), total] as const),
      };
    }),
    rejects: placed(all.rejects, (chunk) => {
      const place = placeOf(chunk.rddId, chunk.partition);
      if (place === undefined) return false;
      const split = chunk.split && { ...chunk.split, scanId: scanOf(chunk.split.scanId, chunk.split.partition)! };
      return { ...chunk, rddId: place, split, ...spool!.withBytes(chunk.start, chunk.end - chunk.start, append) };
    }),
    lineCounts: placed(all.lineCounts, ([scanId, partition, lines]) => {
      const place = scanOf(scanId, partition);
      return place !== undefined && [place, partition, lines];
    }),
  };
}

/** From a split as an entry has it to the same one in this run, whose project may have moved. */
export function splitMover({ scans }: EntryPlan, from: string, to: string): (split: SplitId) => SplitId {
  return ({ scanId: place, file }) => {
    const [scanId, partition] = scans[place];
    const isInProject = file.startsWith(from) && /[/\\]/.test(file[from.length]);
    return { scanId, partition, file: isInProject ? to + file.slice(from.length) : file };
  };
}

/** The inverse of `sideDataFor`. `taskPartition` is that of the task which takes the entry. */
export function placeSideData(
  { slots, scans, accumulators }: EntryPlan,
  { updates, rejects, lineCounts }: SideData,
  moveSplit: (split: SplitId) => SplitId,
  taskPartition: number,
): SideData {
  return {
    updates: updates.map(({ rddId: place, totals }) => {
      const [rddId, partition] = place === undefined ? [undefined, taskPartition] : slots[place];
      return { rddId, partition, totals: totals.map(([index, total]) => [accumulators[index], total] as const) };
    }),
    rejects: rejects.map((chunk) => {
      const [rddId, partition] = slots[chunk.rddId];
      return { ...chunk, rddId, partition, split: chunk.split && moveSplit(chunk.split) };
    }),
    lineCounts: lineCounts.map(([place, , lines]) => [...scans[place], lines]),
  };
}
