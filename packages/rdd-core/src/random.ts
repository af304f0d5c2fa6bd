import { avalanche, mixedHash } from "@rddjs/codec/internal";

/**
 * A seeded generator (SFC32) with a separate stream for each partition. It is our own because it runs once per row,
 * where it has to inline, and because a seed must give the same sample whatever version of a library is installed.
 */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number, stream: number) {
    this.state.set([mixedHash(seed, 1), mixedHash(seed, 2), avalanche(stream + 1), 1]);
    for (let i = 0; i < 16; i++) this.word();
  }

  /** Uniform in [0, 1). */
  next(): number {
    return ((this.word() >>> 11) * 2 ** 32 + (this.word() >>> 0)) / 2 ** 53;
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  failuresBeforeSuccess(chance: number): number {
    return Math.floor(Math.log1p(-this.next()) / Math.log1p(-chance));
  }

  /** Exponential with mean 1: the gap between events whose count in any stretch is Poisson. */
  gap(): number {
    return -Math.log1p(-this.next());
  }

  private word(): number {
    const { state } = this;
    const word = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + word;
    return word;
  }
}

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
