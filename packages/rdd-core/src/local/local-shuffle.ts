import {
  mergeMapOutputs,
  needsMerging,
  placesInMerged,
  rangeOf,
  readMapOutput,
  readPlaces,
  type MergedFile,
  type MergeInput,
} from "@rddjs/shuffle/internal";
import { corrupt } from "@rddjs/codec/internal";
import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Flow } from "../exec/flow";
import { mapOutputName } from "../exec/task";

/** The outputs of a map stage in a `LocalContext`, as far as they have been written. */
export class LocalShuffle {
  bytes = 0;
  private readonly outputs: MergeInput[] = [];
  private merged: MergedFile | undefined;

  constructor(
    private readonly directory: string,
    private readonly partitionCount: number,
  ) {}

  get maps(): number {
    return this.outputs.length;
  }

  add(taskId: number, bytes: number): void {
    this.outputs.push({ map: this.maps, id: taskId, bytes });
    this.bytes += bytes;
  }

  *read(partition: number): Flow {
    const { outputs, partitionCount, pathOf } = this;
    if (!needsMerging(outputs.length, partitionCount)) {
      for (const { id, bytes } of outputs) yield* readMapOutput({ path: pathOf(id), bytes }, partition);
      return;
    }
    this.merged ??= yield* mergeMapOutputs(outputs, pathOf, partitionCount, `${pathOf(outputs[0].id)}-merged`);
    if (this.merged.lost.length > 0) throw corrupt("a shuffle's file is missing or damaged");
    yield* readPlaces(placesInMerged(this.merged, rangeOf(partition, 1, partitionCount), pathOf));
  }

  remove(): void {
    for (const { id } of this.outputs) rmSync(this.pathOf(id), { force: true });
    if (this.merged !== undefined) rmSync(this.merged.path, { force: true });
  }

  private readonly pathOf = (taskId: number): string => join(this.directory, mapOutputName(taskId));
}
