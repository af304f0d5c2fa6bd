// The map side of every shuffle.
import type { Values } from "@rddjs/codec/internal";
import { MapOutputWriter, MapSideCombiner, type Assign, type SortOrder } from "@rddjs/shuffle/internal";
import { checkedPlacer, placeIntegers, rangePlacer } from "../../key-placement";
import { hashPartitionOf, type Partitioner } from "../../partitioner";
import { sliceStart } from "../../slices";
import { drain } from "../flow";
import type { Operator, Run } from "../operator";
import { RowWatch } from "../row-failure";
import { folderOf, foldOf } from "./folds";
import { keyFilterOf } from "./key-filter";

export const writeShuffle: Operator<"shuffleWrite"> = {
  *flow(run) {
    const { args, code, task } = run;
    const writer = new MapOutputWriter(task.workspace, task.mapOutput.path, args.into, assignerOf(run));
    const write = (columns: readonly Values[]): void => {
      task.outputRows += columns[0].length;
      writer.add(columns);
    };
    try {
      if (args.combine === undefined) {
        // Round-robin rows are stored whole, since a batch of pairs may come beside one of other rows.
        if (args.placement === "roundRobin") yield* drain(run.read(), (batch) => write([batch.rows()]));
        else {
          const mayMatch = yield* keyFilterOf(run);
          yield* drain(run.readPairs(), (pairs) => write(mayMatch(pairs.values())));
        }
      } else {
        const watch = new RowWatch(run);
        const fold = foldOf(args.combine, code.aggregation, "values", watch);
        const combiner = new MapSideCombiner(
          task.workspace,
          fold,
          () => folderOf(fold, task),
          (pairs) => write(pairs.values()),
        );
        yield* watch.drain(run.readPairs(), (pairs) => combiner.add(pairs));
        combiner.flush();
      }
      task.mapOutput.summary = writer.finish(task.mapOutput.pack);
    } finally {
      if (task.mapOutput.summary === undefined) writer.abandon();
    }
  },
};

function assignerOf({
  args: { placement, into },
  partitions: maps,
  code,
  partition,
  prepared,
}: Run<"shuffleWrite">): Assign {
  if (placement === "hash") {
    return (keys, partitions, at) => {
      if (keys instanceof Int32Array) return placeIntegers(keys, into, partitions, at);
      for (let i = 0; i < keys.length; i++) partitions[at++] = hashPartitionOf(keys[i], into);
    };
  }
  // Round-robin starts at an offset that depends on the map index, so small inputs spread evenly too.
  let next = sliceStart(partition, into, maps);
  const place =
    placement === "roundRobin"
      ? (): number => next++ % into
      : placement === "range"
        ? rangePlacer(code.placer as SortOrder, prepared as unknown[])
        : checkedPlacer(code.placer as Partitioner, into);
  return (keys, partitions, at) => {
    for (let i = 0; i < keys.length; i++) partitions[at++] = place(keys[i]);
  };
}
