// Some operators need a value that takes a job to find: a sort its bounds, `zipWithIndex` the size of each partition.
// That job is a subplan of the node. It runs before the first job that needs it, and the session keeps its result.
import type { SortOrder } from "@rddjs/shuffle/internal";
import { mapOf } from "../content-map";
import type { RangePartitioner } from "../key-placement";
import { combineByKey, reshape } from "../plan/builders";
import { logicalNode, releaseInputs, type Origin, type ResolvedNode, type Subplan } from "../plan/node";
import type { Draw, Fractions } from "../plan/operations";
import type { Shipped } from "../plan/shipped";
import { Random } from "../random";
import { DRIVER_STREAM, shareOut } from "../samplers";
import { lineOffsetsFrom } from "./line-offsets";
import type { JobRunner } from "./session";

/** Enough that a partition is rarely a fifth larger than its share. */
const SAMPLES_PER_PARTITION = 200;
const MAX_SAMPLES = 200_000;
/** With few partitions the largest sets the time of the sort, so small keys are sampled more. */
const MIN_SMALL_SAMPLES = 20_000;

export function rangeBounds(
  origin: Origin,
  input: ResolvedNode,
  partitioner: RangePartitioner,
  order: Shipped<SortOrder>,
): Subplan {
  const partitions = partitioner.numPartitions;
  if (partitions === 1) return { kind: "constant", value: [] };
  const wanted = Math.min(3 * SAMPLES_PER_PARTITION * partitions, MAX_SAMPLES);
  const shareOf = (samples: number): number => Math.ceil(samples / Math.max(1, input.layout.partitions));
  const sizes = { usual: shareOf(wanted), ifSmall: shareOf(Math.max(wanted, MIN_SMALL_SAMPLES)) };
  const samples = logicalNode(origin, { kind: "sampleRanks", ...sizes, code: { order } }, [input]);
  const gathered = logicalNode(origin, { kind: "repartition", partitions: 1 }, [samples]);
  const plan = logicalNode(origin, { kind: "chooseBounds", partitions, code: { order } }, [gathered]);
  return { kind: "rangeBounds", plan, partitioner, sampled: input.rdd };
}

/** The index of each partition's first row. The last partition need not be counted. */
export function rowOffsets(origin: Origin, input: ResolvedNode): Subplan {
  const counted = input.layout.partitions - 1;
  if (counted < 1) return { kind: "constant", value: [0] };
  const keep = (index: number): boolean => index < counted;
  const allButLast = logicalNode(origin, { kind: "prunePartitions", driver: { keep } }, [input]);
  return { kind: "rowOffsets", plan: logicalNode(origin, { kind: "count" }, [allButLast]) };
}

/** The number of rows in each partition, and the first `count` of them. A lone partition needs neither. */
export function partitionHeads(origin: Origin, input: ResolvedNode, count: number): Subplan {
  if (input.layout.partitions < 2) return { kind: "constant", value: [] };
  return { kind: "heads", plan: logicalNode(origin, { kind: "head", count }, [input]) };
}

/** For each key, in the order of the fractions, the quota of each partition. */
export function keyQuotas(origin: Origin, input: ResolvedNode, draw: Draw, fractions: Fractions): Subplan {
  const plan = combineByKey(origin, reshape(origin, input, "countOnePerKey"), "sum", { kind: "inPlace" });
  return { kind: "keyQuotas", plan, draw, fractions };
}

type SubplanJob = Exclude<Subplan, { kind: "constant" }>;

const PURPOSES = {
  rangeBounds: "to sample the keys of",
  heads: "to read the first rows for",
  rowOffsets: "to count the rows before",
  lineOffsets: "to count the lines before",
  keyQuotas: "to count the keys of",
};

export function purposeOf({ kind, plan }: SubplanJob): string {
  return `${PURPOSES[kind]} ${plan.rdd.origin.operation}`;
}

async function compute(subplan: SubplanJob, runner: JobRunner): Promise<unknown> {
  const run = (): Promise<unknown[][]> => runner.run(subplan.plan, undefined, purposeOf(subplan));
  switch (subplan.kind) {
    case "rangeBounds": {
      const [[bounds]] = await runner.estimate(subplan.plan, purposeOf(subplan));
      return (subplan.partitioner.bounds = bounds as unknown[]);
    }
    case "rowOffsets": {
      let start = 0;
      return [0, ...(await run()).map(([count]) => (start += count as number))];
    }
    case "heads":
      return (await run()).flat();
    case "lineOffsets":
      return lineOffsetsFrom(await run(), subplan, runner.session);
    case "keyQuotas": {
      const { draw, fractions } = subplan;
      const countsByPartition = (await run()).map((pairs) => mapOf(pairs as [unknown, number][]));
      const random = new Random(draw.seed, DRIVER_STREAM);
      return fractions.map(([key, fraction]) => {
        const counts = countsByPartition.map((byKey) => byKey.get(key) ?? 0);
        return shareOut(Math.ceil(counts.reduce((a, b) => a + b, 0) * fraction), counts, random, draw.withReplacement);
      });
    }
  }
}

/** Runs the subplan, unless its result is known. */
export async function evaluate(subplan: Subplan, runner: JobRunner): Promise<void> {
  if (subplan.kind === "constant") return;
  const state = runner.session.stateOf(subplan.plan.rdd);
  const isDone = (): boolean => state.result !== undefined;
  await runner.session.flights.run(subplan, isDone, async () => {
    state.result = { value: await compute(subplan, runner) };
    state.resolved = undefined;
    releaseInputs(subplan.plan);
  });
}
