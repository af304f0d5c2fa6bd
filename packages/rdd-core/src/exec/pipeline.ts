// Wires the steps of a stage into the flow of one task. Each step pulls batches from its inputs, so nothing runs until
// the last step is read, and an error is attributed to the first operator that it passes.
import { decodeBatch, valuesOf, type Splitting } from "@rddjs/codec/internal";
import { Batch } from "@rddjs/storage/internal";
import { isSummary, type Arguments, type PhysicalKind } from "../plan/operations";
import { isConcatenation, readsOf } from "../plan/partition-reads";
import type { SplitsByStep, Step, StepInput } from "../planner/stage-plan";
import { CacheReader, type TaskBlocks } from "./cache-reader";
import { fromAsync, toAsync, transform, type Flow, type Pause } from "./flow";
import { FusedRun, type FusedStep } from "./fused-run";
import { columnTakenBy, fusedSteps } from "./fusion";
import type { Operator, Run } from "./operator";
import { OPERATORS } from "./operator-table";
import type { Task } from "./task";
import { Vocabulary, WordRun } from "./word-run";

/** Makes the copy of a shipped value for one operator's work on one partition. */
export type Instantiate = (rddId: number, partition: number) => unknown;

/** Imports what a shipped value needs. */
export type CodeLoader = (portable: unknown) => Promise<Instantiate>;

/** A step with its imports done. Executors keep these, and give each task its own copy of any state that the code has. */
export interface LoadedStep extends Omit<Step, "prepared"> {
  readonly prepared: unknown;
  /** Its `code`, for one partition. */
  readonly codeFor: (partition: number) => Record<string, unknown>;
}

export async function loadSteps(steps: readonly Step[], load: CodeLoader, task: Task): Promise<LoadedStep[]> {
  const loadedSteps: LoadedStep[] = [];
  for (const step of steps) {
    const { rddId } = step;
    const loaded: { name: string; instantiate: Instantiate }[] = [];
    try {
      for (const [name, portable] of step.code) loaded.push({ name, instantiate: await load(portable) });
    } catch (error) {
      task.blame(error, { rddId });
      throw error;
    }
    const codeFor = (partition: number): Record<string, unknown> => {
      const code: Record<string, unknown> = {};
      for (let i = 0; i < loaded.length; i++) code[loaded[i].name] = loaded[i].instantiate(rddId, partition);
      return code;
    };
    loadedSteps.push(Object.assign({ codeFor }, step, { prepared: step.prepared && decodeBatch(step.prepared)[0] }));
  }
  return loadedSteps;
}

/** What a context supplies to a task. */
export interface PipelineHost {
  readonly task: Task;
  readonly splits: SplitsByStep;
  readonly blocks: TaskBlocks;
  readShuffle(shuffleId: number, partition: number): Flow;
  bytesOfShuffle(shuffleId: number): number;
  /** By step, what earlier tasks of the stage made for later ones. */
  readonly kept: Map<number, unknown>;
}

/** One partition of a step or a shuffle. */
interface Part {
  readonly input: StepInput;
  readonly index: number;
}

/** Flows nest on the stack, so at this depth one is read from a fresh stack instead. */
const MAX_NESTING = 48;

export class Pipeline {
  private readonly cache: CacheReader;
  private readonly last: StepInput;
  /** Where the rows that count as the task's output pass. */
  private readonly output: StepInput;

  constructor(
    private readonly steps: readonly LoadedStep[],
    private readonly host: PipelineHost,
  ) {
    this.cache = new CacheReader(steps, host.blocks);
    const { op, inputs, partitions } = steps[steps.length - 1];
    this.last = { step: steps.length - 1, partitions };
    this.output = isSummary(op.kind) ? inputs[0] : this.last;
  }

  open(partition: number, step?: number): Flow {
    const source = step === undefined ? this.last : { step, partitions: this.steps[step].partitions };
    return this.read(source, partition, false, 0);
  }

  /** `skipsCache` is for computing the persisted step `source` itself. */
  private *read(source: StepInput, partition: number, asPairs: boolean, depth: number, skipsCache = false): Flow {
    const { host } = this;
    if (depth >= MAX_NESTING) {
      return yield* fromAsync(toAsync(this.read(source, partition, asPairs, 0, skipsCache), host.task), host.task);
    }
    const isPersisted = (input: StepInput): boolean =>
      "step" in input && !(skipsCache && input === source) && host.blocks.isPersisted(input.step);
    const parts = this.partsOf(source, partition, isPersisted);
    // A later part may have to wait, and a flow must announce that before its first batch.
    if (parts.length > 1) yield Promise.resolve();
    const isOutput = source === this.output && !skipsCache;
    for (let i = 0; i < parts.length; i++) {
      const { input, index } = parts[i];
      let flow: Flow;
      let isInput = "shuffle" in input || isPersisted(input) || this.steps[input.step].inputs.length === 0;
      const computeBlock = (): Flow => {
        isInput = false;
        return this.read(input, index, false, depth + 1, true);
      };
      if ("shuffle" in input) flow = host.readShuffle(input.shuffle, index);
      else if (!isPersisted(input)) flow = this.compute(input.step, index, asPairs, depth + 1);
      else flow = this.cache.read(input.step, index, computeBlock);
      for (const item of flow) {
        if (item instanceof Batch) {
          if (isOutput) host.task.outputRows += item.length;
          if (isInput) host.task.noteInputRows(item.length);
          yield item.length === 0 ? undefined : asPairs ? item.paired() : item;
        } else yield item;
      }
    }
  }

