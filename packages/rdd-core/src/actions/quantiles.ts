// Exact quantiles by radix selection. The numbers are cached, and each pass counts them by the next bits, inside the
// buckets that hold the wanted ranks, until those are small enough to sort on the driver.
import { columnOf, lastIndexAtMost, RDDError, valuesOf } from "@rddjs/codec/internal";
import { Batch, batchesOfPairs } from "@rddjs/storage/internal";
import { drain, transform } from "../exec/flow";
import type { Operator } from "../exec/operator";
import { combineByKey } from "../plan/builders";
import { logicalNode } from "../plan/node";
import { hashPartitioning } from "../plan/partitioning";
import { capacityFor, nearestRank, QuantileSketch, type SketchLevels } from "../statistics/quantile-sketch";
import { emptyRddError, rowsOf, summarize, summarizeInTwoSteps, type Action } from "./action";
import { checkNumber } from "./statistics";

const MAX_SKETCH_CAPACITY = 2 ** 17;
const MAX_SORTED = 2 ** 20;
/** With more, a pass takes 8 bits rather than 16, so that its counts stay small. */
const FEW_BUCKETS = 8;
const BATCH_OVERHEAD = 256;
const NAN_DIGIT = -1;

const double = new Float64Array(1);
const words = new Int32Array(double.buffer);

/** The numbers whose bits, made to order as they do, begin with `prefix`. */
interface Bucket {
  readonly prefix: bigint;
  readonly count: number;
  /** The index of each fraction that it answers, and that one's rank within it. */
  readonly wanted: [index: number, rank: number][];
}

function boundsOf(prefix: bigint, depth: number): [low: number, high: number] {
  const numberOf = (key: bigint): number => {
    new BigUint64Array(double.buffer)[0] = key >> 63n === 1n ? key ^ (1n << 63n) : BigInt.asUintN(64, ~key);
    return double[0];
  };
  const rest = BigInt(64 - depth);
  const [low, high] = [numberOf(prefix << rest), numberOf(((prefix + 1n) << rest) - 1n)];
  // The outermost buckets end in the bits of NaNs, and -0 counts as 0.
  return [low !== low ? -Infinity : low, high !== high ? Infinity : Object.is(high, -0) ? -Number.MIN_VALUE : high];
}

/** Puts them in typed arrays, which the cache takes as they are. */
export const asNumbers: Operator<"asNumbers"> = {
  flow: ({ read }) =>
    transform(read(), (batch) => {
      const [rows, numbers] = [batch.rows(), new Float64Array(batch.length)];
      for (let i = 0; i < numbers.length; i++) numbers[i] = checkNumber(rows[i]);
      return [new Batch([columnOf(numbers)], numbers.byteLength + BATCH_OVERHEAD)];
    }),
};

function numbersIn({ columns }: Batch): Float64Array {
  const values = valuesOf(columns[0]);
  return values instanceof Float64Array ? values : new Float64Array(values as ArrayLike<number>);
}

function bucketOf(value: number, lows: readonly number[], highs: readonly number[]): number {
  let bucket = -1;
  // Counting has no branch to mispredict.
  if (lows.length <= FEW_BUCKETS) for (let i = 0; i < lows.length; i++) bucket += Number(value >= lows[i]);
  else if (value >= lows[0]) bucket = lastIndexAtMost(lows, value);
  return bucket >= 0 && value <= highs[bucket] ? bucket : -1;
}

function inBuckets(numbers: Float64Array, lows: readonly number[], highs: readonly number[]): number[] {
  const kept: number[] = [];
  for (let i = 0; i < numbers.length; i++) if (bucketOf(numbers[i], lows, highs) >= 0) kept.push(numbers[i]);
  return kept;
}

/** Gives pairs of a bucket with a digit, and its count. With no `bits`, it gives the buckets' numbers. */
export const selectNumbers: Operator<"selectNumbers"> = {
  *flow({ args: { lows, highs, depth, bits }, read, task }) {
    if (bits === 0) {
      return yield* transform(read(), (batch) => [Batch.of(inBuckets(numbersIn(batch), lows, highs))]);
    }
    const counts = new Float64Array((lows.length << bits) + 1);
    const [word, shift, mask] = [depth < 32 ? 1 : 0, 32 - (depth % 32) - bits, (1 << bits) - 1];
    yield* drain(read(), (batch) => {
      const numbers = numbersIn(batch);
      for (let i = 0; i < numbers.length; i++) {
        const value = numbers[i];
        const bucket = bucketOf(value, lows, highs);
        if (bucket < 0) {
          if (value !== value) counts[0]++;
          continue;
        }
        double[0] = value + 0;
        const key = words[word] ^ ((words[1] >> 31) | (word << 31));
        counts[1 + ((bucket << bits) | ((key >>> shift) & mask))]++;
      }
    });
    const digits: number[] = [];
    counts.forEach((count, i) => count > 0 && digits.push(i + NAN_DIGIT));
    const { batchLimits } = task.workspace;
    for (let from = 0; from < digits.length; from += batchLimits.rows) {
      const some = Int32Array.from(digits.slice(from, from + batchLimits.rows));
      yield* batchesOfPairs(
        some,
        Float64Array.from(some, (digit) => counts[digit - NAN_DIGIT]),
        batchLimits,
      );
    }
  },
};

