import { Heap } from "./heap";
import type { MapOutput } from "./map-outputs";
import type { StageRun } from "./stage-run";

export interface Edge {
  readonly lazy: boolean;
  /** The parent must be complete before the child runs. A lazy edge is required only after a failed read. */
  required: boolean;
}

/** A map stage, which lives until it is released, or the result stage of one job. */
export class Stage {
  readonly parents = new Map<Stage, Edge>();
  readonly children = new Set<Stage>();
  /** Partitions with no valid map output or accepted result. */
  readonly missing: Set<number>;
  readonly partitionCount: number;
  /** Required parents that are incomplete. No task is launched while there are any. */
  blockers = 0;
  /** For each job, how many of the stages that it needs require this one. */
  readonly demand = new Map<Job, number>();
  /** The jobs that need this stage to run: those in `demand`, unless the stage is complete. */
  readonly jobs = new Set<Job>();
  /** Those of `jobs` whose `offered` lacks this stage. */
  readonly unoffered = new Set<Job>();
  run: StageRun | undefined;
  resultOf: Job | undefined;
  released = false;

  /** The latest output of each partition that ever succeeded, lost ones included. */
  readonly outputs = new Map<number, MapOutput>();
  /** Rises when everything derived from this stage is thrown away. */
  generation = 0;
  /** The newest task at the time of the latest output: later tasks were given that output. */
  lastTaskBeforeOutput = 0;

  constructor(
    readonly id: number,
    partitions: Iterable<number>,
  ) {
    this.missing = new Set(partitions);
    this.partitionCount = this.missing.size;
  }

  get complete(): boolean {
    return this.missing.size === 0;
  }

  /** No partition has a valid output or an accepted result. */
  get untouched(): boolean {
    return this.missing.size === this.partitionCount;
  }
}

export class Job {
  /** Needed stages that may have a task to launch. */
  readonly offered = new Heap<Stage>((a, b) => a.id - b.id);
  /** How often each map output, by "stage/partition", has proved unreadable. */
  readonly unreadable = new Map<string, number>();
  /** Live tasks launched on this job's turns. */
  running = 0;
  /** When it was submitted or last served, on the dispatcher's count. */
  turn = 0;

  constructor(
    readonly id: number,
    readonly stage: Stage,
  ) {}
}
