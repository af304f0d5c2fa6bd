// The functions that programs pass to operators. scala/oracle/Functions.scala has their twins.

/** A non-negative number that depends on all of a value. */
export function digest(value: unknown): number {
  const text = JSON.stringify(value);
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  hash = Math.imul(hash ^ (hash >>> 16), 0x45d9f3b);
  return (hash ^ (hash >>> 16)) & 0x7fffffff;
}

/** Any function of any row, given as data: the entry that the row's digest picks. */
export function lookUp<T>(table: readonly T[]): (row: unknown) => T {
  return (row) => table[digest(row) % table.length];
}

export function addRow(total: number, row: unknown): number {
  return add(total, digest(row) % 100);
}

export function add(a: number, b: number): number {
  return (a + b) | 0;
}

export function compareTexts(a: unknown, b: unknown): number {
  const [first, second] = [JSON.stringify(a), JSON.stringify(b)];
  return first < second ? -1 : Number(first > second);
}

/** For groups, whose order Spark leaves open. */
export function sortedByText(values: Iterable<unknown>): unknown[] {
  return [...values].sort(compareTexts);
}

/** Both are commutative and associative; `add` is for integers only. */
export const MERGES = {
  add: (a: unknown, b: unknown): unknown => add(a as number, b as number),
  larger: (a: unknown, b: unknown): unknown => (compareTexts(a, b) < 0 ? b : a),
};

/** Places keys of every type alike on both engines, which their own hashes do not. */
export class DigestPartitioner {
  constructor(readonly numPartitions: number) {}

  getPartition(key: unknown): number {
    return digest(key) % this.numPartitions;
  }

  equals(other: unknown): boolean {
    return other instanceof DigestPartitioner && other.numPartitions === this.numPartitions;
  }
}
