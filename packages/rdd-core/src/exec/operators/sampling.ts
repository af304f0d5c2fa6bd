import { preview, RDDError } from "@rddjs/codec/internal";
import { asPair } from "@rddjs/storage/internal";
import { mapOf } from "../../content-map";
import type { Quota } from "../../plan/operations";
import { Random } from "../../random";
import { ExactSampler, FractionSampler } from "../../samplers";
import type { RowOperator } from "../fused-loop";
import type { Operator } from "../operator";

const NO_ROWS: unknown[] = [];

function takeCopies(withReplacement: boolean, copiesOf: (row: unknown) => number): RowOperator {
  if (!withReplacement) return { shape: "filter", fn: (row) => copiesOf(row) > 0 };
  return {
    shape: "flatMap",
    fn(row): unknown[] {
      const copies = copiesOf(row);
      return copies === 0 ? NO_ROWS : new Array<unknown>(copies).fill(row);
    },
  };
}

export const sampleRows: Operator<"sample"> = {
  rowwise({ args: { withReplacement, seed, fraction }, partition }) {
    const sampler = new FractionSampler(new Random(seed, partition), withReplacement);
    return takeCopies(withReplacement, () => sampler.copies(fraction));
  },
};

export const keepCell: Operator<"randomSplit"> = {
  rowwise({ args: { seed, low, high }, partition }) {
    const random = new Random(seed, partition);
    return takeCopies(false, () => {
      const draw = random.next();
      return Number(draw >= low && draw < high);
    });
  },
};

function keyOf(row: unknown): unknown {
  return asPair(row)[0];
}

function entryOf<V>(byKey: Map<unknown, V>, key: unknown): V {
  const entry = byKey.get(key);
  if (entry !== undefined) return entry;
  throw new RDDError(
    "INVALID_ROW",
    `The fractions have no entry for the key ${preview(key)}. Give it 0 to leave it out.`,
  );
}

export const sampleEachKey: Operator<"sampleByKey"> = {
  rowwise({ args: { withReplacement, seed }, code, partition }) {
    const fractions = mapOf(code.fractions);
    const sampler = new FractionSampler(new Random(seed, partition), withReplacement);
    return takeCopies(withReplacement, (row) => sampler.copies(entryOf(fractions, keyOf(row))));
  },
};

/** Prepared with the quotas of each key, in the order of the fractions. */
export const fillKeyQuotas: Operator<"sampleByKeyExact"> = {
  rowwise({ args: { withReplacement, seed }, code, prepared, partition }) {
    const random = new Random(seed, partition);
    const quotas = prepared as Quota[][];
    const samplers = mapOf(
      code.fractions.map(([key], i) => [key, new ExactSampler(random, withReplacement, ...quotas[i][partition])]),
    );
    return takeCopies(withReplacement, (row) => entryOf(samplers, keyOf(row)).copies(1));
  },
};

export const fillQuota: Operator<"takeSample"> = {
  rowwise({ args: { withReplacement, seed, quotas }, partition }) {
    const sampler = new ExactSampler(new Random(seed, partition), withReplacement, ...quotas[partition]);
    return takeCopies(withReplacement, () => sampler.copies(1));
  },
};
