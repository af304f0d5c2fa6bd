// Allocating a typed array costs more than filling it, so those of a batch are cut from a buffer that the next reuses.

const MAX_BYTES = 2 ** 20;
let current: Arena | undefined;

export class Arena {
  private buffer = new ArrayBuffer(0);
  private wanted = 0;

  /** The arrays that `work` makes are valid until the next call. */
  run<T>(work: () => T): T {
    const bytes = Math.min(MAX_BYTES, this.wanted);
    if (bytes > this.buffer.byteLength) this.buffer = new ArrayBuffer(Math.min(MAX_BYTES, 2 * bytes));
    [this.wanted, current] = [0, this];
    try {
      return work();
    } finally {
      current = undefined;
    }
  }

  /** It may hold anything at first. */
  static array<T>(
    Type: {
      new (length: number): T;
      new (buffer: ArrayBuffer, offset: number, length: number): T;
      BYTES_PER_ELEMENT: number;
    },
    length: number,
  ): T {
    if (current === undefined) return new Type(length);
    const offset = current.wanted;
    current.wanted += (length * Type.BYTES_PER_ELEMENT + 7) & ~7;
    return current.wanted > current.buffer.byteLength ? new Type(length) : new Type(current.buffer, offset, length);
  }
}

export const newIntegers = (length: number): Int32Array => Arena.array(Int32Array, length);
export const newDoubles = (length: number): Float64Array => Arena.array(Float64Array, length);
