import { RDDError } from "@rddjs/codec/internal";
import { countEach } from "../actions/counting";
import { sideBySide } from "../operators/concatenation";
import { defineOperator } from "../operators/operator";
import { narrow, oneToOne, type JobRunner, type Origin, type RddNode } from "./node";
import { Once } from "./once";
import { resolve, reviewPreparations } from "./resolve";

/** Stores a node's rows, and returns a source that has them in the same partitions. */
export type Materializer = (runner: JobRunner) => Promise<RddNode>;

/** A node's request to have its lineage cut, which the next action that reaches the node carries out. */
export class Checkpoint {
  isDone = false;
  private readonly work: Once<void, JobRunner>;
  private writer: JobRunner | undefined;

  constructor(
    node: RddNode,
    materialize: Materializer,
    /** Undefined for a local checkpoint. */
    readonly path: string | undefined,
  ) {
    reviewPreparations();
    this.work = new Once(async (runner) => {
      this.writer = runner;
      try {
        const source = await materialize(runner);
        const { partitions } = await resolve(source, runner);
        node.resolved = {
          partitions,
          partitioning: node.layout.partitioning,
          compute: sideBySide(1),
          dependencies: [narrow(source)],
        };
        this.isDone = true;
      } finally {
        this.writer = undefined;
      }
    });
  }

  /** False for the job that writes the checkpoint, which has to use the lineage as it is. */
  async ensure(runner: JobRunner): Promise<boolean> {
    if (this.writer !== runner) await this.work.get(runner);
    return this.isDone;
  }
}

const reportLoss = defineOperator<string>("lostCheckpoint", {
  flow({ args: site, partition }) {
    throw new RDDError(
      "CHECKPOINT_LOST",
      `Partition ${partition} of the localCheckpoint at ${site} was lost with its scratch file, and its lineage is ` +
        `gone. Use checkpoint, which outlives such a loss.`,
    );
  },
});

/** The same rows, kept on disk once they are computed, whatever becomes of the storage level of `node`. */
export function diskCopy(origin: Origin, node: RddNode): RddNode {
  const copy = oneToOne(origin, node, sideBySide(1));
  copy.storageLevel = "DISK_ONLY";
  return copy;
}

/** Keeps the rows as blocks on the workers' disks, where they outlive executors and `unpersist`. */
export function inLocalStorage(origin: Origin, node: RddNode): Materializer {
  return async (runner) => {
    const copy = diskCopy(origin, node);
    await countEach(runner, origin, copy);
    copy.resolved = { partitions: copy.layout.partitions, compute: reportLoss(origin.site), dependencies: [] };
    return copy;
  };
}
