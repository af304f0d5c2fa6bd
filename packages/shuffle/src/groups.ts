import { gatherValues, type Values } from "@rddjs/codec/internal";
import type { BatchLimits } from "@rddjs/storage/internal";
import { HASH_ORDER, inHashOrder } from "./hash-order";
import { addressOf, type HeldRows } from "./held-rows";
import type { MergedRuns, Ranked } from "./merged-runs";
import { Window } from "./window";

/** Walks the keys of one or more inputs, called sides, in hash order. A key's values keep their input order. */
export interface Groups {
  /** Moves to the next key, past any values that were not read. */
  next(): boolean;
  readonly key: unknown;
  /** Whether this key has another value on that side. */
  has(side: number): boolean;
  read(side: number): unknown;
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

  constructor(keysById: Values, sides: readonly HeldSide[], limits: BatchLimits) {
    const order = inHashOrder(keysById);
    this.keys = gatherValues(keysById, order, 0, order.length);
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
}

/** A counting sort of one side's rows into the order of their keys. */
class GroupedSide {
  readonly values: Window;
  /** Where the values of each key end, in that order. */
  readonly ends: Int32Array;
  position = 0;
  end = 0;

  constructor({ rows, keyIds }: HeldSide, order: Uint32Array, limits: BatchLimits) {
    const next = new Int32Array(order.length);
    for (const ids of keyIds) count(ids, next);
    this.ends = startsAndEnds(order, next);
    const addresses = new Uint32Array(rows.count);
    keyIds.forEach((ids, batch) => place(ids, batch, next, addresses));
    this.values = new Window(rows.values, addresses, limits);
  }
}

function count(ids: Int32Array, counts: Int32Array): void {
  for (let row = 0; row < ids.length; row++) counts[ids[row]]++;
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

function place(ids: Int32Array, batch: number, next: Int32Array, addresses: Uint32Array): void {
  for (let row = 0; row < ids.length; row++) addresses[next[ids[row]]++] = addressOf(batch, row);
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
