import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { orderedLists } from "./awkward-values";
import { openContext, openLocalContext } from "./contexts";
import { forAllAsync } from "./effort";
import { groupsOf, rowsOf, upTo, type Pair } from "./model/dataset";
import { exactText, keyText, sortedBy } from "./model/values";
import { ACTIONS } from "./programs/actions";
import { expectModelAnswer } from "./programs/check";
import { build, programs, STEPS } from "./programs/program";
import { parallelized } from "./programs/sources";
import { counts } from "./programs/step";
import { optional, product } from "./programs/steps/two-inputs";
import { tableRowOf, tableTrips, throughTable } from "./programs/tables";

const sc = openContext();

describe("the plain-array answer, with Spark's partition count and partitioner, is given by", () => {
  test.each(Object.keys(STEPS))("%s", (name) =>
    forAllAsync(programs({ length: 1, last: STEPS[name], action: ACTIONS.collect }), 10, (program) =>
      expectModelAnswer(sc, program),
    ),
  );

  test.each(Object.keys(ACTIONS))("%s", (name) =>
    forAllAsync(programs({ length: 1, action: ACTIONS[name] }), 8, (program) => expectModelAnswer(sc, program)),
  );

  test("any program", () => forAllAsync(programs({ length: 7 }), 60, (program) => expectModelAnswer(sc, program)));

  const local = openLocalContext();

  test("any program in a LocalContext", () =>
    forAllAsync(programs({ length: 7 }), 60, (program) => expectModelAnswer(local, program)));
});

describe("with enough rows for tables to grow and for spills to merge", () => {
  const tight = openContext({}, { batchRows: 20, operatorBytes: 30_000 });

  test("any program gives the plain-array answer", () =>
    forAllAsync(programs({ length: 4, rows: 600 }), 8, (program) => expectModelAnswer(tight, program)));

  test("any program's rows come back from a table, in order unless folders hold them", () =>
    forAllAsync(fc.tuple(programs({ length: 3, rows: 200 }), tableTrips), 12, async ([{ source, steps }, trip]) => {
      const rdd = build(tight, source, steps);
      const rows = (await rdd.collect()).map(tableRowOf);
      expect(await throughTable(rdd, trip)).toEqual(
        "partitionBy" in trip.options ? rows.toSorted((a, b) => a.key - b.key) : rows,
      );
    }));

  const valuesPerKey = fc.array(fc.constantFrom(0, 1, 16, 17, 40), { minLength: 4, maxLength: 4 });

  test("a join pairs every value of a key with every value on the other side, however many there are", () =>
    forAllAsync(fc.tuple(valuesPerKey, valuesPerKey), 8, async (sizes) => {
      const sides = sizes.map((side) => side.flatMap((size, key) => upTo(size).map((i): Pair => [key, `${key}.${i}`])));
      const wanted = groupsOf(...sides).flatMap(([key, [left, right]]) =>
        product(optional(left), optional(right)).map((both) => [key, both]),
      );
      for (const context of [sc, tight]) {
        const [left, right] = sides.map((pairs) => context.parallelize(pairs, 2));
        const joined = await left.fullOuterJoin(right, 1).collect();
        expect(JSON.stringify(sortedBy(joined, ([key]) => key))).toBe(JSON.stringify(sortedBy(wanted, ([key]) => key)));
      }
    }));

  test("a sort is stable and in the natural order, in either direction", () =>
    forAllAsync(fc.tuple(orderedLists(0, 600), fc.boolean(), counts), 20, async ([keys, ascending, count]) => {
      const pairs = keys.map((key, i): [unknown, number] => [key, i]);
      const wanted = sortedBy(pairs, ([key]) => key, ascending).map(exactText);
      for (const context of [sc, tight]) {
        expect((await context.parallelize(pairs, 3).sortByKey(ascending, count).collect()).map(exactText)).toEqual(
          wanted,
        );
      }
    }));
});

test("a program that does not look at partitions gives the plain-array rows for any partition count", () =>
  forAllAsync(
    fc.tuple(programs({ length: 6, isBlindToLayout: true }), counts),
    50,
    async ([{ source, steps }, count]) => {
      const rows = rowsOf(source.model);
      const wanted = rowsOf(steps.reduce((data, step) => step.model(data), { partitions: [rows] }));
      for (const partitions of new Set([1, count])) {
        const actual = await build(sc, parallelized(rows, partitions, source.givesPairs), steps).collect();
        expect(actual.map(keyText).sort()).toEqual(wanted.map(keyText).sort());
      }
    },
  ));
