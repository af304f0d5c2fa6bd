import { lastIndexAtMost, sliceValues, type Values } from "@rddjs/codec/internal";

/** Replaces each number with its place among the distinct ones, which it gives in order. */
function renumber(numbers: Int32Array): Int32Array {
  const used = numbers.toSorted().filter((number, i, all) => i === 0 || number !== all[i - 1]);
  for (let i = 0; i < numbers.length; i++) numbers[i] = lastIndexAtMost(used, numbers[i]);
  return used;
}

/** Sorts the rows of a chunk by partition, a column at a time. A partition's rows keep their order. */
export class Scatter {
  /** Where each part's rows begin, and last where they all end. */
  private readonly starts: Int32Array;
  /** With few rows, there is a part only for each partition that has any. These are their numbers. */
  private readonly used: Int32Array | undefined;

  /** It may overwrite `partitions`. */
  constructor(
    private readonly partitions: Int32Array,
    private readonly count: number,
    partitionCount: number,
  ) {
    this.used = count < partitionCount ? renumber(partitions.subarray(0, count)) : undefined;
    const parts = this.used?.length ?? partitionCount;
    const starts = (this.starts = new Int32Array(parts + 1));
    for (let i = 0; i < count; i++) starts[partitions[i] + 1]++;
    for (let i = 0; i < parts; i++) starts[i + 1] += starts[i];
  }

  get parts(): number {
    return this.starts.length - 1;
  }

  partitionOf(part: number): number {
    return this.used?.[part] ?? part;
  }

  sizeOf(part: number): number {
    return this.starts[part + 1] - this.starts[part];
  }

  /** `pieces` are the column, end to end. The result gives each part of it. */
  column(pieces: readonly Values[]): (part: number) => Values {
    if (!pieces.every((piece) => ArrayBuffer.isView(piece))) {
      const arrays = this.objects(pieces);
      return (part) => arrays[part];
    }
    const numbers = pieces.every((piece) => piece instanceof Int32Array) ? this.integers(pieces) : this.doubles(pieces);
    return (part) => sliceValues(numbers, this.starts[part], this.starts[part + 1]);
  }

  // The three loops are alike on purpose: each is quick because it sees one kind of array.
  private integers(pieces: readonly Int32Array[]): Int32Array {
    const [{ partitions }, next, sorted] = [this, this.starts.slice(), new Int32Array(this.count)];
    let row = 0;
    for (const piece of pieces) for (let i = 0; i < piece.length; i++) sorted[next[partitions[row++]]++] = piece[i];
    return sorted;
  }

  private doubles(pieces: readonly (Int32Array | Float64Array)[]): Float64Array {
    const [{ partitions }, next, sorted] = [this, this.starts.slice(), new Float64Array(this.count)];
    let row = 0;
    for (const piece of pieces) for (let i = 0; i < piece.length; i++) sorted[next[partitions[row++]]++] = piece[i];
    return sorted;
  }

  /** An array for each partition, since one for the whole chunk would be a large object, which V8 is slow to fill. */
  private objects(pieces: readonly Values[]): unknown[][] {
    const [{ partitions }, filled] = [this, new Int32Array(this.starts.length - 1)];
    const arrays = Array.from(filled, (_, partition) => new Array<unknown>(this.sizeOf(partition)));
    let row = 0;
    for (const piece of pieces) {
      for (let i = 0; i < piece.length; i++) {
        const partition = partitions[row++];
        arrays[partition][filled[partition]++] = piece[i];
      }
    }
    return arrays;
  }
}
