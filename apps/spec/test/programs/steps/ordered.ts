import fc from "fast-check";
import { orderBy } from "rddjs";
import { orderedLists } from "../../awkward-values";
import { rowsOf, type Dataset } from "../../model/dataset";
import { digest, exactText, naturalOrder, sortedBy } from "../../model/values";
import { targets } from "../partitioners";
import { anywhere, counts, keyBy, narrow, phrase, type Step } from "../step";

const rankLists = orderedLists(1, 10);
const ranked = (ranks: unknown[]) => keyBy(ranks, exactText(ranks));
const optionalCounts = fc.option(counts, { nil: undefined, freq: 2 });
const countOf = (input: Dataset, count?: number) => count ?? Math.max(1, input.partitions.length);

/** One order, with many ties, in each of the forms that an ordering can take. */
const tier = (value: unknown) => digest(value) % 7;
const compare = (a: unknown, b: unknown) => Math.sign(tier(a) - tier(b)) as -1 | 0 | 1;
const orderings = fc.constantFrom(
  { text: "a comparator", ordering: compare },
  { text: "an Ord", ordering: { compare, equals: (a: unknown, b: unknown) => compare(a, b) === 0 } },
  { text: "orderBy", ordering: orderBy(tier) },
);

function sortByKey(ascending: boolean, count?: number, by?: { text: string; ordering: any }): Step {
  return {
    text: `sortByKey(${ascending}, ${count}, ${by?.text})`,
    run: (rdd) => rdd.sortByKey(ascending, count, by?.ordering),
    model: (input) =>
      anywhere(
        sortedBy(rowsOf(input), ([key]) => (by ? tier(key) : key), ascending),
        {
          id: Symbol("range"),
          count: countOf(input, count),
        },
      ),
    agreement: "same order",
    needsPairs: true,
  };
}

/** A range partitioner cannot place keys of another kind, so this ends its use. */
const forgetRanges = narrow(
  "map(identity)",
  (rdd) => rdd.map((row) => row),
  (rows) => rows,
);

export const orderedSteps = {
  sortByKey: fc.oneof(
    phrase(fc.tuple(rankLists, fc.boolean(), optionalCounts), ([ranks, ascending, count]) => [
      ranked(ranks),
      sortByKey(ascending, count),
      forgetRanges,
    ]),
    phrase(fc.tuple(fc.boolean(), optionalCounts, orderings), (choice) => sortByKey(...choice)),
  ),
  sortBy: phrase(fc.tuple(rankLists, fc.boolean(), optionalCounts), ([ranks, ascending, count]) => {
    const rankOf = (row: unknown) => ranks[digest(row) % ranks.length];
    return {
      text: `sortBy(one of ${exactText(ranks)}, ${ascending}, ${count})`,
      run: (rdd) => rdd.sortBy(rankOf, ascending, count),
      model: (input) => anywhere(sortedBy(rowsOf(input), rankOf, ascending), countOf(input, count)),
      agreement: "same order",
    };
  }),
  repartitionAndSortWithinPartitions: phrase(fc.tuple(rankLists, targets), ([ranks, target]) => [
    ranked(ranks),
    {
      text: `repartitionAndSortWithinPartitions(${target.text})`,
      run: (rdd) => rdd.repartitionAndSortWithinPartitions(target.argument),
      model: (input) =>
        anywhere(
          sortedBy(rowsOf(input), ([key]) => key),
          target.placement,
        ),
      agreement: "same order within each partition",
    },
  ]),
  filterByRange: phrase(fc.tuple(rankLists, fc.boolean()), ([ranks, isSorted]) => {
    const [low, high] = sortedBy([ranks[0], ranks.at(-1)], (rank) => rank);
    const filter = narrow(
      `filterByRange(${exactText(low)}, ${exactText(high)})`,
      (rdd) => rdd.filterByRange(low, high),
      (pairs) => pairs.filter(([key]) => naturalOrder(low, key) <= 0 && naturalOrder(key, high) <= 0),
      { keepsPartitioner: true },
    );
    if (!isSorted) return [ranked(ranks), filter];
    // How many partitions remain depends on the sort's sample, which the model does not know.
    const pruned: Step = {
      ...filter,
      text: `${filter.text}.coalesce(1)`,
      run: (rdd) => filter.run(rdd).coalesce(1),
      model: (input) => anywhere(rowsOf(filter.model(input)), 1),
    };
    return [ranked(ranks), sortByKey(ranks.length % 2 === 0, 3), pruned];
  }),
};
