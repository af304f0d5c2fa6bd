import { copyValue, estimateSize, MAX_HASHED_LENGTH, RDDError, SliceGuard } from "@rddjs/codec/internal";
import { rankComparatorOf, rankerOf, type SortOrder } from "@rddjs/shuffle/internal";
import { batchesOf } from "@rddjs/storage/internal";
import { getHeapStatistics } from "node:v8";
import { drain } from "../exec/flow";
import type { Operator } from "../exec/operator";
import type { KeyOrder } from "../plan/node";
import { summarize, type Action } from "./action";

interface Candidate {
  rank: unknown;
  row: unknown;
  readonly bytes: number;
  isCopied: boolean;
}

/** The first so many rows in an order. Of equal rows, the earlier wins. */
class TopRows {
  private readonly rankOf;
  private readonly compare;
  private readonly slices = new SliceGuard();
  private candidates: Candidate[] = [];
  private bytesSinceTrim = 0;
  /** Once there are enough rows, the rank that a new row must beat. */
  private threshold: { rank: unknown } | undefined;

  constructor(
    order: SortOrder,
    private readonly count: number,
    private readonly maxBytes = Infinity,
  ) {
    this.rankOf = rankerOf(order);
    this.compare = rankComparatorOf(order);
  }

  add(rows: readonly unknown[]): void {
    const { rankOf, compare } = this;
    for (let i = 0; i < rows.length; i++) {
      const rank = rankOf(rows[i]);
      if (this.threshold !== undefined && !(compare(rank, this.threshold.rank) < 0)) continue;
      const bytes = this.maxBytes === Infinity ? 0 : estimateSize(rows[i]);
      const length = this.candidates.push({ rank, row: rows[i], bytes, isCopied: false });
      if (length >= 2 * this.count + 64 || (this.bytesSinceTrim += bytes) > this.maxBytes / 8) this.trim();
    }
    this.slices.checkHeld(this.candidates);
  }

  rows(): unknown[] {
    this.trim();
    return this.candidates.map(({ row }) => row);
  }

  private trim(): void {
    this.candidates = this.candidates.sort((a, b) => this.compare(a.rank, b.rank)).slice(0, this.count);
    this.threshold = this.candidates[this.count - 1];
    this.bytesSinceTrim = 0;
    if (this.candidates.reduce((sum, { bytes }) => sum + bytes, 0) > this.maxBytes) {
      throw new RDDError(
        "GROUP_TOO_LARGE",
        `The first ${this.count} rows are too large to hold together. Ask for fewer, raise executorMemory, or use sortBy and toLocalIterator.`,
      );
    }
    // A string this long cannot be detached from its parent in place.
    for (const kept of this.candidates) {
      if (kept.isCopied || kept.bytes <= MAX_HASHED_LENGTH) continue;
      const row = copyValue(kept.row);
      kept.rank = kept.rank === kept.row ? row : copyValue(kept.rank);
      [kept.row, kept.isCopied] = [row, true];
    }
  }
}

export const topRowsOf: Operator<"takeOrdered"> = {
  *flow({ args: { count }, code, task, read }) {
    // They cannot spill, so they may take more than the budget. Text takes half of what it is counted as.
    const maxBytes = 0.75 * getHeapStatistics().heap_size_limit;
    const top = new TopRows(code.order, count, maxBytes);
    yield* drain(read(), (batch) => top.add(batch.rows()));
    yield* batchesOf(top.rows(), task.workspace.batchLimits, task.workspace.batchLimits.rows);
  },
};

/** top, takeOrdered, min and max. */
export async function takeOrdered(action: Action, count: number, order: KeyOrder): Promise<unknown[]> {
  if (count === 0) return [];
  const top = new TopRows(order.local, count);
  top.add(await summarize(action, { kind: "takeOrdered", count, code: { order: order.code } }));
  return top.rows();
}
