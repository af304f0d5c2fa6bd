import { Combiner } from "@rddjs/shuffle/internal";
import { drain } from "../flow";
import type { Operator } from "../operator";
import { folderOf, foldOf } from "./folds";

export const combine: Operator<"combine"> = {
  *flow({ args, code, task, readPairs }) {
    const fold = foldOf(args.aggregation, code.aggregation, args.input);
    const combiner = new Combiner(task.workspace, fold, folderOf(fold, task));
    try {
      yield* drain(readPairs(), (pairs) => combiner.add(pairs));
      yield* combiner.combined();
    } finally {
      combiner.close();
    }
  },
};
