import { columnOf, compareNatural, Int32Column, valuesOf, type Values } from "@rddjs/codec/internal";
import { Batch, batchesOfPairs, type Reservation, type RowMeter, type Workspace } from "@rddjs/storage/internal";
import { HeldRows } from "./held-rows";
import { sortByIntegers, type SortedRows } from "./integer-sort";
import type { Comparator } from "./radix-sort";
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

/** What a reader needs of sorted pairs. The rest of each pair may be 0. */
export type SortOutput = "pairs" | "values" | "count";

const zeros = (length: number): Int32Array => new Int32Array(length);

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
  /** Whether all so far are 32-bit integers, in their natural order. Those get no prefixes. */
  private hasIntegerKeys: boolean;

  constructor(
    private readonly workspace: Workspace,
    private readonly order: SortOrder,
    private readonly gives: SortOutput = "pairs",
  ) {
    const compare = (this.compare = rankComparatorOf(order));
    this.rankOf = rankerOf(order);
    this.hasIntegerKeys = order.by === undefined && order.compare === undefined;
    this.reservation = workspace.reserve();
    this.decodedKeys = workspace.meter();
    this.spilled = new SpilledRuns(workspace, { rankOf: this.rankOf, compare: (a, b) => compare(a.rank, b.rank) });
  }

  add(pairs: Batch): void {
    const { held, prefixes } = this;
    held.add(pairs);
    if (this.hasIntegerKeys && !(held.keys.at(-1) instanceof Int32Column)) {
      this.hasIntegerKeys = false;
      for (const earlier of held.keys.slice(0, -1)) this.addKeys(valuesOf(earlier));
    }
    if (!this.hasIntegerKeys) this.addKeys(valuesOf(pairs.columns[0]));
    const keyBytes = prefixes.isUsable ? prefixes.bytes : this.decodedKeys.bytes + 24 * held.count;
    if (held.isFull || !this.reservation.tryResize(held.bytes + keyBytes + BYTES_PER_ROW * held.count)) this.spill();
  }

  *sorted(): Generator<Batch, void, void> {
    const { spilled, gives } = this;
    if (spilled.isEmpty) return yield* gives === "count" ? this.countHeld() : this.sortHeld(gives);
    if (!spilled.isFew) this.spill();
    yield* spilled.merge(this.sortHeld("pairs")).batches(this.workspace.batchLimits);
  }

  close(): void {
    this.held = new HeldRows();
    this.reservation.release();
    this.spilled.close();
  }

  private addKeys(keys: Values): void {
    const { prefixes, rankOf } = this;
    if (this.order.compare !== undefined) prefixes.isUsable = false;
    for (let i = 0; i < keys.length && prefixes.isUsable; i++) prefixes.add(rankOf(keys[i]));
    this.decodedKeys.addAll(keys, undefined);
  }

  private spill(): void {
    this.spilled.add(this.sortHeld("bytes"));
    this.held = new HeldRows();
    this.decodedKeys.restart();
    this.reservation.release();
  }

  private *countHeld(): Generator<Batch, void, void> {
    // Comparing keys may throw.
    if (!this.prefixes.isUsable || this.prefixes.isCut) this.sortedRows();
    for (const { length } of this.held.keys) yield Batch.of(zeros(length), zeros(length));
  }

  /** With "bytes", long strings are not decoded, and each batch lasts until the next. */
  private *sortHeld(gives: "pairs" | "values" | "bytes"): Generator<Batch, void, void> {
    const { held } = this;
    if (held.count === 0) return;
    const { addresses, keys: sortedKeys } = this.sortedRows();
    const limits = this.workspace.batchLimits;
    const keys = gives === "values" || sortedKeys ? undefined : new Window(held.keys, addresses, limits);
    const values = new Window(held.values, addresses, limits);
    for (let from = 0, length; from < addresses.length; from += length) {
      length = Math.min(keys?.room ?? Infinity, values.room, addresses.length - from);
      const ownKeys = sortedKeys?.slice(from, from + length) ?? keys?.from(from, length) ?? zeros(length);
      const encoded = gives === "bytes" ? values.bytesFrom(from, length) : undefined;
      if (encoded === undefined) yield* batchesOfPairs(ownKeys, values.from(from, length), limits);
      else yield new Batch([columnOf(ownKeys), encoded]);
    }
  }

  private sortedRows(): SortedRows {
    const { held, prefixes } = this;
    this.prefixes = new SortPrefixes();
    const addresses = held.addresses();
    const descending = this.order.descending === true;
    if (this.hasIntegerKeys) return sortByIntegers(held.keys as Int32Column[], addresses, descending);
    const rankAt = (row: number): unknown => this.rankOf(held.keyAt(addresses[row]));
    const order = prefixes.order(held.count, descending, rankAt, this.compare);
    for (let i = 0; i < order.length; i++) order[i] = addresses[order[i]];
    return { addresses: order };
  }
}
