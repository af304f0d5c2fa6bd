import { CodeCache, type RowReader, type Values } from "@rddjs/codec/internal";
import { Batch, notAPair, type BatchSizer } from "@rddjs/storage/internal";
import { decidedStepsOf, loopSource, type LoopStep } from "./fused-loop";
import { asyncCallback, isThenable } from "./partition-rows";

const MAX_CACHED = 500;

/** What a loop needs of its task. */
export interface LoopTask {
  readonly fns: readonly unknown[];
  readonly sizer: BatchSizer;
  /** For each row of the batch that the loop last gave, the index of its input row. */
  readonly origins: Int32Array;
  /** Room for a batch of keys and one of values, if the loop gives pairs. */
  readonly integers: readonly Int32Array[];
  readonly doubles: readonly Float64Array[];
  /** For each operator that rejects, how many rows without lines it has been given. */
  readonly rowCounts: Float64Array;
  /** The operator that the loop was in when it threw, or -1 if a row was not the pair that its reader wants. */
  stoppedAt: number;
  /** Whether the errors made in an operator should have no stack. */
  isTerse(operator: number): boolean;
  chunksOf(items: unknown, operator: number): Iterator<unknown[], undefined>;
  /** A function threw for `row`, which came from the input row at `index`. */
  failed(error: unknown, operator: number, row: unknown, index: number): void;
}

type Loop = (
  task: LoopTask,
  length: number,
  decided: number,
  read?: RowReader,
  ...columns: Values[]
) => Iterable<Batch | undefined>;

const batchOf = (...columns: Values[]): Batch => Batch.of(...columns);

const cache = new CodeCache<unknown>(MAX_CACHED);
let compiled = 0;

/** Compiles the code of a task. It is kept for the functions it was made for, so later tasks and rounds find it warm. */
export class LoopCompiler {
  /** `codeIdOf` gives the same number for every copy of a shipped function. */
  constructor(private readonly codeIdOf: (fn: unknown) => number | undefined) {}

  fuse(steps: readonly LoopStep[], asPairs: boolean, task: LoopTask): (batch: Batch) => Iterable<Batch | undefined> {
    let name = asPairs ? "pairs" : "rows";
    for (let i = 0; i < steps.length; i++) name += ` ${steps[i].shape}${steps[i].rejects ? "?" : ""}`;
    const loopFor = (hasLines: boolean): Loop =>
      this.cached(`${name} ${hasLines}`, task.fns, () =>
        compile<(...helpers: unknown[]) => Loop>(loopSource(steps, asPairs, hasLines))(
          batchOf,
          refusePromise,
          notAPair,
        ),
      );
    const loops: Loop[] = [];
    return (batch) => {
      const hasLines = batch.lines !== undefined;
      const loop = (loops[Number(hasLines)] ??= loopFor(hasLines));
      const read = batch.rowReader();
      const decided = decidedStepsOf.get(batch) ?? 0;
      return loop(task, batch.length, decided, read, ...(read === undefined ? batch.values() : []));
    };
  }

  /** A copy of a self-contained function with call sites of its own, so that V8 inlines `callee` into it. */
  specialize<F extends (...args: never[]) => unknown>(template: F, callee: unknown): F {
    return this.cached(template.name, [callee], () => compile<F>(`(${template.toString()})`));
  }

  private cached<T>(name: string, callees: readonly unknown[], make: () => T): T {
    // Functions of the same text from different places are different to V8, and would spoil each other's call sites.
    let key = name;
    for (let i = 0; i < callees.length; i++) key += `\0${this.codeIdOf(callees[i]) ?? String(callees[i])}`;
    return cache.get(key, make) as T;
  }
}

function compile<T>(source: string): T {
  // V8 shares type feedback between identical texts, which the closing number prevents.
  const body = `"use strict"; return ${source};\n//# sourceURL=rddjs:stage-${compiled++}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generated on purpose, and holds no user data
  return (new Function(body) as () => T)();
}

function refusePromise(verdict: unknown): void {
  if (isThenable(verdict)) throw asyncCallback(verdict);
}
