/** A sum with no rounding: the finite terms as a multiple of 2^-1074, and the sum of the others. */
export interface ExactTotal {
  readonly units: bigint;
  readonly nonFinite: number;
}

const double = new Float64Array(1);
const doubleWords = new Uint32Array(double.buffer);
/** A bin gains less than 2^32 with each number, so it stays an exact integer for this many. */
const MAX_UNCARRIED = 2 ** 20;
/** The bin whose unit is 1. */
const ONES = 1074;
/** Enough for 2^53 of the largest double. */
const BINS = 2200;

/** Adds each double's two halves to bins of integers. Bin `i` counts in 2^(i - 1074), which is exact and needs no bigint. */
export class ExactSum {
  /** Small integers need none. */
  private bins: Float64Array | undefined;
  private integers = 0;
  private uncarried = 0;
  private nonFinite = 0;

  add(value: number): void {
    if ((value | 0) === value) this.integers += value;
    else if (!Number.isFinite(value)) this.nonFinite += value;
    else {
      double[0] = value;
      const exponent = (doubleWords[1] >>> 20) & 0x7ff;
      const sign = value < 0 ? -1 : 1;
      const bins = (this.bins ??= new Float64Array(BINS));
      const bin = exponent === 0 ? 0 : exponent - 1;
      bins[bin] += sign * doubleWords[0];
      bins[bin + 32] += sign * ((doubleWords[1] & 0xfffff) | (exponent === 0 ? 0 : 0x100000));
    }
    if (++this.uncarried === MAX_UNCARRIED) this.carry();
  }

  /** A count and then its bin, for each that is in use. The terms of several sums, end to end, are those of their sum. */
  terms(): number[] {
    const { bins } = this;
    const terms = [this.integers, ONES];
    if (this.nonFinite !== 0) terms.push(this.nonFinite, ONES);
    if (bins !== undefined) for (let i = 0; i < BINS; i++) if (bins[i] !== 0) terms.push(bins[i], i);
    return terms;
  }

  total(): ExactTotal {
    return totalOf(this.terms());
  }

  private carry(): void {
    const bins = (this.bins ??= new Float64Array(BINS));
    bins[ONES] += this.integers;
    for (let i = 0; i < BINS - 32; i++) {
      const high = Math.trunc(bins[i] / 2 ** 32);
      bins[i] -= high * 2 ** 32;
      bins[i + 32] += high;
    }
    this.integers = this.uncarried = 0;
  }
}

export function totalOf(terms: readonly number[]): ExactTotal {
  let [units, nonFinite] = [0n, 0];
  for (let i = 0; i < terms.length; i += 2) {
    if (Number.isFinite(terms[i])) units += BigInt(terms[i]) << BigInt(terms[i + 1]);
    else nonFinite += terms[i];
  }
  return { units, nonFinite };
}

export function addTotals(a: ExactTotal, b: ExactTotal): ExactTotal {
  return { units: a.units + b.units, nonFinite: a.nonFinite + b.nonFinite };
}

/** The nearest double, ties to even. */
export function roundTotal({ units, nonFinite }: ExactTotal): number {
  if (nonFinite !== 0) return nonFinite;
  const magnitude = units < 0n ? -units : units;
  const dropped = Math.max(0, magnitude.toString(2).length - 64);
  const kept = magnitude >> BigInt(dropped);
  // The lowest bit records that something was dropped, so that Number, which rounds correctly, sees no false tie.
  const sticky = kept << BigInt(dropped) === magnitude ? 0n : 1n;
  return (units < 0n ? -1 : 1) * Number(kept | sticky) * 2 ** (dropped - 1074);
}

export const NO_TOTAL: ExactTotal = { units: 0n, nonFinite: 0 };

export function meanOf(total: ExactTotal, count: number): number {
  const sum = roundTotal(total);
  // The sum can overflow where the mean does not.
  return Number.isFinite(sum) ? sum / count : roundTotal({ ...total, units: total.units / BigInt(count) });
}
