import { DriverAccumulator, type OperatorUpdates } from "@rddjs/broadcast-accumulators/internal";
import type { BlockEvent } from "@rddjs/storage/internal";
import type { PersistedSteps } from "../protocol";
import type { Stage } from "./stages";

/** A task whose result was taken, with what it reported. */
export interface TaskReport {
  readonly stage: Stage;
  readonly partition: number;
  readonly persisted: PersistedSteps;
  readonly blockEvents: readonly BlockEvent[];
  readonly updates: readonly OperatorUpdates[];
}

interface Entry {
  readonly stage: Stage;
  readonly rddId: number;
  readonly updates: OperatorUpdates;
}

/** Makes each operator's work on each partition count once in an action, in an order that no fault can change. */
export class AccumulatorLedger {
  private readonly counted = new Set<string>();
  private readonly pending: Entry[] = [];

  /** Returns the updates that count. */
  add(report: TaskReport): OperatorUpdates[] {
    if (report.updates.length === 0) return [];
    const before = this.pending.length;
    const counts = firstTimeWork(report);
    for (const updates of report.updates) {
      const rddId = updates.rddId ?? report.stage.plan.root.rdd.id;
      const key = `${rddId}:${updates.partition}`;
      const entry = updates.rddId === undefined ? `task ${key}` : key;
      if (!counts(key) || this.counted.has(entry)) continue;
      this.counted.add(entry);
      this.pending.push({ stage: report.stage, rddId, updates });
    }
    return this.pending.slice(before).map(({ updates }) => updates);
  }

  /** Merges what has been added. This runs users' monoids, so it may throw. */
  settle(): void {
    const entries = this.pending
      .splice(0)
      .sort((a, b) => a.rddId - b.rddId || a.updates.partition - b.updates.partition);
    for (const { stage, updates } of entries) {
      for (const [id, total] of updates.totals) {
        const accumulator = stage.variables.find((variable) => variable.id === id);
        if (accumulator instanceof DriverAccumulator) accumulator.merge(total);
      }
    }
  }
}

/**
 * Leaves out work behind a block that had been cached before, which is a rebuild. When sampling, it leaves out all but
 * the work that went into new blocks, since the rest will be done again.
 */
function firstTimeWork({ stage: { plan }, partition, persisted, blockEvents }: TaskReport): (key: string) => boolean {
  const reach = (isBarrier: (step: number, index: number, key: string) => boolean): Set<string> => {
    const keys = new Set<string>();
    plan.walk(partition, ({ rdd }, index, step) => {
      const key = `${rdd.id}:${index}`;
      if (isBarrier(step, index, key)) return false;
      keys.add(key);
      return true;
    });
    return keys;
  };
  const fresh =
    persisted.size === 0 ? undefined : reach((step, index) => persisted.get(step)?.blocks.has(index) === true);
  const stored = new Set(
    blockEvents.filter(({ kind }) => kind === "stored").map((block) => `${block.rddId}:${block.partition}`),
  );
  const repeated = plan.isSampling ? reach((_, __, key) => stored.has(key)) : undefined;
  return (key) => fresh?.has(key) !== false && repeated?.has(key) !== true;
}
