import { Batch, BatchBuilder, SpillBuffer } from "@rddjs/storage/internal";
import { drain, transform } from "../flow";
import type { Operator } from "../operator";

export const crossPartitions: Operator<"cartesian"> = {
  *flow({ inputs, partition, task, read }) {
    const width = inputs[1].partitions;
    const right = new SpillBuffer(task.workspace);
    const builder = new BatchBuilder(task.workspace.batchLimits);
    try {
      yield* drain(read(1, partition % width), (batch) => right.add(Batch.of(batch.rows())));
      yield* transform(read(0, Math.floor(partition / width)), function* (left) {
        for (const row of left.rows()) {
          for (const batch of right)
            for (const other of batch.rows()) if (builder.addPair(row, other)) yield builder.take();
        }
        yield builder.take();
      });
    } finally {
      right.clear();
    }
  },
};
