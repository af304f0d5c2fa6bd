import { copyValue, isNumeric, sliceValues } from "@rddjs/codec/internal";
import { Batch, BatchBuilder, type Reservation, type Workspace } from "@rddjs/storage/internal";
import { CombiningTable } from "./combining-table";
import { DenseCombiners } from "./dense-combiners";
import { identity, type Fold, type Folder } from "./folder";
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
  /** It takes the rows instead, for as long as it can. */
  private dense: DenseCombiners | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly fold: Fold,
    folder: Folder,
  ) {
    this.reservation = workspace.reserve();
    this.holder = new CombiningTable(folder, workspace);
    if (fold.create === identity) this.dense = new DenseCombiners(fold, folder, this.reservation);
  }

  add(pairs: Batch): void {
    const { dense } = this;
    if (dense === undefined) return this.addFrom(pairs, 0);
    const [keys, values] = pairs.columns;
    const taken = isNumeric(keys) && isNumeric(values) ? dense.add(keys.data, values.data) : 0;
    if (taken < 0) return;
    this.dense = undefined;
    if (!dense.isEmpty) for (const batch of this.batchesOf(dense)) this.addFrom(batch, 0);
    this.addFrom(pairs, taken);
  }

  private addFrom(pairs: Batch, start: number): void {
    const table = this.holder;
    if (table instanceof Grouper) {
      const rest = start === 0 ? pairs : Batch.of(...pairs.values().map((values) => values.slice(start)));
      return void (rest.length > 0 && table.add(LATER_VALUES, rest));
    }
    const [keys, values] = pairs.values();
    for (let from = start; from < keys.length;) {
      from = table.add(keys, values, from);
      if (!table.isDueForWeighing || this.reservation.tryResize(table.weigh(this.reservation.ceiling()))) continue;
      const grouper = (this.holder = new Grouper(this.workspace, 2));
      grouper.addRun(COMBINERS, table.pairs(this.workspace.spillLimits, "hash"));
      this.reservation.release();
      if (from < keys.length) grouper.add(LATER_VALUES, Batch.of(keys.slice(from), values.slice(from)));
      return;
    }
    this.reservation.resize(table.bytes);
  }

  /** Each key with its combiner, in hash order. */
  *combined(): Generator<Batch, void, void> {
    if (this.dense !== undefined) return yield* this.batchesOf(this.dense);
    if (this.holder instanceof CombiningTable) return yield* this.holder.pairs(this.workspace.batchLimits, "hash");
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

  private *batchesOf(dense: DenseCombiners): Generator<Batch, void, void> {
    const [columns, { rows }] = [dense.columns(), this.workspace.batchLimits];
    const { length } = columns[0];
    for (let from = 0; from < length; from += rows)
      yield Batch.of(...columns.map((values) => sliceValues(values, from, Math.min(length, from + rows))));
  }
}
