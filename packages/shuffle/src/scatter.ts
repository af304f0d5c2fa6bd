import { sliceValues, type Values } from "@rddjs/codec/internal";

/** Sorts the rows of a chunk by partition, a column at a time. A partition's rows keep their order. */
export class Scatter {
  /** Where each partition's rows begin, and last where they all end. */
  private readonly starts: Int32Array;

  constructor(
    private readonly partitions: Int32Array,
    private readonly count: number,
    partitionCount: number,
  ) {
    const starts = (this.starts = new Int32Array(partitionCount + 1));
    for (let i = 0; i < count; i++) starts[partitions[i] + 1]++;
    for (let i = 0; i < partitionCount; i++) starts[i + 1] += starts[i];
  }

  sizeOf(partition: number): number {
    return this.starts[partition + 1] - this.starts[partition];
  }

  /** `pieces` are the column, end to end. The result gives a partition's part of it. */
  column(pieces: readonly Values[]): (partition: number) => Values {
    if (!pieces.every((piece) => ArrayBuffer.isView(piece))) {
      const arrays = this.objects(pieces);
      return (partition) => arrays[partition];
    }
    const numbers = pieces.every((piece) => piece instanceof Int32Array) ? this.integers(pieces) : this.doubles(pieces);
    return (partition) => sliceValues(numbers, this.starts[partition], this.starts[partition + 1]);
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