  /** Looks through unions and the like, which only choose what to read, however many of them are stacked. */
  private partsOf(source: StepInput, partition: number, isPersisted: (input: StepInput) => boolean): Part[] {
    const parts: Part[] = [];
    const pending: Part[] = [{ input: source, index: partition }];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const step = "step" in next.input && !isPersisted(next.input) ? this.steps[next.input.step] : undefined;
      if (step === undefined || !isConcatenation(step.op.kind)) parts.push(next);
      else {
        const reads = readsOf(step, next.index);
        for (let i = reads.length - 1; i >= 0; i--)
          pending.push({ input: step.inputs[reads[i][0]], index: reads[i][1] });
      }
    }
    return parts;
  }

  private operatorOf(step: number): Operator<PhysicalKind> {
    return OPERATORS[this.steps[step].op.kind as keyof typeof OPERATORS];
  }

  private *compute(index: number, partition: number, asPairs: boolean, depth: number): Flow {
    const operator = this.operatorOf(index);
    if (!("flow" in operator)) return yield* this.fuse(index, partition, asPairs, depth);
    try {
      yield* operator.flow(this.runOf(index, partition, depth));
    } catch (error) {
      this.host.task.blame(error, { rddId: this.steps[index].rddId });
      throw error;
    }
  }

  /** One loop for the row-wise step at `last` and those before it. */
  private fuse(last: number, partition: number, asPairs: boolean, depth: number): Flow {
    const all = fusedSteps(this.steps, last, (step) => this.host.blocks.isPersisted(step));
    // A split begins a loop, if that goes on to the stage's shuffle.
    const split = last === this.steps.length - 2 ? all.findIndex((step) => this.splittingAt(step) !== undefined) : -1;
    const fused = split > 0 ? all.slice(split) : all;
    const input = this.read(this.steps[fused[0]].inputs[0], partition, false, depth);
    const column = fused.length === 1 && !asPairs ? columnTakenBy(this.steps[last].op) : undefined;
    const isSplit = split >= 0 && asPairs;
    let loop = column === undefined ? this.loopOf(fused, partition, asPairs, isSplit, depth) : undefined;
    return transform(input, (batch) =>
      column !== undefined && batch.isPaired && batch.lines === undefined
        ? [Batch.of(valuesOf(batch.columns[column]))]
        : (loop ??= this.loopOf(fused, partition, asPairs, isSplit, depth)).over(batch),
    );
  }

  private splittingAt(step: number): Splitting | undefined {
    return (this.steps[step].op as Arguments<"rowwise">).splitting;
  }

  private loopOf(
    fused: readonly number[],
    partition: number,
    asPairs: boolean,
    isSplit: boolean,
    depth: number,
  ): FusedRun | WordRun {
    const { task, kept } = this.host;
    const steps: FusedStep[] = [];
    for (let i = 0; i < fused.length; i++) {
      const run = this.runOf(fused[i], partition, depth);
      const operator = this.operatorOf(fused[i]) as Extract<Operator<PhysicalKind>, { rowwise: unknown }>;
      const { shape, fn } = operator.rowwise(run);
      steps.push({ shape, fn, run });
    }
    const plain = (): FusedRun => new FusedRun(steps, asPairs, task);
    if (!isSplit) return plain();
    const first = fused[0];
    if (!kept.has(first)) kept.set(first, new Vocabulary(this.splittingAt(first)!));
    return new WordRun(kept.get(first) as Vocabulary, steps.slice(1), plain, task);
  }

  private *once<T>(step: number, make: () => Generator<Pause, T, void>): Generator<Pause, T, void> {
    const { kept } = this.host;
    if (!kept.has(step)) kept.set(step, yield* make());
    return kept.get(step) as T;
  }

  private runOf(index: number, partition: number, depth: number): Run<PhysicalKind> {
    const { task, splits } = this.host;
    const { op, codeFor, prepared, inputs, rddId, partitions, readsNarrowed } = this.steps[index];
    return {
      rddId,
      args: op,
      code: codeFor(partition),
      prepared,
      readsNarrowed,
      partition,
      partitions,
      inputs,
      task,
      split: splits.get(index)?.get(partition),
      read: (input = 0, from = partition) => this.read(inputs[input], from, false, depth),
      readPairs: (input = 0, from = partition) => this.read(inputs[input], from, true, depth),
      shuffledBytes: (input) => this.host.bytesOfShuffle((inputs[input] as { shuffle: number }).shuffle),
      once: (make) => this.once(index, make),
    };
  }
}
