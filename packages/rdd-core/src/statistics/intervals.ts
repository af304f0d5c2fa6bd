// Confidence intervals from some partitions that were drawn at random: cluster sampling, with Student's t.

/**
 * An estimate, and an interval around it.
 *
 * @example
 * ```ts
 * const estimate: Estimate = await sc.range(0, 10).countApprox(60_000);
 * estimate; // => { mean: 10, low: 10, high: 10, confidence: 1 }
 * ```
 */
export interface Estimate {
  /** The best guess. */
  mean: number;
  /** The lower end of the interval. */
  low: number;
  /** Its upper end. */
  high: number;
  /** How often such an interval holds the true value. It is 1 when every partition has been computed. */
  confidence: number;
}

/** Beyond this the distribution is as good as normal. */
const MAX_DEGREES = 1000;

/** The chance that |t| is at most sqrt(degrees) * tan(angle), by the finite series for whole degrees of freedom. */
function centralMass(angle: number, degrees: number): number {
  const [cos, isOdd] = [Math.cos(angle), degrees % 2 === 1];
  let sum = 0;
  for (let power = Number(isOdd), term = isOdd ? cos : 1; power <= degrees - 2; power += 2) {
    sum += term;
    term *= (cos * cos * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
}

/** How many standard errors an interval reaches on each side. */
export function studentQuantile(confidence: number, degrees: number): number {
  if (confidence === 1 || degrees < 1) return Infinity;
  const used = Math.min(degrees, MAX_DEGREES);
  let [low, high] = [0, Math.PI / 2];
  for (let round = 0; round < 50; round++) {
    const middle = (low + high) / 2;
    if (centralMass(middle, used) < confidence) low = middle;
    else high = middle;
  }
  return Math.sqrt(used) * Math.tan(low);
}

/** What the drawn partitions add to a total. */
export interface Contributions {
  sum: number;
  /** Of the square of each partition's part. */
  squares: number;
  /** Of the square of each row's part. */
  rowSquares: number;
}

export class PartitionSample {
  private readonly reach: number;

  constructor(
    private readonly drawn: number,
    private readonly partitions: number,
    private readonly confidence: number,
  ) {
    this.reach = studentQuantile(confidence, drawn - 1);
  }

  total(seen: Contributions): Estimate {
    const { drawn, partitions } = this;
    return this.around(
      drawn === 0 || drawn === partitions ? seen.sum : (seen.sum * partitions) / drawn,
      this.errorOf(seen),
    );
  }

  /** No count is less than what has been seen of it. */
  count(sum: number, squares: number): Estimate {
    // Seeing no row does not show that there is none.
    const estimate = this.total({ sum, squares, rowSquares: Math.max(1, sum) });
    return { ...estimate, low: Math.max(sum, estimate.low) };
  }

  /** `residuals` are those of the rows from their `mean`, of which there are `count`. */
  mean(mean: number, count: number, residuals: Contributions): Estimate {
    return this.around(mean, count < 2 ? Infinity : this.errorOf(residuals) / (count * (this.partitions / this.drawn)));
  }

  /** The standard error of the estimate of a total. */
  private errorOf({ sum, squares, rowSquares }: Contributions): number {
    const { drawn, partitions } = this;
    // A few partitions may be alike by chance. They are taken to differ at least as if rows fell into them at random.
    const variance = Math.max((squares - (sum * sum) / drawn) / (drawn - 1), rowSquares / drawn);
    return Math.sqrt((variance * partitions * (partitions - drawn)) / drawn);
  }

  private around(mean: number, error: number): Estimate {
    if (this.drawn === this.partitions) return { mean, low: mean, high: mean, confidence: 1 };
    const margin = this.reach * error;
    const [low, high] = Number.isFinite(mean + margin) ? [mean - margin, mean + margin] : [-Infinity, Infinity];
    return { mean, low, high, confidence: this.confidence };
  }
}
