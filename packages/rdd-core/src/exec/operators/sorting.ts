import { compareNatural } from "@rddjs/codec/internal";
import { Sorter } from "@rddjs/shuffle/internal";
import { asPair } from "@rddjs/storage/internal";
import { drain } from "../flow";
import type { Operator } from "../operator";

export const sortPairs: Operator<"sort"> = {
  *flow({ args, code, task, readPairs }) {
    const sorter = new Sorter(task.workspace, code.order, args.gives);
    try {
      yield* drain(readPairs(), (pairs) => sorter.add(pairs));
      yield* sorter.sorted();
    } finally {
      sorter.close();
    }
  },
};

export const keepRange: Operator<"filterByRange"> = {
  rowwise: ({
    code: {
      range: [low, high],
    },
  }) => ({
    shape: "filter",
    fn(row): boolean {
      const [key] = asPair(row);
      return compareNatural(key, low) >= 0 && compareNatural(key, high) <= 0;
    },
  }),
};
