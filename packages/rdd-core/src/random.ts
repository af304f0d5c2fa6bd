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
