import { BatchBuilder } from "@rddjs/storage/internal";
import type { Operator } from "../operator";
import { grouped } from "./grouping";

export const compareSides: Operator<"compareSides"> = {
  flow: (run) =>
    grouped(run, function* (groups) {
      const builder = new BatchBuilder(run.task.workspace.batchLimits);
      while (groups.next()) {
        if (run.args.keeps === "sharedKeys") {
          if (groups.has(0) && groups.has(1) && builder.addRow(groups.key)) yield builder.take();
        } else if (groups.has(1) === (run.args.keeps === "matchedPairs")) {
          while (groups.has(0)) {
            const value = groups.read(0);
            if (run.args.keeps === "unmatchedValues" ? builder.addRow(value) : builder.addPair(groups.key, value))
              yield builder.take();
          }
        }
      }
      yield builder.take();
    }),
};
