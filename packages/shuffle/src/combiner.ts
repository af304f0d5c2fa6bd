import { copyValue } from "@rddjs/codec/internal";
import { Batch, BatchBuilder, type Reservation, type Workspace } from "@rddjs/storage/internal";
import { CombiningTable } from "./combining-table";
import type { Fold, Folder } from "./folder";
import { Grouper } from "./grouper";

const COMBINERS = 0;
const LATER_VALUES = 1;

/**
 * Folds the values of each key from left to right. When memory runs out it spills the combiners so far, and groups
 * the later values uncombined, so the result is the same wherever that happens, to the last bit of a float.
 */
export class Combiner {
  private readonly reservation: Reservation;
  private holder: CombiningTable | Grouper;

  constructor(
    private readonly workspace: Workspace,
    private readonly fold: Fold,
    folder: Folder,
  ) {
    this.reservation = workspace.reserve();
    this.holder = new CombiningTable(folder, workspace);
  }

  add(pairs: Batch): void {
    const table = this.holder;
    if (table instanceof Grouper) return void table.add(LATER_VALUES, pairs);
    const [keys, values] = pairs.values();
    for (let from = 0; from < keys.length;) {
      from = table.add(keys, values, from);
      if (!table.isDueForWeighing || this.reservation.tryResize(table.weigh(this.reservation.ceiling()))) continue;
      const grouper = (this.holder = new Grouper(this.workspace, 2));
      grouper.addRun(COMBINERS, this.ordered(table));
      this.reservation.release();
      if (from < keys.length) grouper.add(LATER_VALUES, Batch.of(keys.slice(from), values.slice(from)));
      return;
    }
    this.reservation.resize(table.bytes);
  }

  /** Each key with its combiner, in hash order. */
  *combined(): Generator<Batch, void, void> {
    if (this.holder instanceof CombiningTable) return yield* this.ordered(this.holder);
    const { create, merge, onError } = this.fold;
    const groups = this.holder.groups();
    const builder = new BatchBuilder(this.workspace.batchLimits);
    while (groups.next()) {
      let combiner: unknown, value: unknown;
      try {
        if (groups.has(COMBINERS)) combiner = groups.read(COMBINERS);
        else combiner = copyValue(create((value = groups.read(LATER_VALUES))));
        while (groups.has(LATER_VALUES)) combiner = merge(combiner, (value = groups.read(LATER_VALUES)));
      } catch (error) {
        onError?.(error, groups.key, value);
        throw error;
      }
      if (builder.addPair(groups.key, combiner)) yield builder.take();
    }
    if (!builder.isEmpty) yield builder.take();
  }

  close(): void {
    this.reservation.release();
    if (this.holder instanceof Grouper) this.holder.close();
  }

  private ordered(table: CombiningTable): Generator<Batch, void, void> {
    return table.pairs(this.workspace.batchLimits, "hash");
  }
}