export const sketchNumbers: Operator<"sketchNumbers"> = {
  *flow({ args: { capacity, fractions, merges }, read }) {
    const sketch = new QuantileSketch(capacity);
    yield* drain(read(), (batch) => {
      for (const row of batch.rows()) {
        if (merges) sketch.merge(row as SketchLevels);
        else sketch.add(checkNumber(row));
      }
    });
    yield Batch.of([merges ? sketch.quantiles(fractions) : sketch.levels]);
  },
};

function notRepeatable({ origin }: Action): RDDError {
  return new RDDError(
    "INVALID_ROW",
    `${origin.operation} read other numbers the second time. Something before it is not repeatable: seed it, or checkpoint its result.`,
  );
}

/** `digits` are those of one bucket, in order, with their counts. */
function split({ prefix, wanted }: Bucket, digits: readonly [number, number][], bits: number): Bucket[] {
  const buckets: Bucket[] = [];
  let [before, next] = [0, 0];
  for (const [digit, count] of digits) {
    const first = next;
    while (next < wanted.length && wanted[next][1] <= before + count) next++;
    const ranks = wanted.slice(first, next).map(([index, rank]): [number, number] => [index, rank - before]);
    if (next > first)
      buckets.push({ prefix: (prefix << BigInt(bits)) | BigInt(digit % 2 ** bits), count, wanted: ranks });
    before += count;
  }
  return buckets;
}

async function select(action: Action, fractions: readonly number[]): Promise<number[]> {
  const { origin, node, runner } = action;
  // A rank that no bucket takes is among the NaNs.
  const answers = fractions.map(() => NaN);
  const total = (digits: readonly [number, number][]): number => digits.reduce((sum, [, count]) => sum + count, 0);
  let buckets: Bucket[] | undefined;
  for (let depth = 0; buckets?.length !== 0;) {
    const bounds = (buckets ?? [{ prefix: 0n }]).map(({ prefix }) => boundsOf(prefix, depth));
    const pass = {
      kind: "selectNumbers",
      lows: bounds.map(([low]) => low),
      highs: bounds.map(([, high]) => high),
      depth,
    } as const;
    const size = buckets?.reduce((sum, { count }) => sum + count, 0) ?? Infinity;
    if (buckets !== undefined && (depth === 64 || size <= MAX_SORTED)) {
      const found = depth === 64 ? undefined : ((await summarize(action, { ...pass, bits: 0 })) as number[]);
      if (found !== undefined && found.length !== size) throw notRepeatable(action);
      const sorted = found && Float64Array.from(found).sort();
      let before = 0;
      buckets.forEach(({ count, wanted }, i) => {
        for (const [index, rank] of wanted) answers[index] = (sorted?.[before + rank - 1] ?? pass.lows[i]) + 0;
        before += count;
      });
      break;
    }
    const bits = depth % 16 === 0 && bounds.length <= FEW_BUCKETS ? 16 : 8;
    const counted = combineByKey(origin, logicalNode(origin, { ...pass, bits }, [node]), "sum", hashPartitioning(1));
    const digits = (await rowsOf(runner, counted)) as [number, number][];
    if (buckets === undefined) {
      const count = total(digits);
      if (count === 0) throw emptyRddError(origin);
      const wanted = fractions.map((fraction, i): [number, number] => [i, nearestRank(fraction, count)]);
      buckets = [{ prefix: 0n, count, wanted: wanted.sort((a, b) => a[1] - b[1]) }];
    }
    const byBucket = buckets.map((): [number, number][] => []);
    for (const pair of digits.sort(([a], [b]) => a - b))
      if (pair[0] !== NAN_DIGIT) byBucket[pair[0] >> bits].push(pair);
    if (depth > 0 && buckets.some(({ count }, i) => count !== total(byBucket[i]))) throw notRepeatable(action);
    buckets = buckets.flatMap((bucket, i) => split(bucket, byBucket[i], bits));
    depth += bits;
  }
  return answers;
}

export async function quantiles(
  action: Action,
  fractions: readonly number[],
  relativeError: number,
): Promise<number[]> {
  const { origin, runner } = action;
  const capacity = capacityFor(relativeError);
  if (fractions.length === 0) return [];
  if (capacity <= MAX_SKETCH_CAPACITY) {
    const op = { kind: "sketchNumbers", capacity, fractions, merges: false } as const;
    const [answers] = (await summarizeInTwoSteps(action, op)) as number[][];
    if (answers.length === 0) throw emptyRddError(origin);
    return answers;
  }
  const node = logicalNode(origin, { kind: "asNumbers" }, [action.node]);
  runner.session.persist(node, "MEMORY_AND_DISK");
  try {
    return await select({ ...action, node }, fractions);
  } finally {
    runner.session.unpersist(node.rdd);
  }
}
