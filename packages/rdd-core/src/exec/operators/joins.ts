import type { Groups } from "@rddjs/shuffle/internal";
import { BatchBuilder, SpillBuffer, type Workspace } from "@rddjs/storage/internal";
import type { Arguments } from "../../plan/operations";
import type { Flow } from "../flow";
import type { Operator } from "../operator";
import { grouped } from "./grouping";

// The shapes of fp-ts's Option, which an executor then need not load.
export const NONE = { _tag: "None" };
export const some = (value: unknown): unknown => ({ _tag: "Some", value });

/** Up to this many values on the right of a key are held without being weighed. */
const FEW = 16;

/** For each value on the left, each on the right. The left streams, and a long right side goes to a buffer that spills. */
function* joinGroups(groups: Groups, { leftOptional, rightOptional }: Arguments<"join">, workspace: Workspace): Flow {
  if (groups.joined && !leftOptional && !rightOptional) return yield* groups.joined();
  const builder = new BatchBuilder(workspace.batchLimits);
  const overflow = new SpillBuffer(workspace);
  const few = new Array<unknown>(FEW).fill(undefined);
  const readRight = (): unknown => (rightOptional ? some(groups.read(1)) : groups.read(1));
  try {
    while (groups.next()) {
      const { key } = groups;
      if (!groups.has(0)) {
        while (leftOptional && groups.has(1)) if (builder.addPair(key, [NONE, readRight()])) yield builder.take();
        continue;
      }
      let count = 0;
      while (count < FEW && groups.has(1)) few[count++] = readRight();
      if (count === 0 && rightOptional) few[count++] = NONE;
      const overflows = groups.has(1);
      if (overflows) {
        const rest = new BatchBuilder(workspace.batchLimits, workspace.batchLimits.rows);
        while (groups.has(1)) if (rest.addRow(readRight()) || !groups.has(1)) overflow.add(rest.take());
      }
      while (count > 0 && groups.has(0)) {
        const left = leftOptional ? some(groups.read(0)) : groups.read(0);
        for (let i = 0; i < count; i++) if (builder.addPair(key, [left, few[i]])) yield builder.take();
        if (!overflows) continue;
        for (const batch of overflow)
          for (const right of batch.rows()) if (builder.addPair(key, [left, right])) yield builder.take();
      }
      if (overflows) overflow.clear();
    }
    yield builder.take();
  } finally {
    overflow.clear();
  }
}

export const joinSides: Operator<"join"> = {
  flow: (run) => grouped(run, (groups) => joinGroups(groups, run.args, run.task.workspace)),
};
