import { CodeCache, rowReaderOf, type RowReader, type Values } from "@rddjs/codec/internal";
import { Batch, batchesOf, BatchSizer, notAPair, type BatchLimits } from "@rddjs/storage/internal";
import { decidedStepsOf, loopSource, type RowOperator } from "./fused-loop";
import { asyncCallback, isThenable, notIterable } from "./partition-rows";

const MAX_CACHED = 500;

type Loop = (
  task: object,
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

  /** `blame` gets the index of the operator that threw, or -1 if a row was not the pair that its reader wants. */
  fuse(
    operators: readonly RowOperator[],
    asPairs: boolean,
    limits: BatchLimits,
    blame: (error: unknown, operator: number) => void,
  ): (batch: Batch) => Iterable<Batch | undefined> {
    const shapes = operators.map(({ shape }) => shape);
    const fns = operators.map(({ fn }) => fn);
    const loop = this.cached(`${shapes.join()} ${asPairs}`, fns, () =>
      compile<(...helpers: unknown[]) => Loop>(loopSource(shapes, asPairs))(batchOf, chunksOf, refusePromise, notAPair),
    );
    const task = { fns, limits, sizer: new BatchSizer(limits), blame };
    return (batch) => {
      const read = rowReaderOf(batch.columns);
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
    const key = `${name} ${callees.map((callee) => this.codeIdOf(callee) ?? String(callee)).join("\0")}`;
    return cache.get(key, make) as T;
  }
}

function compile<T>(source: string): T {
  // V8 shares type feedback between identical texts, which the closing number prevents.
  const body = `"use strict"; return ${source};\n//# sourceURL=rddjs:stage-${compiled++}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generated on purpose, and holds no user data
  return (new Function(body) as () => T)();
}

function* chunksOf(items: unknown, limits: BatchLimits): Generator<unknown[], undefined, void> {
  if ((items as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator] === undefined)
    throw notIterable(items);
  for (const batch of batchesOf(items as Iterable<unknown>, limits)) yield batch.rows();
}

function refusePromise(verdict: unknown): void {
  if (isThenable(verdict)) throw asyncCallback(verdict);
}
