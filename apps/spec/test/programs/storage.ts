// Ways to keep the rows between a program's steps.
import fc from "fast-check";
import { StorageLevel, type RDD, type RDDContext } from "rddjs";
import { partitionsOf } from "../contexts";
import { digest, exactText } from "../model/values";
import type { Program } from "./program";

export type Keeping = StorageLevel | "checkpoint" | "localCheckpoint";

export const LEVELS = Object.values(StorageLevel);

/** One for the source and each step, in a cycle. */
export const keepings = (choices: readonly Keeping[]) =>
  fc.array(fc.oneof(fc.constant<Keeping>("NONE"), fc.constantFrom(...choices)), { minLength: 1, maxLength: 8 });

function keep(rdd: RDD<any>, how: Keeping): RDD<any> {
  if (how === "checkpoint") return rdd.checkpoint();
  return how === "localCheckpoint" ? rdd.localCheckpoint() : rdd.persist(how);
}

/** Runs a program twice, so that the second run reads what the first kept, and counts and rejects some rows after every step. */
export async function keptOutcome(sc: RDDContext, { source, steps, action }: Program, ways: readonly Keeping[]) {
  const counted = sc.longAccumulator();
  const rejects = sc.rejects();
  const firstCounted = steps.findLastIndex((step) => step.stopsEarly) + 1;
  const watched = (rdd: RDD<any>, place: number) =>
    keep(
      rdd.filter(
        (row) => {
          if (place < firstCounted) return true;
          counted.add(place + 1);
          if (digest(row) % 23 === place) throw new RangeError(`after step ${place}`);
          return true;
        },
        { rejects },
      ),
      ways[place % ways.length],
    );
  const rdd = steps.reduce((input, step, i) => watched(step.run(input), i + 1), watched(source.run(sc), 0));
  const read = async () => (await partitionsOf(rdd)).map((rows) => rows.map(exactText));
  const [first, firstCount, second, secondCount] = [await read(), counted.value, await read(), counted.value];
  const rejected = (await rejects.rows().collect()).map(({ row, error }) => `${error.message}: ${exactText(row)}`);
  return { rows: [first, second], rejected, firstCount, secondCount, answer: exactText(await action.run(rdd)) };
}
