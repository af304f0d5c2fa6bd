import { compareNatural, valuesOf } from "@rddjs/codec/internal";
import { batchesOfPairs, type Batch, type Reservation, type RowMeter, type Workspace } from "@rddjs/storage/internal";
import { HeldRows } from "./held-rows";
import { RadixSorter, type Comparator } from "./radix-sort";
import { SortPrefixes } from "./sort-prefixes";
import { SpilledRuns } from "./spilled-runs";
import { Window } from "./window";

/** The order of `by(key)`, or of the key itself; by `compare`, or else naturally, which is several times as fast. */
export interface SortOrder {
  readonly by?: (key: unknown) => unknown;
  readonly compare?: Comparator;
  readonly descending?: boolean;
}

export function rankerOf({ by }: SortOrder): (key: unknown) => unknown {
  return by ?? ((key) => key);
}

/** Compares what {@link rankerOf} gives. */
export function rankComparatorOf({ compare = compareNatural, descending }: SortOrder): Comparator {
  return descending ? (a, b) => compare(b, a) : compare;
}

/** Addresses and the radix sort's four arrays. */
const BYTES_PER_ROW = 20;

/** A stable sort of pairs by key, which spills sorted runs when memory is refused. */
export class Sorter {
  private readonly reservation: Reservation;
  private readonly spilled: SpilledRuns;
  private readonly rankOf: (key: unknown) => unknown;
  private readonly compare: Comparator;
  private held = new HeldRows();
  private prefixes = new SortPrefixes();
  private readonly decodedKeys: RowMeter;

  constructor(
    private readonly workspace: Workspace,
    private readonly order: SortOrder,
  ) {
    const compare = (this.compare = rankComparatorOf(order));
    this.rankOf = rankerOf(order);
    this.reservation = workspace.reserve();
    this.decodedKeys = workspace.meter();
    this.spilled = new SpilledRuns(workspace, { rankOf: this.rankOf, compare: (a, b) => compare(a.rank, b.rank) });
  }

  add(pairs: Batch): void {
    const { held, prefixes, rankOf } = this;
    const keys = valuesOf(pairs.columns[0]);
    held.add(pairs);
    if (this.order.compare !== undefined) prefixes.isUsable = false;
    for (let i = 0; i < keys.length && prefixes.isUsable; i++) prefixes.add(rankOf(keys[i]));
    this.decodedKeys.addAll(keys, undefined);
    const keyBytes = prefixes.isUsable ? prefixes.bytes : this.decodedKeys.bytes + 24 * held.count;
    if (held.isFull || !this.reservation.tryResize(held.bytes + keyBytes + BYTES_PER_ROW * held.count)) this.spill();
  }

  *sorted(): Generator<Batch, void, void> {
    if (this.spilled.isEmpty) return yield* this.sortHeld();
    this.spill();
    yield* this.spilled.merge().batches(this.workspace.batchLimits);
  }

  close(): void {
    this.held = new HeldRows();
    this.reservation.release();
    this.spilled.close();
  }

  private spill(): void {
    this.spilled.add(this.sortHeld());
    this.held = new HeldRows();
    this.decodedKeys.restart();
    this.reservation.release();
  }

  private *sortHeld(): Generator<Batch, void, void> {
    const { held } = this;
    const addresses = this.sortedAddresses();
    const limits = this.workspace.batchLimits;
    const [keys, values] = [held.keys, held.values].map((columns) => new Window(columns, addresses, limits));
    for (let from = 0, length; from < addresses.length; from += length) {
      length = Math.min(keys.room, values.room);
      yield* batchesOfPairs(keys.from(from, length), values.from(from, length), limits);
    }
  }

  private sortedAddresses(): Uint32Array {
    const { held, prefixes } = this;
    this.prefixes = new SortPrefixes();
    const addresses = held.addresses();
    const sorter = new RadixSorter(held.count);
    const compareAll = (from: number, to: number): void =>
      sorter.sortByComparing(from, to, (row) => this.rankOf(held.keyAt(addresses[row])), this.compare);
    if (prefixes.isUsable) prefixes.sort(sorter, this.order.descending === true, compareAll);
    else compareAll(0, held.count);
    const { order } = sorter;
    for (let i = 0; i < order.length; i++) order[i] = addresses[order[i]];
    return order;
  }
}
