import fc from "fast-check";
import type { RDD, RDDContext } from "rddjs";
import { valueLists } from "../awkward-values";
import { fromPartitions } from "../contexts";
import { sliced, upTo, type Dataset } from "../model/dataset";
import { exactText } from "../model/values";
import { counts } from "./step";

export interface Source {
  readonly text: string;
  readonly run: (sc: RDDContext) => RDD<any>;
  readonly model: Dataset;
  readonly givesPairs: boolean;
}

export function parallelized(rows: unknown[], count: number, givesPairs: boolean): Source {
  return {
    text: `parallelize(${exactText(rows)}, ${count})`,
    run: (sc) => sc.parallelize(rows, count),
    model: { partitions: sliced(rows, count) },
    givesPairs,
  };
}

/** Half of the rows have the first key. */
const keyChoices = fc.oneof(fc.constant(0), fc.nat(999));

const pairLists = (most: number) =>
  fc.tuple(valueLists(0, most), fc.array(keyChoices, { minLength: most, maxLength: most })).map(
    ([values, choices]) =>
      (keys: unknown[]) =>
        values.map((value, i) => [keys[choices[i] % keys.length], value]),
  );

/** Partitions of very different sizes, many of them empty. */
function skewed(rows: unknown[], cuts: number[]): Source {
  const edges = [0, ...cuts.toSorted((a, b) => a - b), Infinity];
  const partitions = edges.slice(1).map((end, i) => rows.slice(edges[i], end));
  return {
    text: `partitions(${exactText(partitions)})`,
    run: (sc) => fromPartitions(sc, partitions),
    model: { partitions },
    givesPairs: true,
  };
}

function range([start, length, step, count]: [number, number, number, number]): Source {
  return {
    text: `range(${start}, ${start + length * step}, ${step}, ${count})`,
    run: (sc) => sc.range(start, start + length * step, step, count),
    model: {
      partitions: sliced(
        upTo(length).map((i) => start + i * step),
        count,
      ),
    },
    givesPairs: false,
  };
}

const EMPTY: Source = { text: "emptyRDD()", run: (sc) => sc.emptyRDD(), model: { partitions: [] }, givesPairs: true };

type SourceOfKeys = (keys: unknown[]) => Source;

export const pairSources = (most: number) =>
  fc.oneof(
    {
      weight: 12,
      arbitrary: fc.tuple(pairLists(most), counts).map(
        ([pairs, count]): SourceOfKeys =>
          (keys) =>
            parallelized(pairs(keys), count, true),
      ),
    },
    {
      weight: 8,
      arbitrary: fc.tuple(pairLists(most), fc.array(fc.nat(most), { maxLength: 4 })).map(
        ([pairs, cuts]): SourceOfKeys =>
          (keys) =>
            skewed(pairs(keys), cuts),
      ),
    },
    fc.constant<SourceOfKeys>(() => EMPTY),
  );

export const sources = (most: number) =>
  fc.oneof(
    { weight: 6, arbitrary: pairSources(most) },
    fc.tuple(valueLists(0, most), counts).map(
      ([rows, count]): SourceOfKeys =>
        () =>
          parallelized(rows, count, false),
    ),
    fc.tuple(fc.constantFrom(0, -7, 2 ** 31 - 5), fc.nat(most), fc.constantFrom(1, 3, -2), counts).map(
      (choice): SourceOfKeys =>
        () =>
          range(choice),
    ),
  );
