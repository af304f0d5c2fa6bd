// What to do about a task that ran out of memory. It depends on the stage, since more partitions do not always help.
import type { Split } from "@rddjs/io/internal";
import { loadIo } from "../load-io";
import { formatBytes } from "../monitor/figures";
import { OUT_OF_MEMORY_REASON } from "../worker/memory-plan";
import type { Stage } from "./stages";

/** Objects can take twenty times their encoded length, so even this much may be what filled a small executor. */
const LARGE_BROADCAST_BYTES = 4 * 2 ** 20;

/** Sentences to follow the reason that an executor died, if that was its memory. */
export function memoryAdvice(reason: string, stage: Stage, partition: number): string {
  if (!reason.startsWith(OUT_OF_MEMORY_REASON)) return "";
  const broadcasts = stage.variables.flatMap(({ site, payload }) => {
    const bytes = payload?.bytes.length ?? 0;
    return site !== undefined && bytes >= LARGE_BROADCAST_BYTES ? [`${site} (${formatBytes(bytes)} when encoded)`] : [];
  });
  if (broadcasts.length > 0) {
    return (
      ` Each executor holds the whole of the broadcast made at ${broadcasts.join(", and of that at ")}.` +
      ` Raise executorMemory, keep that data in an RDD and use join, or hold less in one task.`
    );
  }
  const splits: unknown[] = [];
  stage.plan.walk(partition, ({ layout }, index) => splits.push(layout.splits?.[index].listed) > 0);
  const whole = splits.find(isUncut);
  if (whole === undefined) return " Hold less in one task, use more partitions, or raise executorMemory.";
  return (
    ` One task reads the whole of "${whole.path}", which cannot be split.` +
    ` Hold less in one task, call repartition straight after reading it, or raise executorMemory.`
  );
}

function isUncut(split: unknown): split is Split {
  const { path, bytes, fileBytes, group } = Object(split) as Partial<Split>;
  if (typeof path !== "string" || fileBytes === undefined) return false;
  return group === undefined ? bytes === fileBytes && !loadIo().isSplittableText(path) : group.length === 1;
}
