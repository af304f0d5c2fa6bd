import { Heap } from "./heap";

export interface Edge {
  readonly lazy: boolean;
  /** The parent must be complete before the child runs. A lazy edge is required only after a failed read. */
  required: boolean;
}

export interface MapOutput {
  readonly stage: StageState;
  readonly partition: number;
  readonly taskId: number;
  readonly workerId: string;
  readonly checksum: number | undefined;
  /** The stage's generation when this was dropped. Once that has passed, nothing derived from it is left. */
  droppedIn: number | undefined;
}

/** A map stage, which lives until it is released, or the result stage of one job. */
export class StageState {
  readonly parents = new Map<StageState, Edge>();
  readonly children = new Set<StageState>();
  /** Partitions with no valid map output or accepted result. */
  readonly missing: Set<number>;
  readonly partitionCount: number;
  /** Required parents that are incomplete. No task is launched while there are any. */
  blockers = 0;
  /** For each job, how many of the stages that it needs require this one. */
  readonly demand = new Map<JobState, number>();
  /** The jobs that need this stage to run: those in `demand`, unless the stage is complete. */
  readonly jobs = new Set<JobState>();
  /** Those of `jobs` whose `offered` lacks this stage. */
  readonly unoffered = new Set<JobState>();
  resultOf: JobState | undefined;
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

export class JobState {
  /** Needed stages that may have a task to launch. */
  readonly offered = new Heap<StageState>((a, b) => a.id - b.id);
  /** How often each map output, by "stage/partition", has proved unreadable. */
  readonly unreadable = new Map<string, number>();
  /** Live tasks launched on this job's turns. */
  running = 0;
  /** When it was submitted or last served, on the dispatcher's count. */
  turn = 0;

  constructor(
    readonly id: number,
    readonly stage: StageState,
  ) {}
}
