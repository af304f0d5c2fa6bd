// An inner join of two sides that are in memory, a column at a time. Its pairs are built only in the loop that uses them.
import { columnOf, gatherValues, sliceValues, StructColumn, tupleMaker, type Values } from "@rddjs/codec/internal";
import { Batch, RowMeter, type BatchLimits } from "@rddjs/storage/internal";
import type { Reordered } from "./window";

export interface JoinSide {
  readonly values: Reordered;
  /** Where the values of each key end. */
  readonly ends: Int32Array;
}

/** The values of one side that a batch uses. Each is decoded once, however many rows have it. */
class Picks {
  count = 0;
  readonly positions: Uint32Array;
  /** For each row, an index into `positions`. */
  readonly rows: Uint32Array;

  constructor(most: number) {
    [this.positions, this.rows] = [new Uint32Array(most), new Uint32Array(most)];
  }

  valuesFor(rowCount: number, from: Reordered): Values {
    const values = from.take(this.positions.subarray(0, this.count));
    return this.count === rowCount ? values : gatherValues(values, this.rows, 0, rowCount);
  }
}

export class HeldJoin {
  private readonly ranks: Uint32Array;
  private readonly lefts: Picks;
  private readonly rights: Picks;
  /** The next row: the rank of its key, and its place among that key's values on each side. */
  private rank = 0;
  private leftsDone = 0;
  private rightsDone = 0;

  constructor(
    private readonly keys: Values,
    private readonly left: JoinSide,
    private readonly right: JoinSide,
    private readonly limits: BatchLimits,
  ) {
    this.ranks = new Uint32Array(limits.rows);
    [this.lefts, this.rights] = [new Picks(limits.rows), new Picks(limits.rows)];
  }

  /** For each value on the left, each on the right. */
  *batches(): Generator<Batch, void, void> {
    const meter = new RowMeter(this.limits);
    for (let most = 1, count; (count = this.pick(most)) > 0; most = Math.min(4 * count, this.limits.rows)) {
      const columns = [
        gatherValues(this.keys, this.ranks, 0, count),
        this.lefts.valuesFor(count, this.left.values),
        this.rights.valuesFor(count, this.right.values),
      ];
      // A large value may be in many rows, each of which would encode it.
      for (let from = 0, to; from < count; from = to) {
        let end = count;
        for (const values of columns)
          if (!ArrayBuffer.isView(values))
            end = meter.addAll(values, undefined, from, end, meter.bytes + this.limits.bytes);
        const [keys, ...parts] = columns.map((values) => columnOf(sliceValues(values, from, end)));
        yield new Batch([keys, new StructColumn(parts, tupleMaker(parts.map((part) => part.constructor.name)))]);
        to = end;
      }
    }
  }

  /** Gives the number of rows. */
  private pick(most: number): number {
    const { ranks, lefts, rights } = this;
    const [leftEnds, rightEnds] = [this.left.ends, this.right.ends];
    const [leftRoom, rightRoom] = [this.left.values.room, this.right.values.room];
    let { rank, leftsDone, rightsDone } = this;
    let count = 0;
    let leftCount = 0;
    let rightCount = 0;
    filling: for (; rank < leftEnds.length; rank++, leftsDone = 0) {
      const leftStart = rank === 0 ? 0 : leftEnds[rank - 1];
      const rightStart = rank === 0 ? 0 : rightEnds[rank - 1];
      const rightSize = rightEnds[rank] - rightStart;
      const leftSize = rightSize === 0 ? 0 : leftEnds[rank] - leftStart;
      /** Where all of this key's values on the right lie among the picks, once they do. */
      let picked = -1;
      for (; leftsDone < leftSize; leftsDone++, rightsDone = 0) {
        if (count === most || leftCount === leftRoom || (picked < 0 && rightCount === rightRoom)) break filling;
        lefts.positions[leftCount++] = leftStart + leftsDone;
        const first = rightsDone === 0 ? rightCount : -1;
        for (; rightsDone < rightSize; rightsDone++, count++) {
          if (count === most || (picked < 0 && rightCount === rightRoom)) break filling;
          if (picked < 0) rights.positions[rightCount] = rightStart + rightsDone;
          ranks[count] = rank;
          lefts.rows[count] = leftCount - 1;
          rights.rows[count] = picked < 0 ? rightCount++ : picked + rightsDone;
        }
        if (picked < 0) picked = first;
      }
    }
    [this.rank, this.leftsDone, this.rightsDone] = [rank, leftsDone, rightsDone];
    [lefts.count, rights.count] = [leftCount, rightCount];
    return count;
  }
}
