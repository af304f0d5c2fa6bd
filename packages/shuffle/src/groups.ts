import type { Values } from "@rddjs/codec/internal";
import { HASH_ORDER, inHashOrder } from "./hash-order";
import { addressOf, type HeldRows } from "./held-rows";
import type { MergedRuns, Ranked } from "./merged-runs";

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
  private readonly order: Uint32Array;
  private readonly sides: GroupedSide[];
  private rank = -1;

  constructor(
    private readonly keys: Values,
    sides: readonly HeldSide[],
  ) {
    this.order = inHashOrder(keys);
    this.sides = sides.map((side) => new GroupedSide(side, this.order));
  }

  next(): boolean {
    if (++this.rank >= this.order.length) return false;
    const id = this.order[this.rank];
    this.key = this.keys[id];
    for (let i = 0; i < this.sides.length; i++) {
      const side = this.sides[i];
      side.position = side.end;
      side.end = side.ends[id];
    }
    return true;
  }

  has(side: number): boolean {
    return this.sides[side].position < this.sides[side].end;
  }

  read(index: number): unknown {
    const side = this.sides[index];
    return side.rows.valueAt(side.addresses[side.position++]);
  }
}

/** A counting sort of one side's rows into the order of their keys. */
class GroupedSide {
  readonly rows: HeldRows;
  readonly addresses: Uint32Array;
  /** Where the addresses of each key id end. */
  readonly ends: Uint32Array;
  position = 0;
  end = 0;

  constructor({ rows, keyIds }: HeldSide, order: Uint32Array) {
    this.rows = rows;
    const addresses = (this.addresses = new Uint32Array(rows.count));
    const ends = (this.ends = new Uint32Array(order.length));
    keyIds.forEach((ids) => {
      for (let row = 0; row < ids.length; row++) ends[ids[row]]++;
    });
    for (let rank = 0, start = 0; rank < order.length; rank++) {
      const count = ends[order[rank]];
      ends[order[rank]] = start;
      start += count;
    }
    keyIds.forEach((ids, batch) => {
      for (let row = 0; row < ids.length; row++) addresses[ends[ids[row]]++] = addressOf(batch, row);
    });
  }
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
