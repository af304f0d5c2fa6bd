import { rankComparatorOf, rankerOf, type SortOrder } from "@rddjs/shuffle/internal";
import { batchesOf } from "@rddjs/storage/internal";
import { defineOperator } from "../operators/operator";
import type { KeyOrder } from "../operators/sorting";
import { drain } from "../stage/flow";
import { summarize, type Action } from "./action";

/** The first so many rows in an order. Of equal rows, the earlier wins. */
class Leaders {
  private readonly rankOf;
  private readonly compare;
  private candidates: { rank: unknown; row: unknown }[] = [];
  /** Once there are enough rows, the rank that a newcomer must beat. */
  private bar: { rank: unknown } | undefined;

  constructor(
    order: SortOrder,
    private readonly count: number,
  ) {
    this.rankOf = rankerOf(order);
    this.compare = rankComparatorOf(order);
  }

  add(rows: readonly unknown[]): void {
    const { rankOf, compare } = this;
    for (let i = 0; i < rows.length; i++) {
      const rank = rankOf(rows[i]);
      if (this.bar !== undefined && !(compare(rank, this.bar.rank) < 0)) continue;
      if (this.candidates.push({ rank, row: rows[i] }) >= 2 * this.count + 64) this.trim();
    }
  }

  rows(): unknown[] {
    this.trim();
    return this.candidates.map(({ row }) => row);
  }

  private trim(): void {
    this.candidates = this.candidates.sort((a, b) => this.compare(a.rank, b.rank)).slice(0, this.count);
    this.bar = this.candidates[this.count - 1];
  }
}

const leadersOf = defineOperator<number, { order: SortOrder }>("takeOrdered", {
  *flow({ args: count, code, task, read }) {
    const leaders = new Leaders(code.order, count);
    yield* drain(read(), (batch) => leaders.add(batch.rows()));
    yield* batchesOf(leaders.rows(), task.workspace.batchLimits, task.workspace.batchLimits.rows);
  },
});

/** top, takeOrdered, min and max. */
export async function takeOrdered(action: Action, count: number, order: KeyOrder): Promise<unknown[]> {
  if (count === 0) return [];
  const leaders = new Leaders(order.local, count);
  leaders.add(await summarize(action, leadersOf(count, { order: order.code })));
  return leaders.rows();
}
