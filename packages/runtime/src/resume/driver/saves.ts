// Recognises a save that an earlier run has made, by a fingerprint of its whole RDD that takes no job to find.
import { Digest, digestOf } from "@rddjs/codec/internal";
import type { SavedOutput } from "@rddjs/io/internal";
import {
  argumentsOf,
  indexesUpTo,
  isConcatenation,
  parentsFirst,
  type EarlierSave,
  type ResolvedNode,
  type Session,
  type Shipped,
} from "@rddjs/rdd-core/internal";
import { classDefinitionsSince } from "@rddjs/closure/internal";
import { loadIo } from "../../load-io";
import type { ProcessView } from "../../process-view";
import { fileFunctionOf } from "../../shipping";
import { Print, type CodePrints } from "./code-prints";
import type { EntryStore } from "./entry-store";
import type { StepPrints } from "./step-prints";

interface RddPrint {
  readonly digest: string | undefined;
  readonly hasSideData: boolean;
}

interface SaveRecord {
  readonly output: SavedOutput;
  /** Whether its rows may have classes that a program learns of only from the tasks that make them. */
  readonly hasClasses: boolean;
}

export class Saves {
  /** By fingerprint, how often this program has begun a save. One that appends the same rows twice does so again. */
  private readonly counts = new Map<string, number>();
  private readonly prints = new WeakMap<ResolvedNode, RddPrint>();

  constructor(
    private readonly session: Session,
    private readonly steps: StepPrints,
    private readonly code: CodePrints,
    private readonly store: EntryStore,
    private readonly project: string,
  ) {}

  printOf(root: ResolvedNode, view: ProcessView): RddPrint {
    const { session, prints } = this;
    const last = session.current(root);
    for (const node of parentsFirst(last, (next) => session.inputsOf(next))) {
      const inputs = session.inputsOf(node).map((input) => prints.get(input)!);
      prints.set(node, this.compute(node, inputs, view));
    }
    return prints.get(last)!;
  }

  async find(rows: ResolvedNode, writer: Shipped, view: ProcessView): Promise<EarlierSave | undefined> {
    const file = fileFunctionOf(writer);
    const { digest, hasSideData } = this.printOf(rows, view);
    if (file?.role !== "write" || digest === undefined) return undefined;
    const [io, { spec }, print] = [loadIo(), file, new Print()];
    this.code.addCode(print, writer);
    if (spec.package !== undefined) this.code.addModule(print, spec.package.file);
    if (print.obstacle !== undefined) return undefined;
    // Each context has a folder of its own in the checkpoint directory, and an earlier one's serves as well.
    const isCheckpoint = "isCheckpoint" in spec && spec.isCheckpoint === true;
    const place = io.inProject(isCheckpoint ? io.parentPath(io.parentPath(spec.path)) : spec.path, this.project);
    const what = digestOf(
      digest,
      io.specIdentity(spec),
      spec.append,
      place,
      print.digest.end(),
      print.reads.map((read) => read(view)),
    );
    const count = (this.counts.get(what) ?? 0) + 1;
    this.counts.set(what, count);
    const key = digestOf("save", what, count);
    let record = await this.store.read<SaveRecord>(key);
    const path = isCheckpoint && record ? record.output.path : spec.path;
    const isDone = record !== undefined && (await io.holdsOutput({ ...spec, path }, record.output));
    if (isDone) this.store.use(key);
    return {
      doneAt: isDone ? path : undefined,
      mustRun: !isDone || hasSideData || (isCheckpoint && record!.hasClasses),
      remembered: isDone ? record!.output : undefined,
      digest: () => record && digestOf(digest, record.output.parts),
      remember: (output) =>
        this.store.write(
          key,
          (record = { output: output as SavedOutput, hasClasses: classDefinitionsSince(0).length > 0 }),
        ),
      abandon: () => void this.counts.set(what, this.counts.get(what)! - 1),
    };
  }

  private compute(node: ResolvedNode, inputs: readonly RddPrint[], view: ProcessView): RddPrint {
    const { session, steps } = this;
    const { op, layout } = node;
    const { checkpointed, replacement } = session.stateOf(node.rdd);
    if (checkpointed !== undefined && inputs.length === 0) return { digest: checkpointed.digest, hasSideData: false };
    // Whether the checkpoint has been written by now must not matter.
    if (replacement === node)
      return { digest: session.stateOf(node.inputs[0].rdd).checkpointed?.lineage, hasSideData: false };
    const print = steps.of(node, view);
    const parts: unknown[] = [print.digest, layout.partitions, ...inputs.map(({ digest }) => digest)];
    if (isConcatenation(op.kind)) parts.push(argumentsOf(op));
    if (layout.splits !== undefined)
      for (const index of indexesUpTo(layout.partitions)) parts.push(steps.ofSplit(node, index, view));
    // Any other subplan follows from the step's own input.
    const { subplan } = layout;
    if (
      op.kind === "shuffleWrite" &&
      subplan !== undefined &&
      !(subplan.kind === "rangeBounds" && subplan.sampled === node.inputs[0].rdd)
    )
      parts.push(steps.ofPrepared(node));
    const isKnown = print.obstacle === undefined && !parts.includes(undefined);
    return {
      digest: isKnown ? new Digest().add(parts).end() : undefined,
      hasSideData: print.hasSideData || inputs.some(({ hasSideData }) => hasSideData),
    };
  }
}
