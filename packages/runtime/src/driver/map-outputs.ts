import { mapOutputName } from "@rddjs/rdd-core/internal";
import { needsMerging, type MergeInput } from "@rddjs/shuffle/internal";
import type { MapOutput, MergeOrder, ShuffleOutputs, UnreadableOutputs } from "../protocol";

export interface OutputHolders {
  removeFile(file: { workerId: string; name: string }): void;
  defineMerge(workerId: string, order: MergeOrder): void;
}

export function fileOf({ taskId, workerId }: Omit<MapOutput, "bytes">): { workerId: string; name: string } {
  return { workerId, name: mapOutputName(taskId) };
}

/** The files of a map stage. They are kept apart from it, so that they can be removed once it has been collected. */
export class MapOutputs {
  /** Grows with every change. */
  version = 0;
  private readonly files: (MapOutput | undefined)[];
  private missing: number;
  /** By name. Earlier ones stay, since running tasks may be reading them. */
  private readonly merges = new Map<string, { readonly workerId: string; readonly inputs: readonly MergeInput[] }>();
  private readonly latestMerges = new Map<string, string>();
  /** By name, the workers that hold them. Any of their outputs may be in use, so they stay to the end. */
  private readonly packs = new Map<string, string>();
  private described: ShuffleOutputs | undefined;

  constructor(
    readonly stageId: number,
    maps: number,
    private readonly partitionCount: number,
    private readonly holders: OutputHolders,
  ) {
    this.files = new Array<undefined>((this.missing = maps)).fill(undefined);
  }

  get isComplete(): boolean {
    return this.missing === 0;
  }

  get bytes(): number {
    return this.files.reduce((sum, file) => sum + (file?.bytes ?? 0), 0);
  }

  set(partition: number, output: MapOutput | undefined): void {
    const old = this.files[partition];
    if (old !== undefined && old.pack === undefined) this.holders.removeFile(fileOf(old));
    this.missing += Number(output === undefined) - Number(old === undefined);
    this.files[partition] = output;
    this.described = undefined;
    this.version++;
  }

  notePack(workerId: string, name: string): void {
    this.packs.set(name, workerId);
  }

  /** What an executor needs to read them. For a wide shuffle, that is only who has them. */
  describe(): ShuffleOutputs {
    const { files, partitionCount } = this;
    return (this.described ??= !this.isComplete
      ? { kind: "incomplete" }
      : needsMerging(files.length, partitionCount)
        ? { kind: "merged", bytes: this.bytes, partitions: partitionCount, merges: this.orderMerges() }
        : { kind: "direct", bytes: this.bytes, outputs: [...(files as MapOutput[])] });
  }

  /** The outputs that a task's complaint is about. */
  blamedBy({ outputs, merges }: UnreadableOutputs): { partition: number; taskId?: number }[] {
    const merged = merges.flatMap(({ name, maps }) => {
      const { inputs = [] } = this.merges.get(name) ?? {};
      const blamed = maps && new Set(maps);
      return inputs
        .filter(({ map }) => blamed?.has(map) ?? true)
        .map(({ map, id }) => ({ partition: map, taskId: id }));
    });
    const missing = this.isComplete ? [] : [...this.files.keys()].filter((partition) => !this.files[partition]);
    return [...outputs, ...merged, ...missing.map((partition) => ({ partition }))];
  }

  remove(): void {
    for (const file of this.files)
      if (file !== undefined && file.pack === undefined) this.holders.removeFile(fileOf(file));
    for (const [name, workerId] of this.packs) this.holders.removeFile({ workerId, name });
    for (const [name, { workerId }] of this.merges) this.holders.removeFile({ workerId, name });
  }

  private orderMerges(): { workerId: string; name: string }[] {
    const byWorker = new Map<string, MergeInput[]>();
    for (const [map, { workerId, taskId: id, bytes, pack }] of (this.files as MapOutput[]).entries()) {
      const input = { map, id, bytes, pack };
      if (!byWorker.get(workerId)?.push(input)) byWorker.set(workerId, [input]);
    }
    return Array.from(byWorker, ([workerId, inputs]) => {
      const latest = this.merges.get(this.latestMerges.get(workerId) ?? "")?.inputs;
      if (latest?.length !== inputs.length || latest.some(({ id }, i) => id !== inputs[i].id)) {
        const name = `merged-${this.stageId}-${this.merges.size}`;
        this.merges.set(name, { workerId, inputs });
        this.latestMerges.set(workerId, name);
        this.holders.defineMerge(workerId, { name, inputs, partitionCount: this.partitionCount });
      }
      return { workerId, name: this.latestMerges.get(workerId)! };
    });
  }
}
