// Drops the rows of one side of a join that cannot match, before they are shuffled, if the other side has turned out small.
import { gatherValues, valuesOf, type Values } from "@rddjs/codec/internal";
import { EVERY_PARTITION, LookupTable } from "@rddjs/shuffle/internal";
import { Batch } from "@rddjs/storage/internal";
import type { Pause } from "../flow";
import type { Run } from "../operator";

/** Every executor reads all of the other side. */
const MAX_SHUFFLE_BYTES = 8 * 2 ** 20;
/** Compressed frames may hold far more rows than their size suggests. */
const MAX_ROWS = 2 ** 21;
const PART_OF_BUDGET = 1 / 8;
/** A task gives up after this many rows if it has dropped less than this share of them. */
const TRIAL = { rows: 2 ** 13, share: 0.25 };

function* readKeys({
  task,
  readPairs,
  shuffledBytes,
}: Run<"shuffleWrite">): Generator<Pause, LookupTable | undefined, void> {
  const limit = task.workspace.memory.limit * PART_OF_BUDGET;
  if (shuffledBytes(1) > Math.min(MAX_SHUFFLE_BYTES, limit)) return undefined;
  const table = new LookupTable(false);
  let rows = 0;
  for (const item of readPairs(1, EVERY_PARTITION)) {
    if (item instanceof Batch) {
      table.add(valuesOf(item.columns[0]), item);
      rows += item.length;
    } else yield item;
    if (table.bytes > limit || rows > MAX_ROWS) return undefined;
  }
  return table;
}

class KeyFilter {
  private rows = 0;
  private dropped = 0;
  /** One key of each type is let through, so that the join can still warn of keys that never match. */
  private readonly types = new Set<string>();

  constructor(private readonly table: LookupTable) {}

  private get hasFailed(): boolean {
    return this.rows === TRIAL.rows && this.dropped < TRIAL.share * TRIAL.rows;
  }

  apply(columns: Values[]): Values[] {
    if (this.hasFailed) return columns;
    const [keys] = columns;
    const [ids, kept] = [this.table.find(keys), new Uint32Array(keys.length)];
    let [count, lastType] = [0, ""];
    for (let i = 0; i < ids.length; i++) {
      let isKept = ids[i] >= 0 || this.hasFailed;
      if (!isKept && (typeof keys[i] !== lastType || keys[i] === null)) {
        lastType = keys[i] === null ? "null" : typeof keys[i];
        isKept = this.types.size < this.types.add(lastType).size;
      }
      if (isKept) kept[count++] = i;
      if (this.rows < TRIAL.rows) [this.rows, this.dropped] = [this.rows + 1, this.dropped + Number(!isKept)];
    }
    return count === keys.length ? columns : columns.map((values) => gatherValues(values, kept, 0, count));
  }
}

/** Gives a function from keys and values to those that may match. */
export function* keyFilterOf(run: Run<"shuffleWrite">): Generator<Pause, (columns: Values[]) => Values[], void> {
  const table = run.inputs.length > 1 ? yield* run.once(() => readKeys(run)) : undefined;
  if (table === undefined) return (columns) => columns;
  run.task.workspace.reserve().resize(table.bytes);
  const filter = new KeyFilter(table);
  return (columns) => filter.apply(columns);
}
