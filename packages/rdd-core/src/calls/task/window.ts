// The rows of a pass that have been read and not yet passed on. Results arrive in any order and leave in that of the rows.
import { sizeUpTo } from "@rddjs/codec/internal";
import type { RowTrace } from "../../exec/culprit";
import type { Terms } from "./client";

/** A result is measured only this far. */
export const LARGE_RESULT_BYTES = 16 * 2 ** 20;

export class Slot implements RowTrace {
  isSettled = false;
  isRejected = false;
  /** The result, or the fault of a rejected row. */
  value: unknown;
  bytes = 0;
  /** Of the row before its call, which may change it. */
  digest = 0;
  terms: Terms | undefined;
  /** With a memo: its key's digest, and the later rows with that key, which await this one's call. */
  key: string | undefined;
  followers: Slot[] | undefined;

  constructor(
    /** Dropped once it has a result. */
    public row: unknown,
    readonly position: number,
    readonly place: RowTrace["place"],
    readonly replay: RowTrace["replay"],
  ) {}
}

export class CallWindow {
  /** The position of the oldest slot, or of the next row. */
  floor = 0;
  /** How many rows have had their outcome, including those that wait behind a slow one. */
  settled = 0;
  private slots: Slot[] = [];
  private head = 0;
  private waitingBytes = 0;
  private waiters: (() => void)[] = [];

  constructor(
    private readonly maxRows: number,
    private readonly maxWaitingBytes: number,
  ) {}

  get length(): number {
    return this.slots.length - this.head;
  }

  get isFull(): boolean {
    return this.length >= this.maxRows || this.waitingBytes > this.maxWaitingBytes;
  }

  at(position: number): Slot | undefined {
    return position < this.floor ? undefined : this.slots[this.head + position - this.floor];
  }

  add(slot: Slot): void {
    this.slots.push(slot);
  }

  settle(slot: Slot, value: unknown, isRejected: boolean): void {
    this.settled++;
    slot.isSettled = true;
    slot.isRejected = isRejected;
    slot.value = value;
    this.waitingBytes += slot.bytes = sizeUpTo(value, LARGE_RESULT_BYTES);
    if (!isRejected) slot.row = undefined;
  }

  /** The oldest slot, if it is settled. */
  take(): Slot | undefined {
    const slot = this.slots[this.head] as Slot | undefined;
    if (slot === undefined || !slot.isSettled) return undefined;
    this.waitingBytes -= slot.bytes;
    this.floor++;
    (this.slots as unknown[])[this.head++] = undefined;
    if (this.head > 1024 && 2 * this.head > this.slots.length)
      [this.slots, this.head] = [this.slots.slice(this.head), 0];
    return slot;
  }

  /** Resolves at the next `wake`. */
  change(): Promise<void> {
    return new Promise((wake) => this.waiters.push(wake));
  }

  wake(): void {
    const { waiters } = this;
    if (waiters.length === 0) return;
    this.waiters = [];
    for (const wake of waiters) wake();
  }
}
