import type { StagePlan } from "@rddjs/rdd-core/internal";

const BUNDLE_MS = 20;
const MAX_TASKS = 64;
const MAX_SITES = 1000;
/** The weight of the latest task in the mean. */
const WEIGHT = 0.25;

/**
 * A round trip to the driver takes longer than a brief task, so those go to an executor several at a time. Their time is
 * kept by call site, so that the next job of a loop need not find it out again.
 */
export class BundleSizes {
  private readonly meanMs = new Map<string, number>();

  note(stage: StagePlan, durationMs: number): void {
    const { site } = stage.originOf();
    if (this.meanMs.size >= MAX_SITES) this.meanMs.clear();
    this.meanMs.set(site, WEIGHT * durationMs + (1 - WEIGHT) * (this.meanMs.get(site) ?? durationMs));
  }

  of(stage: StagePlan | undefined): number {
    const meanMs = stage === undefined || stage.makesCalls ? undefined : this.meanMs.get(stage.originOf().site);
    return Math.min(MAX_TASKS, Math.floor(BUNDLE_MS / (meanMs ?? Infinity)));
  }
}
