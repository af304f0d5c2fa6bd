// The bridge between flows and the callbacks that see a whole partition.
import { preview, RDDError, SliceGuard, withoutRetry } from "@rddjs/codec/internal";
import { Batch, BatchBuilder, batchesOf, SpillBuffer, type BatchLimits, type Workspace } from "@rddjs/storage/internal";
import { drain, fromAsync, wait, type Flow, type FlowHost, type Pause } from "./flow";

/** The part of a task that these functions need. */
interface RowHost extends FlowHost {
  readonly workspace: Workspace;
}

/** A partition's rows as a callback sees them: synchronous, and good for one pass. */
class PartitionRows implements Iterable<unknown> {
  private isTaken = false;

  constructor(private readonly batches: Iterator<Batch | Pause, void>) {}

  [Symbol.iterator](): Iterator<unknown> {
    if (this.isTaken) {
      throw new RDDError(
        "INVALID_ARGUMENT",
        "A partition's rows can be read only once. To pass over them twice, copy them first with [...rows].",
      );
    }
    this.isTaken = true;
    return new RowIterator(this.batches);
  }
}

class RowIterator implements Iterator<unknown> {
  private readonly slices = new SliceGuard();
  private rows: unknown[] = [];
  private index = 0;

  constructor(private readonly batches: Iterator<Batch | Pause, void>) {}

  next(): IteratorResult<unknown> {
    // One result object, whichever way this goes, so that V8 need not allocate it.
    const done = this.index === this.rows.length && !this.refill();
    return { done, value: done ? undefined : this.rows[this.index++] } as IteratorResult<unknown>;
  }

  private refill(): boolean {
    for (let next = this.batches.next(); !next.done; next = this.batches.next()) {
      if (next.value === undefined) continue;
      if (!(next.value instanceof Batch)) throw new Error("A flow began to wait after its first batch.");
      this.rows = this.slices.checkHandedOver(next.value.rows());
      this.index = 0;
      return true;
    }
    return false;
  }

  static {
    // As with built-in iterators: it is iterable, and has `map`, `take` and the rest where Node does.
    Object.setPrototypeOf(this.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object);
  }
}

/** Streams an input that never waits, and first drains any other into a buffer that can spill. */
export function* openRows(input: Flow, task: RowHost): Generator<Pause, Iterable<unknown>, void> {
  task.defer(() => input.return());
  let first = input.next();
  for (; !first.done && first.value === undefined; first = input.next()) yield undefined;
  if (first.done) return new PartitionRows(input);
  if (first.value instanceof Batch) return new PartitionRows(unswallowable(prepend(first.value, input), task));
  yield first.value;
  const buffer = new SpillBuffer(task.workspace);
  yield* drain(input, (batch) => buffer.add(batch));
  return new PartitionRows(unswallowable(consume(buffer), task));
}

/** A callback may catch an error from its input, but the rest of the rows are gone, so the task still fails. */
export function* unswallowable(input: Flow, task: RowHost): Flow {
  try {
    yield* input;
  } catch (error) {
    task.defer(() => {
      throw error;
    });
    throw error;
  }
}

function* prepend(batch: Batch, rest: Flow): Flow {
  yield batch;
  yield* rest;
}

function* consume(buffer: SpillBuffer): Flow {
  yield* buffer;
  buffer.clear();
}

/** The flow of what a partition callback returned: rows, synchronous or not, or a promise of them. */
export function* flowOf(result: unknown, task: RowHost): Flow {
  if (isThenable(result)) result = yield* wait(result);
  const limits = task.workspace.batchLimits;
  const rows = result as Partial<Iterable<unknown> & AsyncIterable<unknown>> | null | undefined;
  if (rows?.[Symbol.iterator] !== undefined) yield* batchesOf(rows as Iterable<unknown>, limits);
  else if (rows?.[Symbol.asyncIterator] === undefined) throw notIterable(result);
  else yield* fromAsync(asyncBatchesOf(rows as AsyncIterable<unknown>, limits), task);
}

async function* asyncBatchesOf(rows: AsyncIterable<unknown>, limits: BatchLimits): AsyncGenerator<Batch> {
  const builder = new BatchBuilder(limits);
  for await (const row of rows) if (builder.addRow(row)) yield builder.take();
  if (!builder.isEmpty) yield builder.take();
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}

export function notIterable(result: unknown): RDDError {
  if (isThenable(result)) return asyncCallback(result);
  return new RDDError(
    "INVALID_ROW",
    `The function must return an array or another iterable, but it returned ${preview(result)}. Return [] for no rows.`,
  );
}

export function asyncCallback(promise: PromiseLike<unknown>): RDDError {
  // The task fails for this reason, whatever becomes of the promise.
  promise.then(undefined, () => undefined);
  return withoutRetry(
    new RDDError("INVALID_ROW", "The function returned a promise. Do asynchronous work in mapAsync first."),
  );
}
