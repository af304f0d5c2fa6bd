import { sizeUpTo } from "@rddjs/codec/internal";
import { BatchBuilder, type Batch, type BatchLimits } from "@rddjs/storage/internal";
import type { RowFunction } from "../../plan/operations";
import { fromAsync, rowArrays } from "../flow";
import type { Operator } from "../operator";

/** Calls may run this many times `concurrency` ahead of a slow one, whose result must come first. */
const LOOKAHEAD = 16;
/** They stop sooner if their results take as much as this many batches. */
const MAX_WAITING_BATCHES = 64;

/** Calls in flight, whose results are taken in the order that they began. */
class OrderedCalls {
  private readonly slots: { result?: { value: unknown; bytes: number } }[] = [];
  private waitingBytes = 0;
  private running = 0;
  private failure: { error: unknown } | undefined;
  private wake: (() => void) | undefined;

  constructor(
    private readonly concurrency: number,
    private readonly maxWaitingBytes: number,
  ) {}

  get hasRoom(): boolean {
    return (
      this.failure === undefined &&
      this.running < this.concurrency &&
      this.slots.length < LOOKAHEAD * this.concurrency &&
      this.waitingBytes <= this.maxWaitingBytes
    );
  }

  get isEmpty(): boolean {
    return this.slots.length === 0;
  }

  start(fn: RowFunction, row: unknown): void {
    const slot: (typeof this.slots)[number] = {};
    this.slots.push(slot);
    this.running++;
    void (async () => {
      try {
        const value = await fn(row);
        slot.result = { value, bytes: sizeUpTo(value, this.maxWaitingBytes) };
        this.waitingBytes += slot.result.bytes;
      } catch (error) {
        this.failure ??= { error };
      }
      // In the same turn as its result, or `progress` could take that while the call still counts as running.
      this.running--;
      this.wake?.();
    })();
  }

  /** Waits until a call ends, unless there is already something to take. */
  async progress(): Promise<unknown[]> {
    if (this.failure === undefined && this.slots[0].result === undefined)
      await new Promise<void>((wake) => (this.wake = wake));
    if (this.failure !== undefined) throw this.failure.error;
    const pending = this.slots.findIndex(({ result }) => result === undefined);
    const ended = this.slots.splice(0, pending < 0 ? this.slots.length : pending);
    for (const { result } of ended) this.waitingBytes -= result?.bytes ?? 0;
    return ended.map(({ result }) => result?.value);
  }
}

async function* mapInOrder(
  input: AsyncIterable<unknown[]>,
  fn: RowFunction,
  concurrency: number,
  limits: BatchLimits,
): AsyncGenerator<Batch> {
  const calls = new OrderedCalls(concurrency, MAX_WAITING_BATCHES * limits.bytes);
  const builder = new BatchBuilder(limits);
  for await (const rows of input) {
    for (const row of rows) {
      while (!calls.hasRoom)
        for (const result of await calls.progress()) if (builder.addRow(result)) yield builder.take();
      calls.start(fn, row);
    }
  }
  while (!calls.isEmpty) for (const result of await calls.progress()) if (builder.addRow(result)) yield builder.take();
  if (!builder.isEmpty) yield builder.take();
}

export const awaitEach: Operator<"mapAsync"> = {
  flow: ({ args: { concurrency }, code, task, read }) =>
    fromAsync(mapInOrder(rowArrays(read(), task), code.fn, concurrency, task.workspace.batchLimits), task),
};
