import { gatherValues, Int32Column, isNumeric, type Values } from "@rddjs/codec/internal";
import { MAX_BATCH_ROWS, type Batch, type BatchLimits } from "@rddjs/storage/internal";
import { countDigits, moveNumbers, takePlaces } from "./counting-sort";
import { HASH_ORDER } from "./hash-order";
import { HeldJoin, type JoinSide } from "./held-join";
import { addressOf, type HeldRows } from "./held-rows";
import type { KeyTable } from "./key-table";
import type { MergedRuns, Ranked } from "./merged-runs";
import { ReorderedNumbers, Window, type Reordered } from "./window";

/** Walks the keys of one or more inputs, called sides, in hash order. A key's values keep their input order. */
export interface Groups {
  /** Moves to the next key, past any values that were not read. */
  next(): boolean;
  readonly key: unknown;
  /** Whether this key has another value on that side. */
  has(side: number): boolean;
  read(side: number): unknown;
  /** Instead of all that, the inner join of two sides. */
  joined?(): Generator<Batch, void, void>;
}

/** The rows of one side, with the id of each row's key. */
export interface HeldSide {
  readonly rows: HeldRows;
  readonly keyIds: Int32Array[];
}

export class HeldGroups implements Groups {
  key: unknown;
  /** In hash order. */
  private readonly keys: Values;
  private readonly sides: GroupedSide[];
  private rank = -1;

  constructor(
    table: KeyTable,
    sides: readonly HeldSide[],
    private readonly limits: BatchLimits,
  ) {
    const order = table.inHashOrder();
    this.keys = gatherValues(table.keys, order, 0, order.length);
    this.sides = sides.map((side) => new GroupedSide(side, order, limits));
  }

  next(): boolean {
    if (++this.rank >= this.keys.length) return false;
    this.key = this.keys[this.rank];
    for (let i = 0; i < this.sides.length; i++) {
      const side = this.sides[i];
      side.position = side.end;
      side.end = side.ends[this.rank];
    }
    return true;
  }

  has(side: number): boolean {
    return this.sides[side].position < this.sides[side].end;
  }

  read(index: number): unknown {
    const side = this.sides[index];
    return side.values.at(side.position++);
  }

  joined(): Generator<Batch, void, void> {
    return new HeldJoin(this.keys, this.sides[0], this.sides[1], this.limits).batches();
  }
}

/** A counting sort of one side's rows into the order of their keys. */
class GroupedSide implements JoinSide {
  readonly values: Reordered;
  readonly ends: Int32Array;
  position = 0;
  end = 0;

  constructor({ rows, keyIds }: HeldSide, order: Uint32Array, limits: BatchLimits) {
    const next = new Int32Array(order.length);
    for (const ids of keyIds) countDigits(ids, ids.length, next);
    this.ends = startsAndEnds(order, next);
    const { values: columns } = rows;
    if (columns.every(isNumeric)) {
      const isIntegers = columns.every((column) => column instanceof Int32Column);
      const numbers = isIntegers ? new Int32Array(rows.count) : new Float64Array(rows.count);
      keyIds.forEach((ids, batch) => moveNumbers(columns[batch].data, placesOf(ids, next), 0, numbers));
      this.values = new ReorderedNumbers(numbers);
    } else {
      const addresses = new Uint32Array(rows.count);
      keyIds.forEach((ids, batch) => place(ids, batch, next, addresses));
      this.values = new Window(columns, addresses, limits);
    }
  }
}

/** Turns the count of each id into its start, and gives the ends by rank. */
function startsAndEnds(order: Uint32Array, counts: Int32Array): Int32Array {
  const ends = new Int32Array(order.length);
  for (let rank = 0, start = 0; rank < order.length; rank++) {
    ends[rank] = start + counts[order[rank]];
    counts[order[rank]] = start;
    start = ends[rank];
  }
  return ends;
}

const places = new Int32Array(MAX_BATCH_ROWS);

/** Valid until the next call. */
function placesOf(ids: Int32Array, next: Int32Array): Int32Array {
  places.set(ids);
  takePlaces(places, ids.length, next);
  return places;
}

function place(ids: Int32Array, batch: number, next: Int32Array, addresses: Uint32Array): void {
  placesOf(ids, next);
  for (let row = 0; row < ids.length; row++) addresses[places[row]] = addressOf(batch, row);
}

export class MergedGroups implements Groups, Ranked {
  key: unknown;
  rank: unknown;

  constructor(private readonly sides: readonly MergedRuns[]) {}

  next(): boolean {
    let least: Ranked | undefined;
    for (let side = 0; side < this.sides.length; side++) {
      if (this.rank !== undefined) while (this.has(side)) this.sides[side].advance();
      const head = this.sides[side].head;
      if (head !== undefined && (least === undefined || HASH_ORDER.compare(head, least) < 0)) least = head;
    }
    this.key = least?.key;
    this.rank = least?.rank;
    return least !== undefined;
  }

  has(side: number): boolean {
    const head = this.sides[side].head;
    return head !== undefined && HASH_ORDER.compare(head, this) === 0;
  }

  read(side: number): unknown {
    return this.sides[side].takeValue();
  }
}
