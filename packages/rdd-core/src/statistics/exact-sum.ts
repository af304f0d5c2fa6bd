/** A sum with no rounding: the finite terms as a multiple of 2^-1074, and the sum of the others. */
export interface ExactTotal {
  readonly units: bigint;
  readonly nonFinite: number;
}

const double = new Float64Array(1);
const doubleWords = new Uint32Array(double.buffer);
const NO_BINS = new Float64Array(0);
/** A bin gains less than 2^32 with each term, so it stays an exact integer for this many. */
const MAX_TERMS = 2 ** 20;

/** Adds each double's two halves to integer bins for its exponent, which is exact and needs no bigint per row. */
export class ExactSum {
  /** Small integers need none. */
  private bins: Float64Array | undefined;
  private integers = 0;
  private terms = 0;
  private units = 0n;
  private nonFinite = 0;

  add(value: number): void {
    if ((value | 0) === value) this.integers += value;
    else if (!Number.isFinite(value)) this.nonFinite += value;
    else {
      double[0] = value;
      const exponent = (doubleWords[1] >>> 20) & 0x7ff;
      const sign = value < 0 ? -1 : 1;
      const bins = (this.bins ??= new Float64Array(2 * 2047));
      bins[2 * exponent] += sign * doubleWords[0];
      bins[2 * exponent + 1] += sign * ((doubleWords[1] & 0xfffff) | (exponent === 0 ? 0 : 0x100000));
    }
    if (++this.terms === MAX_TERMS) this.carry();
  }

  total(): ExactTotal {
    this.carry();
    return { units: this.units, nonFinite: this.nonFinite };
  }

  private carry(): void {
    const { bins = NO_BINS } = this;
    this.units += BigInt(this.integers) << 1074n;
    for (let i = 0; i < bins.length; i++) {
      if (bins[i] !== 0) this.units += BigInt(bins[i]) << BigInt(Math.max(0, (i >> 1) - 1) + 32 * (i & 1));
    }
    bins.fill(0);
    this.integers = this.terms = 0;
  }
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
