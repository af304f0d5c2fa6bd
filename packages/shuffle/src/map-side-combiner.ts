import { sliceValues } from "@rddjs/codec/internal";
import { Batch, type Reservation, type Workspace } from "@rddjs/storage/internal";
import { CombiningTable } from "./combining-table";
import type { Fold, Folder } from "./folder";

/** A fixed part of the budget, so that where it flushes does not depend on what else the task holds. */
const PART_OF_BUDGET = 1 / 4;
/** Past this many keys a table no longer fits the processor's caches, and must earn its keep. */
const TRIAL_KEYS = 2 ** 17;
const MIN_ROWS_PER_KEY = 1.25;

/** Shrinks pairs before a shuffle, and stands aside when their keys hardly repeat. */
export class MapSideCombiner {
  private readonly reservation: Reservation;
  private readonly limit: number;
  private table: CombiningTable | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly create: Fold["create"],
    private readonly newFolder: () => Folder,
    private readonly emit: (combiners: Batch) => void,
  ) {
    this.reservation = workspace.reserve();
    this.limit = workspace.memory.limit * PART_OF_BUDGET;
    this.table = new CombiningTable(newFolder());
  }

  add(pairs: Batch): void {
    const [keys, values] = pairs.values();
    let from = 0;
    while (this.table !== undefined && from < keys.length) {
      from = this.table.add(keys, values, from);
      if (this.table.isDueForWeighing) this.review(this.table);
    }
    if (from === keys.length) return;
    const { create } = this;
    const rest = sliceValues(values, from, keys.length);
    const combiners = create === identity ? rest : Array.from(rest, (value) => create(value));
    this.emit(Batch.of(sliceValues(keys, from, keys.length), combiners));
  }

  flush(): void {
    for (const batch of this.table?.pairs(this.workspace.batchLimits, "arrival") ?? []) this.emit(batch);
    this.table = undefined;
    this.reservation.release();
  }

  private review(table: CombiningTable): void {
    const bytes = table.weigh(this.limit);
    const isFull = bytes > this.limit;
    const isShrinking = table.rowCount >= MIN_ROWS_PER_KEY * table.keyCount;
    if (!isFull && (isShrinking || table.keyCount < TRIAL_KEYS)) return this.reservation.resize(bytes);
    this.flush();
    if (isShrinking) this.table = new CombiningTable(this.newFolder());
  }
}

/** The `create` of a reduction, whose combiners are its values. */
export function identity(value: unknown): unknown {
  return value;
}
