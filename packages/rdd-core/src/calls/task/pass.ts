// One computation of a partition of `mapAsync` or `mapBatches`. A row takes its outcome from the first of these that
// has it: the journal of another pass, the memo, a call in flight for the same key, or a new call.
import { SliceGuard } from "@rddjs/codec/internal";
import type { Batch } from "@rddjs/storage/internal";
import { traceOf } from "../../exec/culprit";
import type { Run } from "../../exec/operator";
import type { RowFailure } from "../../exec/row-failure";
import type { Task } from "../../exec/task";
import { clearInterval, clearTimeout, setInterval, setTimeout } from "../../real-time";
import type { CallCounts, PassEnd } from "../protocol";
import { STOPPED } from "./caller";
import { Dispatcher } from "./dispatcher";
import { JournalReader, JournalWriter } from "./journal";
import { Results } from "./results";
import { rowDigest } from "./row-digest";
import { TaskMemo, type Found } from "./task-memo";
import { CallWindow, Slot } from "./window";

/** For each call in flight, this many rows or batches may follow a slow one, whose result must come first. */
const LOOKAHEAD = { rows: 64, batches: 4 };
/** They stop sooner if their results take as much as this many batches. */
const MAX_WAITING_BATCHES = 64;
const REPORT_MS = 200;
/** How long a pass that ends early waits for the calls in flight, whose results are paid for. */
const GRACE_MS = { withMemo: 5000, afterFailure: 1000 };
/** From this size on, the next batch of another step's calls is made while this step works on the last. */
const MIN_PREFETCH_ROWS = 16;

const passesByTask = new WeakMap<Task, { made: number; readonly open: Set<CallPass> }>();

export class CallPass {
  private readonly counts: CallCounts = { rows: 0, calls: 0, retries: 0, memoHits: 0 };
  private readonly window: CallWindow;
  private readonly journal: JournalWriter;
  private readonly readers = new Map<string, JournalReader>();
  private readonly memo: TaskMemo | undefined;
  private readonly dispatcher: Dispatcher;
  private readonly results: Results;
  private readonly others: Set<CallPass>;
  /** Those over the same partition that run beside this one in its task, as under `zip`. */
  private readonly siblings: CallPass[] = [];
  private readonly reporter = setInterval(() => this.report(), REPORT_MS).unref();
  /** The rows of the next call. */
  private group: Slot[] = [];
  private rowsRead = 0;
  private sawOtherRows = false;
  private state: "open" | "closing" | "closed" = "open";

  constructor(private readonly run: Run<"mapAsync">) {
    const { args, code, task, rddId, partition } = run;
    const { calls, workspace } = task;
    const passes = passesByTask.get(task) ?? { made: 0, open: new Set() };
    passesByTask.set(task, passes);
    this.others = passes.open;
    const maxRows = args.concurrency * Math.max(LOOKAHEAD.rows, LOOKAHEAD.batches * (args.size ?? 1));
    this.window = new CallWindow(maxRows, MAX_WAITING_BATCHES * workspace.batchLimits.bytes);
    this.journal = new JournalWriter(`calls-${task.id}-${passes.made++}`, calls.space, () => this.window.floor);
    this.memo = args.memoDir === undefined ? undefined : new TaskMemo(args.memoDir, code.call.key, calls, task.id);
    this.dispatcher = new Dispatcher(run, this.window, this.journal, this.memo, this.counts);
    this.results = new Results(
      workspace.batchLimits,
      args.rejects && task.rejectWriter(rddId, partition, args.rejects),
      args.accumulates ? calls.accumulators!.replayer(rddId, partition) : undefined,
    );
  }

  get failure(): RowFailure | undefined {
    return this.dispatcher.failure;
  }

  async *over(input: AsyncIterator<Batch, void>): AsyncGenerator<Batch, void, void> {
    const { window, results, memo } = this;
    const slices = new SliceGuard();
    try {
      await this.open();
      for (let next = await input.next(); !next.done;) {
        const slots = this.slotsOf(next.value, slices);
        const coming = this.others.size > 1 && slots.length >= MIN_PREFETCH_ROWS ? input.next() : undefined;
        coming?.catch(() => undefined);
        for (let admitted = 0; admitted < slots.length;) {
          const found = memo && (await this.lookUp(memo, slots, admitted));
          const [from, end] = [admitted, found ? admitted + found.length : slots.length];
          while ((admitted = this.admitSome(slots, admitted, end, found, from)) < end) {
            if (this.advance()) {
              if (results.full.length > 0) yield* this.handOver();
            } else await (this.siblingAwaiting(slots[admitted].position) ?? this).window.change();
          }
        }
        next = await (coming ?? input.next());
      }
      this.dispatch();
      while (window.length > 0) {
        if (!this.advance()) await window.change();
        else if (results.full.length > 0) yield* this.handOver();
      }
      results.cut();
      yield* this.handOver();
      this.close(true);
    } finally {
      // A failure must not wait for the batch that is being prefetched.
      const closing = input.return?.();
      this.run.task.defer(() => closing);
      closing?.catch(() => undefined);
    }
  }

  /** For the end of the task. No call begins after it. */
  stop(): void {
    if (this.state !== "open") return;
    this.state = "closing";
    this.dispatcher.caller.stop();
    this.window.wake();
  }

  /** Closes a pass that did not reach its end. */
  async finish(): Promise<void> {
    for (const pass of this.others) pass.stop();
    if (this.state === "closed") return;
    const { task } = this.run;
    const graceMs = this.memo ? GRACE_MS.withMemo : task.isAborted ? GRACE_MS.afterFailure : 0;
    let isOver = graceMs === 0;
    const giveUp = (): void => {
      isOver = true;
      this.window.wake();
    };
    const timer = setTimeout(giveUp, graceMs);
    void task.killed.then(giveUp);
    while (!isOver && this.dispatcher.running > 0) await this.window.change();
    clearTimeout(timer);
    this.close(false);
  }

