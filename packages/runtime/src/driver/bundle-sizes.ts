import type { StagePlan } from "@rddjs/rdd-core/internal";
import { bundleMs } from "../bundle-time";
import type { Watcher } from "../protocol";

const MAX_TASKS = 256;
const MAX_SITES = 1000;
/** The weight of the latest task in the mean. */
const WEIGHT = 0.25;
/** A stage this brief ends sooner on one executor than it would if each had to wake and load it. */
const UNSHARED_MS = 8;
/** A wrong guess may leave the other executors idle, so it takes this many tasks, none of them long. */
const TRUSTED = { tasks: 32, longestMs: 250 };
/** A task that blocks holds up its bundle, and hides its rows. When watched, only a stage of more tasks than this is worth that. */
const MAX_WATCHED_SINGLY = 256;

interface History {
  meanMs: number;
  longestMs: number;
  tasks: number;
}

/**
 * A round trip to the driver takes longer than a brief task, so those go to an executor several at a time. Their time is
 * kept by call site, so that the next job of a loop need not find it out again.
 */
export class BundleSizes {
  private readonly sites = new Map<string, History>();

  constructor(private readonly watcher: Watcher | undefined) {}

  note(stage: StagePlan, durationMs: number): void {
    const { site } = stage.originOf();
    if (this.sites.size >= MAX_SITES) this.sites.clear();
    const history = this.sites.get(site) ?? { meanMs: durationMs, longestMs: 0, tasks: 0 };
    this.sites.set(site, history);
    history.meanMs += WEIGHT * (durationMs - history.meanMs);
    // The first tasks wait for code to load.
    if (++history.tasks > TRUSTED.tasks / 2) history.longestMs = Math.max(history.longestMs, durationMs);
  }

  of(stage: StagePlan | undefined): number {
    const history = this.historyOf(stage);
    return history === undefined ? 0 : Math.min(MAX_TASKS, Math.floor(bundleMs(stage!.partitions) / history.meanMs));
  }

  isTooBriefToShare(stage: StagePlan | undefined): boolean {
    const history = this.historyOf(stage);
    if (history === undefined || history.tasks < TRUSTED.tasks || history.longestMs > TRUSTED.longestMs) return false;
    return stage!.partitions * history.meanMs <= UNSHARED_MS;
  }

  private historyOf(stage: StagePlan | undefined): History | undefined {
    if (stage === undefined || stage.makesCalls) return undefined;
    return this.watcher && stage.partitions <= MAX_WATCHED_SINGLY ? undefined : this.sites.get(stage.originOf().site);
  }
}
