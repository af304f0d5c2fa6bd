// Operators are synchronous generators. One that must wait yields a promise, which each reader passes on until the
// task's loop awaits it. So each operator is written once, and costs no promise when its input is synchronous.
import { SliceGuard } from "@rddjs/codec/internal";
import { Batch } from "@rddjs/storage/internal";
import { nextTurn, now } from "../real-time";

/** A promise to wait for, which never rejects, or undefined: a chance to notice a cancellation. */
export type Pause = Promise<unknown> | undefined;

/** A partition's rows. A flow that will ever yield a promise yields one before its first batch. */
export type Flow = Generator<Batch | Pause, void, void>;

/** What moving between flows and promises needs of the task. */
export interface FlowHost {
  throwIfAborted(): void;
  /** Clean-up that the task awaits before it ends. */
  defer(cleanUp: () => unknown): void;
}

const MAX_BUSY_MS = 20;

export function* wait<T>(promise: PromiseLike<T>): Generator<Pause, T, void> {
  let outcome: { value: T } | { error: unknown } | undefined;
  yield Promise.resolve(promise).then(
    (value) => (outcome = { value }),
    (error: unknown) => (outcome = { error }),
  );
  if (outcome === undefined) throw new Error("A flow was resumed before its promise had settled.");
  if ("error" in outcome) throw outcome.error;
  return outcome.value;
}

/** Reads a whole flow. */
export function* drain(input: Flow, consume: (batch: Batch) => void): Generator<Pause, void, void> {
  for (const item of input) yield item instanceof Batch ? void consume(item) : item;
}

/** Replaces each batch by any number of others. */
export function* transform(input: Flow, expand: (batch: Batch) => Iterable<Batch | Pause>): Flow {
  for (const item of input) {
    if (item instanceof Batch) yield* expand(item);
    else yield item;
  }
}

export function* nextBatch(input: Flow): Generator<Pause, Batch | undefined, void> {
  for (let next = input.next(); !next.done; next = input.next()) {
    if (next.value instanceof Batch) return next.value;
    yield next.value;
  }
  return undefined;
}

/** Lets timers and messages through while a flow never waits. */
class Pacer {
  private busySince = now();

  get isDue(): boolean {
    return now() - this.busySince > MAX_BUSY_MS;
  }

  async rest(): Promise<void> {
    await nextTurn();
    this.busySince = now();
  }
}

export async function* toAsync(input: Flow, host: FlowHost): AsyncGenerator<Batch, void, void> {
  const pacer = new Pacer();
  for (const item of input) {
    if (item instanceof Batch) yield item;
    else if (item !== undefined) await item;
    if (pacer.isDue) await pacer.rest();
    host.throwIfAborted();
  }
}

/** Reads a whole flow as `toAsync` does, with no promise for each batch. */
export async function drainAsync(input: Flow, host: FlowHost, consume?: (batch: Batch) => void): Promise<void> {
  const pacer = new Pacer();
  for (const item of input) {
    if (item instanceof Batch) consume?.(item);
    else if (item !== undefined) await item;
    if (pacer.isDue) await pacer.rest();
    host.throwIfAborted();
  }
}

export function* fromAsync(batches: AsyncIterable<Batch>, host: FlowHost): Flow {
  const iterator = batches[Symbol.asyncIterator]();
  let isOpen = true;
  try {
    for (;;) {
      // Called from a fresh stack, which is what lets lineage be deeper than the stack.
      const next = yield* wait(Promise.resolve().then(() => iterator.next()));
      isOpen = next.done !== true;
      if (next.done) return;
      yield next.value;
    }
  } finally {
    if (isOpen) host.defer(() => iterator.return?.());
  }
}

export async function* rowArrays(input: Flow, host: FlowHost): AsyncGenerator<unknown[], void, void> {
  const slices = new SliceGuard();
  for await (const batch of toAsync(input, host)) yield slices.checkHandedOver(batch.rows());
}
