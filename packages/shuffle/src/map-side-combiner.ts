import { sliceValues, valuesOf, type Values } from "@rddjs/codec/internal";
import { Batch, type Reservation, type Workspace } from "@rddjs/storage/internal";
import { CodedKeys } from "./coded-keys";
import { CombiningTable } from "./combining-table";
import { identity, type Fold, type Folder } from "./folder";

/** A fixed part of the budget, so that where it flushes does not depend on what else the task holds. */
const PART_OF_BUDGET = 1 / 4;
/** Past this many keys a table no longer fits the processor's caches, and must earn its keep. */
const TRIAL_KEYS = 2 ** 17;
const NUMERIC_TRIAL_KEYS = 2 ** 14;
/** After a failed trial, this many times its rows go by before one of twice the size, so trials cost little in all. */
const REST_AFTER_TRIAL = 32;
const MIN_ROWS_PER_KEY = 1.25;

/** Shrinks pairs before a shuffle, and stands aside when their keys hardly repeat. */
export class MapSideCombiner {
  private readonly reservation: Reservation;
  private readonly limit: number;
  private table: CombiningTable | undefined;
  private failedTrials = 0;
  /** While there is no table, the rows until the next. */
  private rowsToPass = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly fold: Fold,
    private readonly newFolder: () => Folder,
    private readonly emit: (combiners: Batch) => void,
  ) {
    this.reservation = workspace.reserve();
    this.limit = workspace.memory.limit * PART_OF_BUDGET;
    this.table = new CombiningTable(newFolder(), workspace);
  }

  add(pairs: Batch): void {
    const [keyColumn, valueColumn] = pairs.columns;
    const [keys, values] = [keyColumn instanceof CodedKeys ? keyColumn : valuesOf(keyColumn), valuesOf(valueColumn)];
    for (let from = 0, to; from < keys.length; from = to) {
      if (this.table !== undefined) {
        to = this.table.add(keys, values, from);
        if (this.table.isDueForWeighing) this.review(this.table);
      } else {
        to = Math.min(keys.length, from + this.rowsToPass);
        this.pass(
          keys instanceof CodedKeys ? keys.slice(from, to) : sliceValues(keys, from, to),
          sliceValues(values, from, to),
          from,
        );
        if ((this.rowsToPass -= to - from) === 0) this.table = new CombiningTable(this.newFolder(), this.workspace);
      }
    }
    this.reservation.resize(this.table?.bytes ?? 0);
  }

  flush(): void {
    for (const batch of this.table?.pairs(this.workspace.batchLimits, "arrival") ?? []) this.emit(batch);
    this.table = undefined;
    this.reservation.release();
  }

  /** `start` is the index of the first pair in its batch. */
  private pass(keys: Values, values: Values, start: number): void {
    const { create, onError } = this.fold;
    if (create === identity) return this.emit(Batch.of(keys, values));
    // A combiner may be far larger than its value.
    const { bytes } = this.workspace.batchLimits;
    const meter = this.workspace.meter(bytes);
    for (let from = 0, to = 0; from < keys.length; from = to) {
      const combiners: unknown[] = [];
      for (meter.restart(); to < keys.length && meter.bytes < bytes; to++) {
        try {
          combiners.push(create(values[to]));
        } catch (error) {
          onError?.(error, keys[to], values[to], start + to);
          throw error;
        }
        meter.add(combiners[to - from]);
      }
      this.emit(Batch.of(sliceValues(keys, from, to), combiners));
    }
  }

  private review(table: CombiningTable): void {
    const bytes = table.weigh(this.limit);
    const isFull = bytes > this.limit;
    const isShrinking = table.rowCount >= MIN_ROWS_PER_KEY * table.keyCount;
    const trialKeys = (table.isNumeric ? NUMERIC_TRIAL_KEYS : TRIAL_KEYS) * 2 ** this.failedTrials;
    if (!isFull && (isShrinking || table.keyCount < trialKeys)) return;
    this.flush();
    if (isShrinking) this.table = new CombiningTable(this.newFolder(), this.workspace);
    else [this.rowsToPass, this.failedTrials] = [REST_AFTER_TRIAL * table.rowCount, this.failedTrials + 1];
  }
}
