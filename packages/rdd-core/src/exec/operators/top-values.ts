// `topByKey` shuffles plain values, since lists cost far more to move and a map task seldom sees a key often enough to
// shorten them. Before the shuffle, it drops the values that earlier ones of their key already beat.
import { gatherValues, SliceGuard } from "@rddjs/codec/internal";
import { KeyTable, PROBE_ROWS, rankComparatorOf, rankerOf, type SortOrder } from "@rddjs/shuffle/internal";
import { Batch, BatchBuilder } from "@rddjs/storage/internal";
import { transform } from "../flow";
import type { Operator } from "../operator";
import { RowWatch } from "../row-failure";
import { grouped } from "./grouping";

/** Only the first keys are watched, among which frequent ones are likely to be. */
const MAX_KEYS = 2 ** 12;
const PART_OF_BUDGET = 1 / 8;
/** It gives up after this many rows, if it has kept nearly all of them. */
const TRIAL_ROWS = 2 ** 17;
const MIN_DROPPED = TRIAL_ROWS / 16;

/** Gives whether a value is among the first `count` of a list that is in order, and puts it there. The earlier of equals wins. */
function inserterOf(count: number, order: SortOrder): (list: unknown[], value: unknown) => boolean {
  const [rankOf, compare] = [rankerOf(order), rankComparatorOf(order)];
  return (list, value) => {
    const rank = rankOf(value);
    let high = list.length;
    if (high === count && (high === 0 || !(compare(rank, rankOf(list[--high])) < 0))) return false;
    const last = high;
    for (let low = 0; low < high;) {
      const middle = (low + high) >>> 1;
      if (compare(rank, rankOf(list[middle])) < 0) high = middle;
      else low = middle + 1;
    }
    for (let i = last; i > high; i--) list[i] = list[i - 1];
    list[high] = value;
    return true;
  };
}

export const keepTop: Operator<"topByKey"> = {
  flow: (run) =>
    grouped(run, function* (groups) {
      const { args, code, task, rddId } = run;
      const [insert, builder] = [inserterOf(args.count, code.order), new BatchBuilder(task.workspace.batchLimits)];
      while (groups.next()) {
        const list: unknown[] = [];
        let value: unknown;
        try {
          while (groups.has(0)) insert(list, (value = groups.read(0)));
        } catch (error) {
          task.blame(error, { rddId, row: [[groups.key, value]] });
          throw error;
        }
        if (builder.addPair(groups.key, list.slice())) yield builder.take();
      }
      yield builder.take();
    }),
};

/** What it drops depends on the rows alone, and not on their batches. */
export const dropBeaten: Operator<"dropBeaten"> = {
  flow(run) {
    const { args, code, readPairs, task } = run;
    // A key must keep a value, to be in the result at all.
    const insert = inserterOf(Math.max(1, args.count), code.order);
    const most = task.workspace.memory.limit * PART_OF_BUDGET;
    const [table, meter, reservation] = [new KeyTable(), task.workspace.meter(most), task.workspace.reserve()];
    const [lists, slices, watch] = [[] as unknown[][], new SliceGuard(), new RowWatch(run)];
    let [seen, dropped] = [0, 0];
    const isWatching = (): boolean => meter.bytes < most && (seen < TRIAL_ROWS || dropped >= MIN_DROPPED);
    const thin = (batch: Batch): Batch => {
      if (!isWatching()) return batch;
      const [keys, values] = batch.values();
      const kept = new Uint32Array(batch.length);
      let [count, i] = [0, 0];
      try {
        for (let from = 0; from < keys.length; from += PROBE_ROWS) {
          const to = Math.min(from + PROBE_ROWS, keys.length);
          if (table.count < MAX_KEYS) table.lookUp(keys, from, to);
          else table.find(keys, from, to);
          for (i = from; i < to; i++, seen++) {
            const id = table.ids[i - from];
            if (id >= 0 && id < MAX_KEYS && isWatching()) {
              if (!insert((lists[id] ??= []), values[i])) {
                dropped++;
                continue;
              }
              meter.add(keys[i], values[i]);
            }
            kept[count++] = i;
          }
        }
      } catch (error) {
        watch.note(error, [keys[i], values[i]]);
        throw error;
      }
      reservation.resize(meter.bytes);
      slices.checkHeld(lists);
      return count === batch.length
        ? batch
        : Batch.of(...[keys, values].map((all) => gatherValues(all, kept, 0, count)));
    };
    return watch.guard(transform(readPairs(), (batch) => [thin(batch)]));
  },
};
