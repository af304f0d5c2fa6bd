import fc from "fast-check";
import { rowsOf, sliced } from "../../model/dataset";
import { digest } from "../../model/values";
import { always, anywhere, counts, narrow, phrase } from "../step";

const numbered = { givesPairs: true, seesLayout: true };

export const partitionSteps = {
  glom: always(
    narrow(
      "glom()",
      (rdd) => rdd.glom(),
      (rows) => [rows],
      { givesPairs: false, seesLayout: true },
    ),
  ),
  coalesce: phrase(counts, (count) => ({
    text: `coalesce(${count})`,
    run: (rdd) => rdd.coalesce(count),
    model: ({ partitions }) => ({
      partitions: sliced(partitions, Math.min(count, partitions.length)).map((neighbours) => neighbours.flat()),
    }),
    agreement: "same partitions",
  })),
  repartition: phrase(fc.tuple(counts, fc.boolean()), ([count, byCoalesce]) => ({
    text: byCoalesce ? `coalesce(${count}, true)` : `repartition(${count})`,
    run: (rdd) => (byCoalesce ? rdd.coalesce(count, true) : rdd.repartition(count)),
    model: (input) => anywhere(rowsOf(input), count),
    agreement: "same rows",
  })),
  "a wide shuffle": phrase(counts, (count) => ({
    text: `repartition(16).repartition(17).coalesce(${count})`,
    run: (rdd) => rdd.repartition(16).repartition(17).coalesce(count),
    model: (input) => anywhere(rowsOf(input), count),
    agreement: "same rows",
  })),
  prunePartitions: phrase(fc.nat(2), (dropped) => ({
    text: `prunePartitions(index % 3 !== ${dropped})`,
    run: (rdd) => rdd.prunePartitions((index) => index % 3 !== dropped),
    model: ({ partitions }) => ({ partitions: partitions.filter((_, index) => index % 3 !== dropped) }),
    agreement: "same partitions",
    seesLayout: true,
  })),
  zip: always(
    narrow(
      "zip(its digests)",
      // The two sides arrive in batches of different sizes.
      (rdd) => rdd.zip(rdd.mapPartitions((rows) => Array.from(rows, digest))),
      (rows) => rows.map((row) => [row, digest(row)]),
      { givesPairs: true },
    ),
  ),
  zipPartitions: phrase(fc.boolean(), (keepsPartitioner) =>
    narrow(
      `zipPartitions(its odd rows, concatenated, ${keepsPartitioner})`,
      (rdd) =>
        rdd.zipPartitions(
          rdd.filter((row) => digest(row) % 2 === 1),
          (a, b) => [...b, ...a],
          keepsPartitioner,
        ),
      (rows) => [...rows.filter((row) => digest(row) % 2 === 1), ...rows],
      { keepsPartitioner },
    ),
  ),
  "zipPartitions of three": always(
    narrow(
      "zipPartitions([its odd rows, itself], concatenated)",
      (rdd) =>
        rdd.zipPartitions([rdd.filter((row) => digest(row) % 2 === 1), rdd], (a, b, c) => [
          ...[...c].slice(0, 1),
          ...b,
          ...a,
        ]),
      (rows) => [...rows.slice(0, 1), ...rows.filter((row) => digest(row) % 2 === 1), ...rows],
      { seesLayout: true },
    ),
  ),
  sliding: phrase(fc.tuple(fc.constantFrom(1, 2, 3, 9), fc.constantFrom(1, 1, 2, 5)), ([size, step]) =>
    narrow(
      `sliding(${size}, ${step})`,
      (rdd) => rdd.sliding(size, step),
      (rows, index, all) => {
        const [before, flat] = [all.slice(0, index).flat().length, all.flat()];
        const starts = rows
          .map((_, i) => before + i)
          .filter((start) => start % step === 0 && start + size <= flat.length);
        return starts.map((start) => flat.slice(start, start + size));
      },
      { seesLayout: true, givesPairs: false, multiplies: true },
    ),
  ),
  zipWithIndex: always(
    narrow(
      "zipWithIndex()",
      (rdd) => rdd.zipWithIndex(),
      (rows, index, all) => rows.map((row, i) => [row, all.slice(0, index).flat().length + i]),
      numbered,
    ),
  ),
  zipWithUniqueId: always(
    narrow(
      "zipWithUniqueId()",
      (rdd) => rdd.zipWithUniqueId(),
      (rows, index, all) => rows.map((row, i) => [row, i * all.length + index]),
      numbered,
    ),
  ),
};
