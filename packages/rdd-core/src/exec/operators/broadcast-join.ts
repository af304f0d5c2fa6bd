// A join that moves only its right side. That is a shuffle into one partition, which every task reads.
import { RDDError, valuesOf } from "@rddjs/codec/internal";
import { LookupTable } from "@rddjs/shuffle/internal";
import { BatchBuilder, type Batch } from "@rddjs/storage/internal";
import { mergeKeyTypes, recordKeyTypes, type KeyTypes } from "../../key-types";
import { drain, transform, type Pause } from "../flow";
import type { Operator, Run } from "../operator";
import { NONE, some } from "./joins";

interface Side {
  readonly table: LookupTable;
  readonly types: KeyTypes;
}

function* readRight({ args, task, readPairs }: Run<"broadcastJoin">): Generator<Pause, Side, void> {
  const side: Side = {
    table: new LookupTable(args.keeps === "matches" || args.keeps === "matchesOrNone"),
    types: new Map(),
  };
  const reservation = task.workspace.reserve();
  yield* drain(readPairs(1, 0), (pairs) => {
    const keys = valuesOf(pairs.columns[0]);
    recordKeyTypes(side.types, keys);
    side.table.add(keys, pairs);
    if (side.table.bytes > task.maxRowBytes) {
      throw new RDDError(
        "GROUP_TOO_LARGE",
        `The other side does not fit in the ${Math.round(task.maxRowBytes / 2 ** 20)} MB that an executor has for it. ` +
          `Leave out { broadcast: true }, put the smaller RDD on the right, or raise executorMemory.`,
      );
    }
    reservation.resize(side.table.bytes);
  });
  reservation.release();
  return side;
}

export const joinWithBroadcast: Operator<"broadcastJoin"> = {
  *flow(run) {
    const { task, args, rddId } = run;
    const { keeps } = args;
    const { table, types } = yield* run.once(() => readRight(run));
    const reservation = task.workspace.reserve();
    reservation.resize(table.bytes);
    const keyTypes = task.keyTypesOf(rddId, 2);
    mergeKeyTypes(keyTypes, [new Map(), types]);
    const builder = new BatchBuilder(task.workspace.batchLimits);
    yield* transform(run.readPairs(), function* (pairs: Batch) {
      const [keys, values] = pairs.values();
      recordKeyTypes(keyTypes[0], keys);
      const ids = table.find(keys);
      for (let i = 0; i < ids.length; i++) {
        if (keeps === "matchedPairs" || keeps === "unmatchedPairs") {
          if (ids[i] < 0 === (keeps === "unmatchedPairs") && builder.addPair(keys[i], values[i])) yield builder.take();
        } else if (ids[i] < 0) {
          if (keeps === "matchesOrNone" && builder.addPair(keys[i], [values[i], NONE])) yield builder.take();
        } else {
          for (let row = table.firstRowOf(ids[i]); row >= 0; row = table.rowAfter(row)) {
            const right = table.valueAt(row);
            if (builder.addPair(keys[i], [values[i], keeps === "matches" ? right : some(right)])) yield builder.take();
          }
        }
      }
      yield builder.take();
    });
    reservation.release();
  },
};
