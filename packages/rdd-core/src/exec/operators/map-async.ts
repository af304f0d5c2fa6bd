import { sizeUpTo, SliceGuard } from "@rddjs/codec/internal";
import { BatchBuilder, isSameSplit, type Batch, type BatchLimits, type SplitId } from "@rddjs/storage/internal";
import type { RowFunction } from "../../plan/operations";
import { isRejectable, type RejectWriter } from "../../rejects/writer";
import { traceOf, type RowTrace } from "../culprit";
import { fromAsync, toAsync } from "../flow";
import type { Operator } from "../operator";
import { failOnRow, type RowFailure } from "../row-failure";

/** Calls may run this many times `concurrency` ahead of a slow one, whose result must come first. */
const LOOKAHEAD = 16;
/** They stop sooner if their results take as much as this many batches. */
const MAX_WAITING_BATCHES = 64;

interface Call extends RowTrace {
  readonly row: unknown;
  /** Among the rows without a line. */
  readonly ordinal: number;
  outcome?: { readonly value: unknown; readonly bytes: number } | { readonly error: unknown };
}

/** Calls in flight, which are taken in the order that they began. */
class OrderedCalls {
  failure: RowFailure | undefined;
  private readonly calls: Call[] = [];
  private waitingBytes = 0;
  private running = 0;
  private wake: (() => void) | undefined;

  constructor(
    private readonly concurrency: number,
    private readonly maxWaitingBytes: number,
    private readonly isRejected: (error: unknown) => boolean,
  ) {}

  get hasRoom(): boolean {
    return (
      this.failure === undefined &&
      this.running < this.concurrency &&
      this.calls.length < LOOKAHEAD * this.concurrency &&
      this.waitingBytes <= this.maxWaitingBytes
    );
  }

  get isEmpty(): boolean {
    return this.calls.length === 0;
  }

  start(fn: RowFunction, call: Call): void {
    this.calls.push(call);
    this.running++;
    void (async () => {
      try {
        const value = await fn(call.row);
        const bytes = sizeUpTo(value, this.maxWaitingBytes);
        // Only a failure needs the row.
        Object.assign(call, { row: undefined, outcome: { value, bytes } });
        this.waitingBytes += bytes;
      } catch (error) {
        if (this.isRejected(error)) call.outcome = { error };
        else this.failure ??= { ...call, error };
      }
      // In the same turn as its result, or `progress` could take that while the call still counts as running.
      this.running--;
      this.wake?.();
    })();
  }

  /** Waits until a call ends, unless there is already something to take. */
  async progress(): Promise<Call[]> {
    if (this.failure === undefined && this.calls[0].outcome === undefined)
      await new Promise<void>((wake) => (this.wake = wake));
    if (this.failure !== undefined) throw this.failure.error;
    const pending = this.calls.findIndex(({ outcome }) => outcome === undefined);
    const ended = this.calls.splice(0, pending < 0 ? this.calls.length : pending);
    for (const { outcome } of ended) if ("bytes" in outcome!) this.waitingBytes -= outcome.bytes;
    return ended;
  }
}

/** Gathers results into batches, each from one split. */
class Results {
  private readonly builder: BatchBuilder;
  private split: SplitId | undefined;
  private lines: number[] = [];

  constructor(
    limits: BatchLimits,
    private readonly rejects: RejectWriter | undefined,
  ) {
    this.builder = new BatchBuilder(limits);
  }

  *add(calls: readonly Call[]): Generator<Batch, void, void> {
    for (const { row, place, ordinal, outcome } of calls) {
      if ("error" in outcome!) {
        this.rejects!.add(row, outcome.error, place?.split, place?.line ?? ordinal);
        continue;
      }
      if (!isSameSplit(place?.split, this.split) || (place && place.line < this.lines[this.lines.length - 1]))
        yield* this.end();
      this.split = place?.split;
      if (place !== undefined) this.lines.push(place.line);
      if (this.builder.addRow(outcome!.value)) yield* this.end();
    }
  }

  *end(): Generator<Batch, void, void> {
    if (this.builder.isEmpty) return;
    const { split, lines } = this;
    this.lines = [];
    yield this.builder.take().at(split && { split, first: lines[0], offsets: lines.map((line) => line - lines[0]) });
  }
}

async function* mapInOrder(
  input: AsyncIterable<Batch>,
  fn: RowFunction,
  calls: OrderedCalls,
  results: Results,
): AsyncGenerator<Batch> {
  const slices = new SliceGuard();
  let ordinal = 0;
  for await (const batch of input) {
    const rows = slices.checkHandedOver(batch.rows());
    for (let i = 0; i < rows.length; i++) {
      while (!calls.hasRoom) for (const full of results.add(await calls.progress())) yield full;
      const { place, replay } = traceOf(batch, i);
      calls.start(fn, { row: rows[i], place, replay, ordinal: place ? 0 : ++ordinal, outcome: undefined });
    }
  }
  while (!calls.isEmpty) for (const full of results.add(await calls.progress())) yield full;
  for (const last of results.end()) yield last;
}

export const awaitEach: Operator<"mapAsync"> = {
  *flow(run) {
    const { args, code, task, read, rddId, partition } = run;
    const limits = task.workspace.batchLimits;
    const rejects = args.rejects && task.rejectWriter(rddId, partition, args.rejects);
    const isRejected = (error: unknown): boolean =>
      rejects !== undefined && isRejectable(error) && !task.signal.aborted;
    const calls = new OrderedCalls(args.concurrency, MAX_WAITING_BATCHES * limits.bytes, isRejected);
    try {
      yield* fromAsync(mapInOrder(toAsync(read(), task), code.fn, calls, new Results(limits, rejects)), task);
    } catch (error) {
      if (calls.failure === undefined || !Object.is(calls.failure.error, error)) throw error;
      yield* failOnRow(run, calls.failure);
    }
  },
};
