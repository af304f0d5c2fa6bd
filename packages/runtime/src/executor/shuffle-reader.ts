import { RDDError } from "@rddjs/codec/internal";
import type { Flow } from "@rddjs/rdd-core/internal";
import { readMapOutput } from "@rddjs/shuffle/internal";
import { statSync } from "node:fs";
import { join } from "node:path";
import type { TaskMetrics } from "../events";
import { mapOutputName, type MapOutput, type ShuffleOutputs, type UnreadableOutputs } from "../protocol";

/** Reads map outputs for one task, and remembers any that it could not, in case a callback swallows the error. */
export class ShuffleReader {
  unreadable: UnreadableOutputs | undefined;

  constructor(
    private readonly directory: string,
    private readonly shuffles: ReadonlyMap<number, ShuffleOutputs>,
    private readonly metrics: TaskMetrics,
  ) {}

  /** In map order, so that a partition computed again has its rows in the same order. */
  *read(stageId: number, partition: number): Flow {
    const { outputs, partitionCount } = this.shuffles.get(stageId) as ShuffleOutputs;
    for (const [map, output] of outputs.entries()) {
      if (output === undefined) throw this.giveUp(stageId, outputs, map);
      const file = { path: this.pathOf(output), bytes: output.bytes, partitionCount };
      try {
        yield* readMapOutput(file, partition, (bytes) => (this.metrics.shuffleReadBytes += bytes));
      } catch (error) {
        const { code } = error as { code?: string };
        throw code === "CORRUPT_DATA" || code === "ENOENT" || code === "EIO"
          ? this.giveUp(stageId, outputs, map)
          : error;
      }
    }
  }

  /** Reports every output that is plainly gone too, so that they are rebuilt together. */
  private giveUp(stageId: number, outputs: ShuffleOutputs["outputs"], failed: number): RDDError {
    const lost = [...outputs.entries()].filter(
      ([map, output]) =>
        map === failed || !output || statSync(this.pathOf(output), { throwIfNoEntry: false })?.size !== output.bytes,
    );
    this.unreadable ??= {
      stageId,
      outputs: lost.map(([partition, output]) => ({ partition, taskId: output?.taskId })),
    };
    return new RDDError("CORRUPT_DATA", "Some shuffle output is missing or damaged. It will be computed again.");
  }

  private pathOf({ taskId }: MapOutput): string {
    return join(this.directory, mapOutputName(taskId));
  }
}
