import { load, type Loaded } from "@rddjs/closure/internal";
import { Batch } from "@rddjs/storage/internal";
import { operatorNamed, type Operator, type Read, type Run, type Task } from "../operators/operator";
import { fromAsync, toAsync, transform, type Flow } from "./flow";
import { MAX_FUSED_OPERATORS } from "./fused-loop";
import type { SplitsByStep, Step, StepInput } from "./stage-plan";

/** A step with its imports done. Executors keep these, and make a fresh copy of the code for each task. */
export interface LoadedStep extends Step {
  readonly implementation: Operator<unknown, unknown>;
  readonly loaded: readonly (readonly [name: string, code: Loaded])[];
}

export async function loadSteps(steps: readonly Step[], blame: PipelineHost["blame"]): Promise<LoadedStep[]> {
  const loadedSteps: LoadedStep[] = [];
  for (const step of steps) {
    const loaded: [string, Loaded][] = [];
    try {
      for (const [name, bytes] of step.code) loaded.push([name, await load(bytes)]);
    } catch (error) {
      blame(error, step.rddId);
      throw error;
    }
    loadedSteps.push({ ...step, implementation: operatorNamed(step.operator), loaded });
  }
  return loadedSteps;
}

/** What the runtime supplies to a stage. */
export interface PipelineHost {
  readonly task: Task;
  readonly splits: SplitsByStep;
  readShuffle(stageId: number, partition: number): Flow;
  isPersisted(step: number): boolean;
  /** A partition of a persisted step: from the cache, or else from `compute`, and then into the cache. */
  readPersisted(step: number, partition: number, compute: () => Flow): Flow;
  /** The way to rebuild shared variables for one operator's work on one partition. */
  reviver(rddId: number, partition: number): (kind: string, data: unknown) => unknown;
  /** Hears of an error at each operator that it passes, from the one that threw it outwards. */
  blame(error: unknown, rddId: number): void;
}

/** Flows nest on the stack, so at this depth one is read from a fresh stack instead. */
const MAX_NESTING = 48;

/** Wires a stage's steps into the flow of one task. */
export class Pipeline {
  constructor(
    private readonly steps: readonly LoadedStep[],
    private readonly host: PipelineHost,
  ) {}

  open(partition: number): Flow {
    return this.read({ step: this.steps.length - 1 }, partition, false, 0);
  }

  /** `skipsCache` is for computing the persisted step `source` itself. */
  private *read(source: StepInput, partition: number, asPairs: boolean, depth: number, skipsCache = false): Flow {
    const { host } = this;
    if (depth >= MAX_NESTING) {
      return yield* fromAsync(toAsync(this.read(source, partition, asPairs, 0, skipsCache), host.task), host.task);
    }
    const isPersisted = (input: StepInput): boolean =>
      "step" in input && !(skipsCache && input === source) && host.isPersisted(input.step);
    const parts = this.partsOf(source, partition, isPersisted);
    // A later part may have to wait, and a flow must announce that before its first batch.
    if (parts.length > 1) yield Promise.resolve();
    for (const [input, index] of parts) {
      let flow: Flow;
      if ("shuffle" in input) flow = host.readShuffle(input.shuffle, index);
      else if (!isPersisted(input)) flow = this.compute(input.step, index, asPairs, depth + 1);
      else flow = host.readPersisted(input.step, index, () => this.read(input, index, false, depth + 1, true));
      for (const item of flow) {
        if (item instanceof Batch) yield item.length === 0 ? undefined : asPairs ? item.paired() : item;
        else yield item;
      }
    }
  }

  /** Looks through unions and their kin, which only choose what to read, however many of them are stacked. */
  private partsOf(
    source: StepInput,
    partition: number,
    isPersisted: (input: StepInput) => boolean,
  ): [StepInput, number][] {
    const parts: [StepInput, number][] = [];
    const pending: [StepInput, number][] = [[source, partition]];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const step = "step" in next[0] && !isPersisted(next[0]) ? this.steps[next[0].step] : undefined;
      if (step === undefined || !("concatenates" in step.implementation)) parts.push(next);
      else {
        const reads: Read[] = step.implementation.concatenates(step.args, next[1]);
        for (let i = reads.length - 1; i >= 0; i--) pending.push([step.inputs[reads[i][0]], reads[i][1]]);
      }
    }
    return parts;
  }

  private *compute(index: number, partition: number, asPairs: boolean, depth: number): Flow {
    const { implementation, rddId } = this.steps[index];
    if (!("flow" in implementation)) return yield* this.fuse(index, partition, asPairs, depth);
    try {
      yield* implementation.flow(this.runOf(index, partition, depth));
    } catch (error) {
      this.host.blame(error, rddId);
      throw error;
    }
  }

  /** One loop for the row-wise step at `last` and those before it. */
  private fuse(last: number, partition: number, asPairs: boolean, depth: number): Flow {
    const { task } = this.host;
    const rddIds: number[] = [];
    const operators = [];
    let source: StepInput = { step: last };
    while ("step" in source && operators.length < MAX_FUSED_OPERATORS) {
      const { implementation, rddId, inputs }: LoadedStep = this.steps[source.step];
      if (!("rowwise" in implementation) || (source.step !== last && this.host.isPersisted(source.step))) break;
      operators.unshift(implementation.rowwise(this.runOf(source.step, partition, depth)));
      rddIds.unshift(rddId);
      source = inputs[0];
    }
    const loop = task.compiler.fuse(operators, asPairs, task.workspace.batchLimits, (error, operator) => {
      if (operator >= 0) this.host.blame(error, rddIds[operator]);
    });
    return transform(this.read(source, partition, false, depth), loop);
  }

  private runOf(index: number, partition: number, depth: number): Run<unknown, unknown> {
    const { host } = this;
    const { args, loaded, prepared, inputs, rddId } = this.steps[index];
    const revive = host.reviver(rddId, partition);
    const code: Record<string, unknown> = {};
    for (const [name, shipment] of loaded) code[name] = shipment.instantiate({ revive, recompile: false });
    return {
      rddId,
      args,
      code,
      prepared,
      partition,
      task: host.task,
      split: host.splits.get(index)?.get(partition),
      read: (input = 0, from = partition) => this.read(inputs[input], from, false, depth),
      readPairs: (input = 0) => this.read(inputs[input], partition, true, depth),
    };
  }
}
