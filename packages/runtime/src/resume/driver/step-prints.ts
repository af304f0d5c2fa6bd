// The fingerprint of one step, and of one of its partitions, apart from what it reads.
import type { Needs } from "@rddjs/closure/internal";
import { decodeBatch, digestOf, encodeBatch, Undigestible } from "@rddjs/codec/internal";
import type { FileFunction, Split } from "@rddjs/io/internal";
import {
  argumentsOf,
  codeOf,
  rejectStoreOf,
  type PhysicalKind,
  type ResolvedNode,
  type Session,
} from "@rddjs/rdd-core/internal";
import { loadIo } from "../../load-io";
import type { ProcessView } from "../../process-view";
import { fileFunctionOf } from "../../shipping";
import { Print, type CodePrints } from "./code-prints";

/** What a step can see of its place: nothing, its partition's index, or that and the number of partitions. */
type Sight = "blind" | "index" | "count";

/** Every kind is named, so that a new one must say. A text is the reason that it is never reused. */
const SIGHTS: Record<PhysicalKind, Sight | { readonly obstacle: string }> = {
  ...each("blind", "sideBySide", "append", "select", "coalesce", "shuffleWrite", "project", "rowwise", "reshape"),
  ...each(
    "blind",
    "parallelize",
    "scan",
    "readRejects",
    "filterByRange",
    "estimateSketches",
    "mapPartitions",
    "mapAsync",
  ),
  ...each("blind", "glom", "zip", "zipWithIndex", "zipWithSource", "cartesian", "combine", "group", "flatMapGroups"),
  ...each(
    "blind",
    "join",
    "broadcastJoin",
    "compareSides",
    "sort",
    "asPairs",
    "take",
    "lookup",
    "count",
    "sketch",
    "histogram",
  ),
  ...each("blind", "takeOrdered", "fold", "sum", "stats", "write", "chooseBounds"),
  ...each(
    "blind",
    "asNumbers",
    "dropBeaten",
    "topByKey",
    "keyQuantiles",
    "head",
    "describe",
    "sketchNumbers",
    "selectNumbers",
  ),
  sliding: "index",
  ...each("index", "range", "sample", "randomSplit", "sampleByKey", "sampleByKeyExact", "takeSample", "lostCheckpoint"),
  ...each("count", "zipWithUniqueId", "keyByGroup", "sampleRanks"),
  ...each({ obstacle: "always runs" }, "foreach", "foreachPartition"),
  pipe: { obstacle: "runs a command" },
};

function each<Kind extends PhysicalKind, const T>(value: T, ...kinds: Kind[]): Record<Kind, T> {
  return Object.fromEntries(kinds.map((kind) => [kind, value])) as Record<Kind, T>;
}

export interface StepPrint {
  readonly digest: string;
  readonly obstacle: string | undefined;
  readonly sight: Sight;
  readonly seesTask: boolean;
  readonly accumulators: readonly number[];
  /** Whether running it does more than give rows. */
  readonly hasSideData: boolean;
}

interface Known extends StepPrint {
  readonly reads: Print["reads"];
  readonly process: string;
  view: ProcessView;
}

export class StepPrints {
  private readonly steps = new WeakMap<object, Known>();
  private readonly splits = new WeakMap<object, string | undefined>();

  constructor(
    private readonly code: CodePrints,
    private readonly session: Session,
    private readonly project: string,
  ) {}

  of(node: ResolvedNode, view: ProcessView): StepPrint {
    let known = this.steps.get(node.op) ?? this.compute(node, view);
    // Rows that it gave before the change may be cached still, so neither value would be true of them all.
    if (known.view !== view && digestOf(known.reads.map((read) => read(view))) !== known.process)
      known = { ...known, obstacle: "reads a part of the environment that changed while the program ran" };
    known.view = view;
    this.steps.set(node.op, known);
    return known;
  }

  isCheckpoint(node: ResolvedNode): boolean {
    return this.session.stateOf(node.rdd).checkpointed !== undefined && node.inputs.length === 0;
  }

