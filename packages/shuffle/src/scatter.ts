import { lastIndexAtMost, sliceValues, type Values } from "@rddjs/codec/internal";
import { countDigits, countsToStarts, moveNumbers, takePlaces } from "./counting-sort";

/** Replaces each number with its place among the distinct ones, which it gives in order. */
function renumber(numbers: Int32Array): Int32Array {
  const used = numbers.toSorted().filter((number, i, all) => i === 0 || number !== all[i - 1]);
  for (let i = 0; i < numbers.length; i++) numbers[i] = lastIndexAtMost(used, numbers[i]);
  return used;
}

/** By column. Allocating these for each chunk would take longer than filling them. */
const sortedNumbers: ArrayBuffer[] = [];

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
    countDigits(partitions, count, starts);
    countsToStarts(starts, parts + 1, 0);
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

  /** Each of `columns` is in pieces. The results give each part of one, and last until another chunk is scattered. */
  sort(columns: readonly (readonly Values[])[]): ((part: number) => Values)[] {
    const { starts, partitions, count } = this;
    const arrays = columns.map((pieces) =>
      pieces.every((piece) => ArrayBuffer.isView(piece)) ? undefined : this.objects(pieces),
    );
    if (arrays.includes(undefined)) takePlaces(partitions, count, starts.slice());
    return arrays.map((parts, column) => {
      if (parts !== undefined) return (part) => parts[part];
      const numbers = this.numbers(columns[column] as (Int32Array | Float64Array)[], column);
      return (part) => sliceValues(numbers, starts[part], starts[part + 1]);
    });
  }

  private numbers(pieces: readonly (Int32Array | Float64Array)[], column: number): Values {
    const { count } = this;
    if (!(sortedNumbers[column]?.byteLength >= 8 * count)) sortedNumbers[column] = new ArrayBuffer(8 * count);
    const kind = pieces.every((piece) => piece instanceof Int32Array) ? Int32Array : Float64Array;
    const sorted = new kind(sortedNumbers[column], 0, count);
    for (let i = 0, row = 0; i < pieces.length; row += pieces[i++].length)
      moveNumbers(pieces[i], this.partitions, row, sorted);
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
