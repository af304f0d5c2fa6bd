import { mapOutputName, nextTurn, now, setTimeout } from "@rddjs/rdd-core/internal";
import { mergeMapOutputs, type MergedFile } from "@rddjs/shuffle/internal";
import { rmSync } from "node:fs";
import { join } from "node:path";
import type { MergeOrder } from "../protocol";

const MAX_BUSY_MS = 20;
/** Another worker's request may come before the driver's order does. */
const ORDER_WAIT = { tries: 500, ms: 20 };

/** A worker's merges of its own map outputs. Each is made when it is first wanted. */
export class Merges {
  private readonly known = new Map<string, { readonly order: MergeOrder; file?: Promise<MergedFile> }>();

  constructor(private readonly directory: string) {}

  readonly pathOfOutput = (taskId: number): string => join(this.directory, mapOutputName(taskId));

  define(order: MergeOrder): void {
    this.known.set(order.name, { order });
  }

  forget(name: string): void {
    this.known.delete(name);
  }

  clear(): void {
    this.known.clear();
  }

  async get(name: string): Promise<MergedFile> {
    for (let tries = 0; !this.known.has(name) && tries < ORDER_WAIT.tries; tries++)
      await new Promise((resolve) => setTimeout(resolve, ORDER_WAIT.ms).unref());
    const merge = this.known.get(name);
    if (merge === undefined) throw new Error(`This worker knows nothing of ${name}.`);
    return (merge.file ??= this.merge(merge.order).catch((error: unknown) => {
      merge.file = undefined;
      throw error;
    }));
  }

  private async merge({ name, inputs, partitionCount }: MergeOrder): Promise<MergedFile> {
    const path = join(this.directory, name);
    const steps: Iterator<undefined, MergedFile> = mergeMapOutputs(inputs, this.pathOfOutput, partitionCount, path);
    try {
      for (let busySince = now(); this.known.has(name);) {
        const step = steps.next();
        if (step.done) return step.value;
        if (now() - busySince > MAX_BUSY_MS) busySince = await nextTurn().then(now);
      }
      throw new Error(`${name} is no longer needed.`);
    } catch (error) {
      steps.return!();
      rmSync(path, { force: true });
      throw error;
    }
  }
}
