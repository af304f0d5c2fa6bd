import type { Quota } from "./plan/operations";
import type { Random } from "./random";

/** Takes each row with a probability, or a Poisson number of times with that mean. */
export class FractionSampler {
  private untilNext: number;

  constructor(
    private readonly random: Random,
    private readonly withReplacement: boolean,
  ) {
    this.untilNext = random.gap();
  }

  copies(fraction: number): number {
    if (!this.withReplacement) return Number(this.random.next() < fraction);
    let copies = 0;
    for (this.untilNext -= fraction; this.untilNext < 0; this.untilNext += this.random.gap()) copies++;
    return copies;
  }
}

/** Takes exactly `wanted` rows of `rows`, every choice being equally likely, in one pass. */
export class ExactSampler {
  private passed = 0;
  /** With replacement: the least of the uniform draws still to come. */
  private nextDraw = 0;

  constructor(
    private readonly random: Random,
    private readonly withReplacement: boolean,
    private readonly rows: number,
    private wanted: number,
  ) {
    if (withReplacement) this.draw();
  }

  /** How many to take from the next `count` rows. */
  copies(count: number): number {
    const before = this.wanted;
    const end = this.passed + count;
    if (this.withReplacement) {
      while (this.wanted > 0 && (end === this.rows || this.nextDraw * this.rows < end)) {
        this.wanted--;
        this.draw();
      }
    } else {
      for (let row = this.passed; row < end && this.wanted > 0; row++) {
        if (this.random.next() * (this.rows - row) < this.wanted) this.wanted--;
      }
    }
    this.passed = end;
    return before - this.wanted;
  }

  private draw(): void {
    if (this.wanted > 0) this.nextDraw = 1 - (1 - this.nextDraw) * (1 - this.random.next()) ** (1 / this.wanted);
  }
}

/** The driver's own stream of random numbers, apart from those of the partitions. */
export const DRIVER_STREAM = -1;

/** Divides a sample of exactly `wanted` rows between partitions that have these counts. */
export function shareOut(wanted: number, counts: readonly number[], random: Random, withReplacement: boolean): Quota[] {
  const sampler = new ExactSampler(
    random,
    withReplacement,
    counts.reduce((a, b) => a + b, 0),
    wanted,
  );
  return counts.map((rows) => [rows, rows === 0 ? 0 : sampler.copies(rows)]);
}
