// What the driver and an executor say to each other. Everything here is plain data.
import type { OperatorUpdates, Payload, SharedKind } from "@rddjs/broadcast-accumulators/internal";
import type { ClassDefinition, CompiledModules, PackageSnapshot, PackageUse } from "@rddjs/closure/internal";
import type {
  Culprit,
  Envelope,
  KeyTypes,
  LineCount,
  RejectChunk,
  Reply,
  SplitsByStep,
  Step,
} from "@rddjs/rdd-core/internal";
import type { MapOutputSummary, MergedFile, MergeInput, PackPlace } from "@rddjs/shuffle/internal";
import type { BlockEvent, BlockFile, BlockId, Extent, StorageLevel, StorageTraits } from "@rddjs/storage/internal";
import type { TaskMetrics } from "./events";
import type { PackedError } from "./packed-error";
import type { ProcessUpdate } from "./process-view";
import type { ResumePlan, ResumeReport } from "./resume/entry";

export interface ExecutorSettings {
  readonly executorId: string;
  readonly workerId: string;
  readonly scratchDirectory: string;
  /** Where its worker keeps the packages that the driver shipped, if it did. */
  readonly packageMirror?: string;
  /** All that its process may use. */
  readonly totalBytes: number;
  /** What operators and the cache may hold together. */
  readonly operatorBytes: number;
  readonly maxRowBytes: number;
  readonly batchRows?: number;
}

export interface MapOutput {
  /** The task that wrote it, which names its file. */
  readonly taskId: number;
  readonly workerId: string;
  readonly bytes: number;
  readonly pack?: PackPlace;
}

/** A worker's map outputs of one shuffle, merged by partition. */
export interface Merge {
  readonly workerId: string;
  readonly name: string;
}

export interface MergeOrder {
  readonly name: string;
  readonly inputs: readonly MergeInput[];
  readonly partitionCount: number;
}

export type ShuffleOutputs =
  | { readonly kind: "direct"; readonly bytes: number; readonly outputs: readonly MapOutput[] }
  | { readonly kind: "merged"; readonly bytes: number; readonly partitions: number; readonly merges: readonly Merge[] }
  | { readonly kind: "incomplete" };

/** One partition of some map outputs, or `count` of some merges, that other workers hold. */
export interface Fetch {
  readonly parts: readonly {
    readonly workerId: string;
    readonly name: string;
    readonly bytes?: number;
    readonly pack?: PackPlace;
    readonly count?: number;
  }[];
  readonly partition: number;
}

/** Where in the scratch directory each part now is, by its name. Those that failed are left out. */
export type FetchedParts = ReadonlyMap<string, Extent & { readonly name: string }>;

/** Where a block is. One that was cached and then lost is listed too, with no place. */
export interface BlockPlace {
  readonly isHere: boolean;
  readonly isElsewhere: boolean;
  readonly files: readonly BlockFile[];
}

/** The persisted steps that a task may read, with their blocks by partition. */
export type PersistedSteps = Map<number, { readonly level: StorageLevel; readonly blocks: Map<number, BlockPlace> }>;

export interface SharedPayload {
  readonly kind: "shared";
  readonly id: number;
  readonly variable: SharedKind;
  readonly site: string | undefined;
  readonly encoding: Payload["encoding"];
  /** Its bytes, or the file in the scratch directory that has them. */
  readonly content: Uint8Array | { readonly name: string; readonly length: number };
}

export interface BlockWanted {
  readonly kind: "blockWanted";
  readonly requestId: number;
  readonly block: BlockId;
}

/** The `preload` option as an executor gets it. */
export interface PreloadProgram {
  readonly compiled: CompiledModules;
  /** Each is a module or a shipped function. */
  readonly steps: readonly ({ readonly name: string } & ({ readonly file: string } | { readonly bytes: Uint8Array }))[];
}

export interface Launch {
  readonly taskId: number;
  readonly stageId: number;
  readonly partition: number;
  readonly partitions: number;
  readonly attemptNumber: number;
  /** Only with an executor's first task of a stage. */
  readonly steps?: readonly Step[];
  /** By map stage. Only when they have changed since the executor's last task of this stage. */
  readonly shuffles?: ReadonlyMap<number, ShuffleOutputs>;
  readonly splits: SplitsByStep;
  readonly persisted: PersistedSteps;
  readonly classes: readonly ClassDefinition[];
  /** Only when it may have changed since the executor's last task. */
  readonly process?: ProcessUpdate;
  /** Only with an executor's first task. */
  readonly preload?: PreloadProgram;
  /** The packages of which the driver wants a snapshot, and where its own copy of the closure package is. */
  readonly describe?: { readonly packages: readonly PackageUse[]; readonly installation: string };
  readonly resume?: ResumePlan;
  /** Stages that the executor can forget. */
  readonly endedStages: readonly number[];
}

/** A task that runs after another of its stage, and needs only what differs. */
export type Follower = readonly [
  taskId: number,
  partition: number,
  attemptNumber: number,
  splits: Launch["splits"] | undefined,
  persisted: Launch["persisted"] | undefined,
  resume: Launch["resume"],
];

