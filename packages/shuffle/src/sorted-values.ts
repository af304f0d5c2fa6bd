import { SliceGuard, typedIfNumbers } from "@rddjs/codec/internal";
import { Batch, batchesOf, type Reservation, type Workspace } from "@rddjs/storage/internal";
import type { Groups } from "./groups";
import { SortPrefixes } from "./sort-prefixes";
import { rankComparatorOf, rankerOf, Sorter, type SortOrder } from "./sorter";

/** Fewer are sorted sooner by comparing them. */
const MIN_RADIX_VALUES = 48;
/** A group of up to this part of the budget is sorted as it is, on the heap. */
const PART_OF_BUDGET = 1 / 8;
/** For each value: its rank, a prefix and the radix sort's arrays. */
const BYTES_PER_VALUE = 64;

function sortArray(values: unknown[], order: SortOrder): unknown[] {
  const [rankOf, compare] = [rankerOf(order), rankComparatorOf(order)];
  if (values.length < MIN_RADIX_VALUES) {
    // Sorting the values themselves would put undefined last, whatever the order.
    const ranks = values.map((value) => rankOf(value));
    return ranks
      .map((_, i) => i)
      .sort((a, b) => compare(ranks[a], ranks[b]))
      .map((i) => values[i]);
  }
  const prefixes = new SortPrefixes();
  prefixes.isUsable = order.compare === undefined;
  for (let i = 0; i < values.length && prefixes.isUsable; i++) prefixes.add(rankOf(values[i]));
  const indexes = prefixes.order(values.length, order.descending === true, (i) => rankOf(values[i]), compare);
  const sorted = new Array<unknown>(values.length);
  for (let i = 0; i < sorted.length; i++) sorted[i] = values[indexes[i]];
  return sorted;
}

/** The same groups of one side, with each key's values in a stable order. Those of a large group spill. */
export class SortedGroups implements Groups {
  /** Of the current key's values. */
  count = 0;
  private values: readonly unknown[] = [];
  private position = 0;
  private sorter: Sorter | undefined;
  private batches: Iterator<Batch, void> | undefined;
  private readonly reservation: Reservation;
  private readonly slices = new SliceGuard();

  constructor(
    private readonly groups: Groups,
    private readonly order: SortOrder,
    private readonly workspace: Workspace,
  ) {
    this.reservation = workspace.reserve();
  }

  get key(): unknown {
    return this.groups.key;
  }

  next(): boolean {
    const { groups, workspace } = this;
    this.close();
    if (!groups.next()) return false;
    const most = workspace.memory.limit * PART_OF_BUDGET;
    const [values, meter] = [[] as unknown[], workspace.meter(most)];
    while (groups.has(0) && meter.bytes + BYTES_PER_VALUE * values.length < most) {
      const value = groups.read(0);
      values.push(value);
      meter.add(value);
    }
    this.count = values.length;
    if (groups.has(0)) this.batches = this.sortLarge(values);
    else {
      this.reservation.resize(meter.bytes);
      this.slices.checkHeld((this.values = sortArray(values, this.order)));
    }
    return true;
  }

  has(): boolean {
    if (this.position < this.values.length) return true;
    const next = this.batches?.next();
    if (next === undefined || next.done) return false;
    [this.values, this.position] = [next.value.arrays()[0], 0];
    return true;
  }

  read(): unknown {
    return this.values[this.position++];
  }

  close(): void {
    this.sorter?.close();
    this.sorter = this.batches = undefined;
    this.values = [];
    this.position = 0;
  }

  private sortLarge(first: unknown[]): Iterator<Batch, void> {
    const { batchLimits } = this.workspace;
    this.reservation.release();
    const sorter = (this.sorter = new Sorter(this.workspace, this.order));
    for (const batch of batchesOf(this.allOf(first), batchLimits, batchLimits.rows))
      sorter.add(Batch.of(typedIfNumbers(batch.rows()), new Int32Array(batch.length)));
    return sorter.sorted();
  }

  private *allOf(first: unknown[]): Generator<unknown, void, void> {
    yield* first.splice(0);
    for (; this.groups.has(0); this.count++) yield this.groups.read(0);
  }
}