  /** Of the split that a partition of a source reads. Undefined if it has no version. */
  ofSplit(node: ResolvedNode, partition: number, view: ProcessView): string | undefined {
    const split = node.layout.splits![partition];
    if (node.op.kind === "scan" && split.version === undefined) return undefined;
    if (this.splits.has(split)) return this.splits.get(split);
    const [print, file] = [new Print(), fileOf(node)];
    try {
      if (file?.role === "read")
        print.digest.add(loadIo().splitIdentity(file.spec, split.listed as Split, this.project));
      else this.code.addRows(print, split.encoded);
    } catch (error) {
      if (!(error instanceof Undigestible)) throw error;
      this.code.addRows(print, split.encoded);
    }
    const digest = print.digest.add([split.version, print.reads.map((read) => read(view))]).end();
    this.splits.set(split, print.obstacle === undefined && !print.seesTask ? digest : undefined);
    return this.splits.get(split);
  }

  /** Of the result of a step's subplan. Undefined until that has run. */
  ofPrepared(node: ResolvedNode): string | undefined {
    const result = this.session.resultOf(node.layout.subplan!);
    if (result === undefined) return undefined;
    if (!this.splits.has(result)) this.splits.set(result, digestOf(encodeBatch([result.value])));
    return this.splits.get(result);
  }

  private compute(node: ResolvedNode, view: ProcessView): Known {
    const { op } = node;
    const [print, file, kind] = [new Print(), fileOf(node), SIGHTS[op.kind]];
    let sight = typeof kind === "string" ? kind : "blind";
    if (typeof kind !== "string") print.obstacle = kind.obstacle;
    if ("isSeeded" in op && !op.isSeeded) print.obstacle = "has no seed";
    if (op.kind === "write" && file?.role !== "write" && file?.role !== "inspect") print.obstacle = "always runs";
    if (op.kind === "mapPartitions" && op.withIndex) sight = "index";
    if (op.kind === "shuffleWrite" && op.placement === "roundRobin") sight = "count";
    try {
      this.code.addAmbient(print);
      print.digest.add(this.argumentsOf(node, file));
      for (const [name, code] of codeOf(op)) this.code.addCode(print, code, name);
      if (file !== undefined) this.addFormat(print, file);
      // Its second argument is the task.
      else if (op.kind === "scan") print.seesTask ||= (op.code.read.needs as Needs).fingerprint?.isUnary !== true;
    } catch (error) {
      print.obstacle = `holds what has no fingerprint (${(error as Error).message})`;
    }
    const { obstacle, seesTask, accumulators, reads } = print;
    const process = digestOf(reads.map((read) => read(view)));
    const hasSideData = accumulators.length > 0 || rejectStoreOf(op) !== undefined;
    return {
      digest: print.digest.add(process).end(),
      obstacle,
      sight,
      seesTask,
      accumulators,
      hasSideData,
      reads,
      process,
      view,
    };
  }

  private addFormat(print: Print, { role, spec }: FileFunction): void {
    const io = loadIo();
    const { seesTask } = print;
    print.digest.add([role, io.specIdentity(spec)]);
    if (spec.package !== undefined) this.code.addModule(print, spec.package.file);
    print.seesTask = seesTask || (role !== "read" && io.seesPartitions(spec));
  }

  /** Without what changes only how quickly it runs, or differs from run to run. */
  private argumentsOf({ op }: ResolvedNode, file: FileFunction | undefined): unknown {
    const given = { ...argumentsOf(op), rejects: "rejects" in op && op.rejects !== undefined };
    switch (op.kind) {
      // A partition's fingerprint has those of the partitions that these choose.
      case "append":
      case "select":
      case "coalesce":
      case "sideBySide":
      case "lostCheckpoint":
        return "concatenation";
      case "mapAsync": {
        const memoDir = op.memoDir && loadIo().inProject(op.memoDir, this.project);
        return { ...given, concurrency: undefined, rate: undefined, memoDir };
      }
      case "zipWithSource":
        return [op.kind, this.project];
      case "write":
        return file && loadIo().targetIdentity(decodeBatch(op.target)[0] as object);
      default:
        return given;
    }
  }
}

function fileOf({ op }: ResolvedNode): FileFunction | undefined {
  return op.kind === "scan"
    ? fileFunctionOf(op.code.read)
    : op.kind === "write"
      ? fileFunctionOf(op.code.write)
      : undefined;
}
