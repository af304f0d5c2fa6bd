// Turns groups of a pass's rows into calls, and calls into the outcomes of their slots.
import { preview, RDDError, withoutRetry } from "@rddjs/codec/internal";
import type { Run } from "../../exec/operator";
import type { RowFailure } from "../../exec/row-failure";
import { faultOf, isRejectable } from "../../rejects/writer";
import { BUSY, MISSING, type CallCounts } from "../protocol";
import { Caller, STOPPED } from "./caller";
import type { JournalWriter } from "./journal";
import type { Stored, TaskMemo } from "./task-memo";
import type { CallWindow, Slot } from "./window";

const keysOf = (slots: readonly Slot[]): string[] => slots.map(({ key }) => key!);
const rowsOf = (slots: readonly Slot[]): unknown[] => slots.map(({ row }) => row);

function checkResults(results: unknown, rows: number): ArrayLike<unknown> {
  const isList = Array.isArray(results) || (ArrayBuffer.isView(results) && "length" in results);
  const count = isList ? (results as unknown[]).length : undefined;
  if (count === rows) return results as ArrayLike<unknown>;
  const given = `${rows} row${rows === 1 ? "" : "s"}`;
  const got =
    count === undefined ? `${preview(results)}, which is no array` : `${count} result${count === 1 ? "" : "s"}`;
  const message = `The function was given ${given} and returned ${got}. Return one result for each row, in their order.`;
  throw withoutRetry(new RDDError("INVALID_ROW", message));
}

export class Dispatcher {
  /** The groups that are under way. */
  running = 0;
  failure: RowFailure | undefined;
  readonly caller: Caller;
  /** By key, the slots whose results later rows may await. */
  private readonly leaders = new Map<string, Slot>();
  private readonly isPlain: boolean;

  constructor(
    private readonly run: Run<"mapAsync">,
    private readonly window: CallWindow,
    private readonly journal: JournalWriter,
    private readonly memo: TaskMemo | undefined,
    private readonly counts: CallCounts,
  ) {
    const { args, code, task } = run;
    this.caller = new Caller(args, code.call, counts, task.calls, task.id);
    this.isPlain = this.caller.isPlain && memo === undefined && args.size === undefined && !args.accumulates;
  }

  /** Has a slot await an earlier one with the same key, if there is any. */
  follow(slot: Slot): boolean {
    const leader = this.leaders.get(slot.key!);
    if (leader === undefined) this.leaders.set(slot.key!, slot);
    else (leader.followers ??= []).push(slot);
    return leader !== undefined;
  }

  start(slots: readonly Slot[]): void {
    this.running++;
    if (this.isPlain) this.callPlainly(slots[0]);
    else void this.serve(slots);
  }

  /** Settles a slot, and those that follow it, from what the memo has. */
  recall(slot: Slot, stored: Stored): void {
    this.counts.memoHits++;
    this.settleStored(slot, stored);
  }

  /** Rejects a row, or else fails the pass. */
  refuse(slots: readonly Slot[], error: unknown, wasCalled = true): void {
    if (error === STOPPED) return;
    if (!this.isRejected(error)) return this.fail(slots, error, wasCalled);
    const fault = faultOf(error, 0);
    for (const slot of [slots[0], ...this.unlead(slots[0])]) {
      this.window.settle(slot, fault, true);
      this.journal.add(slot);
    }
    this.journal.flushSoon();
  }

  private isRejected(error: unknown): boolean {
    const { args, task } = this.run;
    return args.rejects !== undefined && isRejectable(error) && !task.isAborted;
  }

  private fail(slots: readonly Slot[], error: unknown, wasCalled: boolean): void {
    const { size, retries } = this.run.args;
    const { row, place, replay } = slots[0];
    const isFinal = wasCalled && retries !== undefined;
    const isBatch = size !== undefined && wasCalled;
    this.failure ??= isBatch
      ? { error, isFinal, row: rowsOf(slots), place: slots.length === 1 ? place : undefined }
      : { error, isFinal, row, place, replay };
    this.caller.stop();
  }

  /** The whole of `serve` for a step without options. A promise costs as much as all the rest, so it makes only one. */
  private callPlainly(slot: Slot): void {
    const { f } = this.run.code.call;
    const failed = (error: unknown): void => {
      this.refuse([slot], error);
      this.end();
    };
    this.counts.calls++;
    try {
      Promise.resolve(f(slot.row)).then((value) => {
        try {
          this.window.settle(slot, value, false);
        } catch (error) {
          return failed(error);
        }
        this.journal.add(slot);
        this.journal.flushSoon(true);
        this.end();
      }, failed);
    } catch (error) {
      failed(error);
    }
  }

  private end(): void {
    this.running--;
    this.window.wake();
  }

  private async serve(slots: readonly Slot[]): Promise<void> {
    try {
      if (this.memo === undefined) await this.call(slots);
      else await this.callIfUnknown(slots, this.memo);
    } catch (error) {
      if (error !== STOPPED) this.fail(slots, error, false);
    }
    this.end();
  }

  private async callIfUnknown(slots: readonly Slot[], memo: TaskMemo): Promise<void> {
    for (let open = slots; open.length > 0 && this.failure === undefined;) {
      const found = await this.caller.unlessStopped(memo.claim(keysOf(open)));
      for (const [i, value] of found.entries()) if (typeof value !== "number") this.recall(open[i], value);
      const claimed = open.filter((_, i) => found[i] === MISSING);
      open = open.filter((_, i) => found[i] === BUSY);
      if (claimed.length > 0) await this.call(claimed);
    }
  }

  private async call(slots: readonly Slot[]): Promise<void> {
    const { memo, journal, window } = this;
    let values: ArrayLike<unknown>;
    try {
      values = await this.invoke(slots);
    } catch (error) {
      if (slots.length > 1 && error !== STOPPED && this.isRejected(error)) {
        // One after the other, since the group has one place among the calls in flight.
        const half = Math.ceil(slots.length / 2);
        await this.call(slots.slice(0, half));
        return this.call(slots.slice(half));
      }
      memo?.release(keysOf(slots));
      return this.refuse(slots, error);
    }
    // The group keeps its place until then, so that a kill loses no more results than there are places.
    const stored = memo && (await memo.store(keysOf(slots), values));
    for (const [i, slot] of slots.entries()) {
      if (stored === undefined) window.settle(slot, values[i], false);
      else this.settleStored(slot, stored[i]);
      if (stored === undefined || slot.terms !== undefined) journal.add(slot);
    }
    journal.flushSoon();
  }

  private async invoke(slots: readonly Slot[]): Promise<ArrayLike<unknown>> {
    const { args, task } = this.run;
    const [first] = slots;
    const call = (): Promise<unknown> => this.caller.call(() => (args.size === undefined ? first.row : rowsOf(slots)));
    const result = await (args.accumulates
      ? task.calls.accumulators!.record(call, (terms) => (first.terms = [...(first.terms ?? []), ...terms]))
      : call());
    return args.size === undefined ? [result] : checkResults(result, slots.length);
  }

  /** Each row gets a copy of its own, and the same one in the run that made the call as in later ones. */
  private settleStored(slot: Slot, stored: Stored): void {
    this.window.settle(slot, stored.decode(), false);
    for (const follower of this.unlead(slot)) this.recall(follower, stored);
  }

  private unlead(slot: Slot): readonly Slot[] {
    if (this.leaders.size > 0 && this.leaders.get(slot.key!) === slot) this.leaders.delete(slot.key!);
    return slot.followers ?? [];
  }
}
