import { Combiner } from "@rddjs/shuffle/internal";
import type { Operator } from "../operator";
import { RowWatch } from "../row-failure";
import { folderOf, foldOf } from "./folds";

export const combine: Operator<"combine"> = {
  *flow(run) {
    const { args, code, task, readPairs } = run;
    const watch = new RowWatch(run);
    const fold = foldOf(args.aggregation, code.aggregation, args.input, watch);
    const combiner = new Combiner(task.workspace, fold, folderOf(fold, task));
    try {
      yield* watch.drain(readPairs(), (pairs) => combiner.add(pairs));
      yield* watch.guard(combiner.combined());
    } finally {
      combiner.close();
    }
  },
};
