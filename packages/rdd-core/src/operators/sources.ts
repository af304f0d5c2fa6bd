import { ByteWriter } from "@rddjs/codec/internal";
import { Batch, batchesOf, readFrames, writeFrame } from "@rddjs/storage/internal";
import { makeNode, type Origin, type RddNode } from "../lineage/node";
import { defineOperator } from "./operator";

const SLICE_BATCHES = { rows: 4096, bytes: 2 ** 20 };

/** Where slice `index` of `count` begins among `length` items. Exact for any safe integers. */
export function sliceStart(index: number, length: number, count: number): number {
  const product = index * length;
  if (Number.isSafeInteger(product)) return (product - (product % count)) / count;
  return Number((BigInt(index) * BigInt(length)) / BigInt(count));
}

const readSlice = defineOperator("parallelize", { flow: ({ split }) => readFrames(split as Uint8Array) });

/** Encodes the rows now, which is the copy that later changes to them cannot reach. */
export function parallelize(origin: Origin, rows: readonly unknown[], partitions: number): RddNode {
  const out = new ByteWriter();
  const slices = Array.from({ length: partitions }, (_, i) => {
    const slice = rows.slice(sliceStart(i, rows.length, partitions), sliceStart(i + 1, rows.length, partitions));
    out.length = 0;
    for (const batch of batchesOf(slice, SLICE_BATCHES, SLICE_BATCHES.rows)) writeFrame(out, batch.arrays());
    return new Uint8Array(out.written());
  });
  return encodedSlices(origin, slices);
}

// A function of its own, so that the node keeps the slices alive but not the rows.
function encodedSlices(origin: Origin, slices: readonly Uint8Array[]): RddNode {
  return makeNode(origin, [], () => ({
    partitions: slices.length,
    compute: readSlice(undefined),
    dependencies: [],
    splitOf: (partition) => slices[partition],
  }));
}

interface Range {
  readonly start: number;
  readonly step: number;
  readonly length: number;
  readonly partitions: number;
}

const countUp = defineOperator<Range>("range", {
  *flow({ args: { start, step, length, partitions }, partition, task }) {
    const end = sliceStart(partition + 1, length, partitions);
    const batchRows = task.workspace.batchLimits.rows;
    for (let index = sliceStart(partition, length, partitions); index < end; index += batchRows) {
      yield Batch.of(numbersFrom(start + index * step, step, Math.min(batchRows, end - index)));
    }
  },
});

export function numbersFrom(first: number, step: number, count: number): number[] {
  const isSmall = Math.abs(first) + Math.abs(step) * count < 2 ** 31;
  if (!isSmall) return Array.from({ length: count }, (_, i) => first + i * step);
  // Kept apart, so that users' functions get small integers rather than doubles.
  const numbers = new Array<number>(count);
  for (let i = 0; i < count; i++) numbers[i] = (first + i * step) | 0;
  return numbers;
}

export function range(origin: Origin, start: number, end: number, step: number, partitions: number): RddNode {
  const span = BigInt(Math.sign(step)) * (BigInt(end) - BigInt(start));
  const stride = BigInt(Math.abs(step));
  const length = span <= 0n ? 0 : Number((span + stride - 1n) / stride);
  return makeNode(origin, [], () => ({
    partitions,
    compute: countUp({ start, step, length, partitions }),
    dependencies: [],
  }));
}

export function emptyRdd(origin: Origin): RddNode {
  return encodedSlices(origin, []);
}
