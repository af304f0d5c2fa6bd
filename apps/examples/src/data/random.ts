import { uniformInt } from "pure-rand/distribution/uniformInt";
import { mersenne } from "pure-rand/generator/mersenne";

/** Like `Math.random`, but the same on every run. */
export function seededRandom(seed: number): () => number {
  const generator = mersenne(seed);
  return () => uniformInt(generator, 0, 2 ** 32 - 1) / 2 ** 32;
}
