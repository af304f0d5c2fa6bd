// The summary of Manku, Rajagopalan and Lindsay. A number at level `h` stands for 2^h of those that were added. Halving a
// level of at least `capacity` moves any rank by at most 2^h, so each level adds an error of at most count / capacity.

/** Plain data, so that tasks can send it. */
export type SketchLevels = number[][];

/** No count of numbers needs more. */
const MAX_LEVELS = 40;

/** The place from 1, among `count` sorted numbers, of the least that has this fraction at or below it. */
export function nearestRank(fraction: number, count: number): number {
  // 0.07 * 100 is a little over 7.
  return Math.max(1, Math.ceil(fraction * count * (1 - 2 ** -51)));
}

/** The capacity with which no rank is off by more than this part of the count. */
export function capacityFor(relativeError: number): number {
  return Math.ceil(MAX_LEVELS / relativeError);
}

export class QuantileSketch {
  readonly levels: SketchLevels = [];
  private halvings = 0;

  constructor(private readonly capacity: number) {}

  add(value: number, level = 0): void {
    while (this.levels.length <= level) this.levels.push([]);
    if (this.levels[level].push(value + 0) >= this.capacity) this.halve(level);
  }

  merge(levels: SketchLevels): void {
    levels.forEach((values, level) => values.forEach((value) => this.add(value, level)));
  }

  /** None if it is empty. */
  quantiles(fractions: readonly number[]): number[] {
    const levels = this.levels.map((values) => Float64Array.from(values).sort());
    const all = Float64Array.from(this.levels.flat()).sort();
    const countUpTo = (value: number): number =>
      levels.reduce((count, values, level) => count + firstIndex(values, (one) => isAfter(one, value)) * 2 ** level, 0);
    const count = countUpTo(NaN);
    if (count === 0) return [];
    return fractions.map(
      (fraction) => all[firstIndex(all, (value) => countUpTo(value) >= nearestRank(fraction, count))],
    );
  }

  private halve(level: number): void {
    const sorted = Float64Array.from(this.levels[level]).sort();
    const paired = sorted.length - (sorted.length % 2);
    this.levels[level] = Array.from(sorted.subarray(paired));
    // Taking turns between the lower and the upper of each pair lets the errors cancel.
    for (let i = Math.imul(++this.halvings, 0x9e3779b1) >>> 31; i < paired; i += 2) this.add(sorted[i], level + 1);
  }
}

/** NaN comes last. */
const isAfter = (a: number, b: number): boolean => a > b || (a !== a && b === b);

/** `holds` must be false and then true. */
function firstIndex(values: Float64Array, holds: (value: number) => boolean): number {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (holds(values[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