/** With either, each task reports its end at once. For a UI it also reports its progress. */
export type Watcher = "log" | "ui";

export type ToExecutor =
  /** They are run in turn. */
  | {
      readonly kind: "launch";
      readonly first: Launch;
      readonly followers: readonly Follower[];
      readonly watcher: Watcher | undefined;
    }
  | { readonly kind: "kill"; readonly taskId: number }
  | { readonly kind: "callReplies"; readonly replies: readonly Reply[] }
  | SharedPayload
  | { readonly kind: "dropShared"; readonly id: number; readonly isForGood: boolean }
  | { readonly kind: "dropBlocks"; readonly rddId: number; readonly partition?: number }
  | { readonly kind: "adoptBlock"; readonly block: BlockId; readonly traits: StorageTraits; readonly file: BlockFile }
  | { readonly kind: "exportBlock"; readonly exportId: number; readonly block: BlockId }
  | { readonly kind: "fetched"; readonly requestId: number; readonly parts: FetchedParts }
  | { readonly kind: "merged"; readonly requestId: number; readonly file: MergedFile | PackedError }
  | { readonly kind: "blockFetched"; readonly requestId: number; readonly file: BlockFile | undefined };

export interface UnreadableOutputs {
  readonly stageId: number;
  readonly outputs: readonly { readonly partition: number; readonly taskId?: number }[];
  /** Without `maps`, all that went into the merge. */
  readonly merges: readonly { readonly name: string; readonly maps?: readonly number[] }[];
}

export type PackedCulprit = Omit<Culprit, "row"> & { readonly row?: Uint8Array };

export type TaskOutcome =
  | {
      readonly kind: "succeeded";
      readonly rows: Uint8Array;
      readonly mapOutput?: MapOutputSummary;
      readonly updates: readonly OperatorUpdates[];
      /** By RDD, then by input. */
      readonly keyTypes: ReadonlyMap<number, readonly KeyTypes[]>;
      readonly lineCounts: readonly LineCount[];
    }
  | {
      readonly kind: "failed";
      readonly error: PackedError;
      readonly culprit?: PackedCulprit;
      readonly preloading?: string;
    }
  | ({ readonly kind: "fetchFailed" } & UnreadableOutputs)
  | { readonly kind: "killed" };

/** What a task has done, so far or in all. */
export interface TaskFigures {
  readonly metrics: TaskMetrics;
  readonly inputRows: number;
  readonly outputRows: number;
}

export interface TaskEnded extends TaskFigures {
  readonly taskId: number;
  /** Whether the executor has gone on to the next task of its bundle. If not, it will start none of them. */
  readonly continues: boolean;
  readonly outcome: TaskOutcome;
  readonly resume?: ResumeReport;
  readonly blockEvents: readonly BlockEvent[];
  readonly classes: readonly ClassDefinition[];
}

/** A success with no side data but its line counts. */
export type BriefReport = readonly [
  taskId: number,
  continues: boolean,
  durationMs: number,
  inputBytes: number,
  shuffleReadBytes: number,
  shuffleWriteBytes: number,
  spilledBytes: number,
  inputRows: number,
  outputRows: number,
  rows: Uint8Array | undefined,
  mapOutput: MapOutputSummary | undefined,
  lineCounts: readonly LineCount[],
];

export type FromExecutor =
  | { readonly kind: "ready"; readonly pid: number }
  /** Whole lines. */
  | { readonly kind: "log"; readonly stream: "stdout" | "stderr"; readonly bytes: Uint8Array }
  /** Frames of a result that is too large for one message. Its last frames come with its outcome. */
  | { readonly kind: "rows"; readonly taskId: number; readonly rows: Uint8Array }
  | { readonly kind: "rejects"; readonly taskId: number; readonly chunk: RejectChunk }
  | { readonly kind: "callRequests"; readonly envelopes: readonly Envelope[] }
  /** The file that a task is about to read, in words. */
  | ({ readonly kind: "progress"; readonly taskId: number } & TaskFigures)
  | { readonly kind: "input"; readonly taskId: number; readonly input: string }
  /** Those of an idle executor. A busy one sends them with its task's end. */
  | { readonly kind: "blockEvents"; readonly events: readonly BlockEvent[] }
  | { readonly kind: "packages"; readonly snapshots: readonly PackageSnapshot[] }
  /** An error that nothing caught, from work that a finished task left running. */
  | { readonly kind: "strayError"; readonly error: PackedError }
  | BlockWanted
  /** These two are for its worker. */
  | { readonly kind: "mergeWanted"; readonly requestId: number; readonly name: string }
  | ({ readonly kind: "fetchWanted"; readonly requestId: number } & Fetch)
  | { readonly kind: "blockExported"; readonly exportId: number; readonly file: BlockFile | undefined }
  /** Those of a bundle that it will not start, since one before them is taking long. */
  | { readonly kind: "tasksReturned"; readonly taskIds: readonly number[] }
  | { readonly kind: "tasksEnded"; readonly reports: readonly (TaskEnded | BriefReport)[] };
