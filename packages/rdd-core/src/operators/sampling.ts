import { preview, RDDError } from "@rddjs/codec/internal";
import { asPair } from "@rddjs/storage/internal";
import type { Action } from "../actions/action";
import { collect } from "../actions/collecting";
import { countEach } from "../actions/counting";
import { mapOf } from "../content-map";
import { makeNode, narrow, oneToOne, type JobRunner, type Origin, type RddNode } from "../lineage/node";
import { Once } from "../lineage/once";
import { Random } from "../random";
import { ExactSampler, FractionSampler } from "../samplers";
import type { RowOperator } from "../stage/fused-loop";
import { combineInPlace } from "./combining";
import { defineOperator, type Shipped } from "./operator";
import { reshape } from "./rows";

export interface Draw {
  readonly withReplacement: boolean;
  readonly seed: number;
}

export type Fractions = readonly (readonly [key: unknown, fraction: number])[];

/** The driver's own stream of random numbers, apart from those of the partitions. */
const DRIVER = -1;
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

const sampleRows = defineOperator<Draw & { fraction: number }>("sample", {
  rowwise({ args: { withReplacement, seed, fraction }, partition }) {
    const sampler = new FractionSampler(new Random(seed, partition), withReplacement);
    return takeCopies(withReplacement, () => sampler.copies(fraction));
  },
});

export function sample(origin: Origin, parent: RddNode, draw: Draw, fraction: number): RddNode {
  return oneToOne(origin, parent, sampleRows({ ...draw, fraction }), true);
}

/** Every split replays the same draws, and keeps the rows whose draw falls in its own cell. */
const keepCell = defineOperator<{ seed: number; low: number; high: number }>("randomSplit", {
  rowwise({ args: { seed, low, high }, partition }) {
    const random = new Random(seed, partition);
    return takeCopies(false, () => {
      const draw = random.next();
      return Number(draw >= low && draw < high);
    });
  },
});

export function randomSplit(origin: Origin, parent: RddNode, weights: readonly number[], seed: number): RddNode[] {
  let sum = 0;
  const edges = [0, ...weights.map((weight) => (sum += weight))].map((edge) => edge / sum);
  return weights.map((_, i) => oneToOne(origin, parent, keepCell({ seed, low: edges[i], high: edges[i + 1] }), true));
}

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

const sampleEachKey = defineOperator<Draw, { fractions: Fractions }>("sampleByKey", {
  rowwise({ args: { withReplacement, seed }, code, partition }) {
    const fractions = mapOf(code.fractions);
    const sampler = new FractionSampler(new Random(seed, partition), withReplacement);
    return takeCopies(withReplacement, (row) => sampler.copies(entryOf(fractions, keyOf(row))));
  },
});

export function sampleByKey(origin: Origin, parent: RddNode, draw: Draw, fractions: Shipped<Fractions>): RddNode {
  return oneToOne(origin, parent, sampleEachKey(draw, { fractions }), true);
}

/** How many rows a partition has, and how many of them to take. */
type Quota = readonly [rows: number, wanted: number];

function shareOut(wanted: number, counts: readonly number[], random: Random, withReplacement: boolean): Quota[] {
  const sampler = new ExactSampler(
    random,
    withReplacement,
    counts.reduce((a, b) => a + b, 0),
    wanted,
  );
  return counts.map((rows) => [rows, rows === 0 ? 0 : sampler.copies(rows)]);
}

/** Prepared with the quotas of each key, in the order of the fractions. */
const fillKeyQuotas = defineOperator<Draw, { fractions: Fractions }>("sampleByKeyExact", {
  rowwise({ args: { withReplacement, seed }, code, prepared, partition }) {
    const random = new Random(seed, partition);
    const quotas = prepared as Quota[][];
    const samplers = mapOf(
      code.fractions.map(([key], i) => [key, new ExactSampler(random, withReplacement, ...quotas[i][partition])]),
    );
    return takeCopies(withReplacement, (row) => entryOf(samplers, keyOf(row)).copies(1));
  },
});

export function sampleByKeyExact(
  origin: Origin,
  parent: RddNode,
  draw: Draw,
  fractions: { readonly local: Fractions; readonly code: Shipped<Fractions> },
): RddNode {
  const shareOutKeys = async (runner: JobRunner): Promise<Quota[][]> => {
    const ones = reshape(origin, parent, "countOnePerKey");
    const counted = await runner.run(combineInPlace(origin, ones, { kind: "sum" }));
    const countsByPartition = counted.map((pairs) => mapOf(pairs as [unknown, number][]));
    const random = new Random(draw.seed, DRIVER);
    return fractions.local.map(([key, fraction]) => {
      const counts = countsByPartition.map((byKey) => byKey.get(key) ?? 0);
      return shareOut(Math.ceil(counts.reduce((a, b) => a + b, 0) * fraction), counts, random, draw.withReplacement);
    });
  };
  return makeNode(origin, [parent], ([{ partitions, partitioning }]) => ({
    partitions,
    partitioning,
    compute: fillKeyQuotas(draw, { fractions: fractions.code }),
    dependencies: [narrow(parent)],
    preparation: new Once(shareOutKeys),
  }));
}

const fillQuota = defineOperator<Draw & { quotas: Quota[] }>("takeSample", {
  rowwise({ args: { withReplacement, seed, quotas }, partition }) {
    const sampler = new ExactSampler(new Random(seed, partition), withReplacement, ...quotas[partition]);
    return takeCopies(withReplacement, () => sampler.copies(1));
  },
});

export async function takeSample(action: Action, draw: Draw, count: number): Promise<unknown[]> {
  const { runner, origin, node } = action;
  if (count === 0) return [];
  const random = new Random(draw.seed, DRIVER);
  const quotas = shareOut(count, await countEach(runner, origin, node), random, draw.withReplacement);
  const rows = await collect({ ...action, node: oneToOne(origin, node, fillQuota({ ...draw, quotas })) });
  for (let i = rows.length - 1; i > 0; i--) {
    const other = random.below(i + 1);
    [rows[i], rows[other]] = [rows[other], rows[i]];
  }
  return rows;
}