  private get isHalted(): boolean {
    return this.dispatcher.failure !== undefined || this.state !== "open";
  }

  private async open(): Promise<void> {
    const { task, rddId, partition } = this.run;
    for (const other of this.others) {
      if (other.run.rddId !== rddId || other.run.partition !== partition) continue;
      this.watch(other);
      other.watch(this);
    }
    this.others.add(this);
    for (const name of await task.calls.ask({ kind: "open", journal: this.journal.name, rddId, partition }, task.id))
      if (!this.readers.has(name)) this.readers.set(name, new JournalReader(task.calls.space.pathOf(name)));
  }

  private watch(sibling: CallPass): void {
    const { journal } = sibling;
    this.siblings.push(sibling);
    this.readers.set(journal.name, new JournalReader(this.run.task.calls.space.pathOf(journal.name), journal));
  }

  /** A sibling whose call for that row has yet to end. */
  private siblingAwaiting(position: number): CallPass | undefined {
    for (const sibling of this.siblings) {
      if (sibling.window.at(position)?.isSettled !== false || sibling.isHalted) continue;
      if (sibling.group.length > 0 && sibling.group[0].position <= position) sibling.dispatch();
      return sibling;
    }
    return undefined;
  }

  private slotsOf(batch: Batch, slices: SliceGuard): Slot[] {
    return slices.checkHandedOver(batch.rows()).map((row, i) => {
      const { place, replay } = traceOf(batch, i);
      return new Slot(row, this.rowsRead++, place, replay);
    });
  }

  /** Asks about the slots from `from` on, up to one whose key cannot be had. That one gets its error as its value. */
  private async lookUp(memo: TaskMemo, slots: readonly Slot[], from: number): Promise<Found[]> {
    const keys: string[] = [];
    for (let i = from; i < slots.length && slots[i].value === undefined; i++) {
      try {
        keys.push((slots[i].key ??= memo.keyOf(slots[i].row)));
      } catch (error) {
        slots[i].value = [error];
        break;
      }
    }
    return keys.length === 0 ? [-1] : memo.lookUp(keys);
  }

  /** Admits slots from `next` up to `end` while there is room, and says how far it got. `found` begins at `foundFrom`. */
  private admitSome(slots: Slot[], next: number, end: number, found: Found[] | undefined, foundFrom: number): number {
    const { window, dispatcher } = this;
    const { concurrency, size = 1 } = this.run.args;
    for (; next < end && !window.isFull && !this.isHalted; next++) {
      if (this.group.length === 0 && dispatcher.running >= concurrency) break;
      if (this.siblings.length > 0 && this.siblingAwaiting(slots[next].position)) break;
      this.admit(slots[next], found?.[next - foundFrom]);
      (slots as unknown[])[next] = undefined;
      if (this.group.length === size) this.dispatch();
    }
    return next;
  }

  private admit(slot: Slot, found: Found | undefined): void {
    const { dispatcher } = this;
    this.window.add(slot);
    if (this.readers.size > 0 || typeof found !== "object") slot.digest = rowDigest(slot.row);
    if (this.readers.size > 0 && this.reuse(slot)) return;
    if (this.memo === undefined) this.group.push(slot);
    else if (slot.key === undefined) dispatcher.refuse([slot], (slot.value as [unknown])[0], false);
    else if (typeof found === "object") dispatcher.recall(slot, found);
    else if (!dispatcher.follow(slot)) this.group.push(slot);
  }

  private reuse(slot: Slot): boolean {
    let differs = false;
    for (const reader of this.readers.values()) {
      const entry = reader.take(slot.position);
      differs ||= entry !== undefined;
      if (entry?.digest !== slot.digest || slot.isSettled) continue;
      slot.terms = entry.terms;
      this.window.settle(slot, entry.value, entry.isRejected);
    }
    this.sawOtherRows ||= differs && !slot.isSettled && this.memo === undefined;
    return slot.isSettled;
  }

  private dispatch(): void {
    const { group } = this;
    if (group.length === 0) return;
    this.group = [];
    this.dispatcher.start(group);
  }

  /** Passes on the outcomes that are next in order. False if there is nothing to do but wait. */
  private advance(): boolean {
    const { window, results, failure } = this;
    if (failure !== undefined) throw failure.error;
    if (this.state !== "open") throw STOPPED;
    const { floor } = window;
    for (let slot; results.full.length === 0 && (slot = window.take());) results.add(slot);
    if (window.floor > floor) return true;
    // The window has filled up behind a batch that is not yet full.
    if (this.group[0]?.position === floor) this.dispatch();
    return window.at(floor)?.isSettled === true || this.failure !== undefined;
  }

  /** Later steps may change the rows, so the journal must have them first. */
  private handOver(): Batch[] {
    this.journal.flush();
    return this.results.full.splice(0);
  }

  private report(end?: PassEnd): void {
    const { task } = this.run;
    task.calls.tell(
      { kind: "progress", journal: this.journal.name, counts: { ...this.counts, rows: this.window.settled }, end },
      task.id,
    );
  }

  private close(isComplete: boolean): void {
    const { journal, sawOtherRows } = this;
    this.state = "closed";
    this.others.delete(this);
    clearInterval(this.reporter);
    journal.close();
    for (const reader of this.readers.values()) reader.close();
    this.dispatcher.caller.abort();
    this.report({ isComplete, hasJournal: journal.exists, gap: journal.gap, sawOtherRows });
  }
}
