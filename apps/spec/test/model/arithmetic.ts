// Exact arithmetic on doubles, each of which is a whole number of units of 2^-1074.

const bits = new BigUint64Array(1);
const double = new Float64Array(bits.buffer);

export function unitsOf(value: number): bigint {
  let doublings = 0;
  for (; !Number.isInteger(value); doublings++) value *= 2;
  return BigInt(value) << BigInt(1074 - doublings);
}

function doubleAt(pattern: bigint): number {
  bits[0] = pattern;
  return double[0];
}

const INFINITY_PATTERN = 0x7ffn << 52n;
const unitsAt = (pattern: bigint) => (pattern === INFINITY_PATTERN ? 1n << 2098n : unitsOf(doubleAt(pattern)));

/** The double nearest to so many units, ties to even, by bisection: positive doubles order as their bits do. */
export function nearestDouble(units: bigint): number {
  if (units < 0n) return -nearestDouble(-units);
  let [below, above] = [0n, INFINITY_PATTERN];
  while (above - below > 1n) {
    const middle = (below + above) / 2n;
    if (unitsAt(middle) <= units) below = middle;
    else above = middle;
  }
  const pastHalfway = 2n * units - unitsAt(below) - unitsAt(above);
  return doubleAt(pastHalfway > 0n || (pastHalfway === 0n && below % 2n === 1n) ? above : below);
}

export function exactSum(numbers: readonly number[]): number {
  return nearestDouble(numbers.reduce((units, value) => units + unitsOf(value), 0n));
}

/** The sum of squared distances from the mean, over `divisor`. */
export function exactVariance(numbers: readonly number[], divisor: number): number {
  const units = numbers.map(unitsOf);
  const count = BigInt(units.length);
  const sum = units.reduce((total, value) => total + value, 0n);
  const squares = units.reduce((total, value) => total + value * value, 0n);
  return nearestDouble(((count * squares - sum * sum) / (count * BigInt(divisor))) >> 1074n);
}
