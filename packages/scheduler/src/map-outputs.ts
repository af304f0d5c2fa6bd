import type { Emit } from "./protocol";
import type { StageGraph } from "./stage-graph";
import type { MapOutput, StageState } from "./stage";

/** Which map outputs are valid, and on which worker. */
export class MapOutputs {
  private readonly byWorker = new Map<string, Set<MapOutput>>();

  constructor(
    private readonly graph: StageGraph,
    private readonly emit: Emit,
    private readonly onDropped: (output: MapOutput) => void,
  ) {}

  /** Returns whether it contradicts an earlier output that other data may derive from. */
  register(output: MapOutput, expected = output.checksum): boolean {
    const { stage, partition, taskId, workerId } = output;
    const previous = stage.outputs.get(partition);
    const rebuilt = previous !== undefined;
    const changed = rebuilt
      ? previous.droppedIn === stage.generation && previous.checksum !== output.checksum
      : expected !== output.checksum;
    stage.outputs.set(partition, output);
    this.byWorker.set(workerId, (this.byWorker.get(workerId) ?? new Set<MapOutput>()).add(output));
    const jobIds = [...stage.jobs].map((job) => job.id);
    this.emit({ kind: "registerMapOutput", taskId, jobIds, stageId: stage.id, partition, workerId, rebuilt, changed });
    this.graph.markDone(stage, partition);
    return changed;
  }

  /** Returns false if it had been dropped already. */
  drop(output: MapOutput): boolean {
    if (output.droppedIn !== undefined) return false;
    const { stage, partition } = output;
    output.droppedIn = stage.generation;
    this.unlist(output);
    if (!stage.released) this.emit({ kind: "dropMapOutput", stageId: stage.id, partition });
    this.graph.markMissing(stage, partition);
    this.onDropped(output);
    return true;
  }

  dropWorker(workerId: string): void {
    for (const output of this.byWorker.get(workerId) ?? []) this.drop(output);
  }

  dropStage(stage: StageState): void {
    if (!stage.untouched) for (const output of stage.outputs.values()) this.drop(output);
  }

  forgetStage(stage: StageState): void {
    for (const output of stage.outputs.values()) this.unlist(output);
  }

  private unlist(output: MapOutput): void {
    const outputs = this.byWorker.get(output.workerId);
    if (outputs?.delete(output) && outputs.size === 0) this.byWorker.delete(output.workerId);
  }
}
