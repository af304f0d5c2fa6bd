import { seededRandom } from "./random.js";

export interface Sample {
  features: number[];
  label: 0 | 1;
}

/** Labels drawn from a logistic model with the weights 0.5, 2 and -3. The first feature is the constant 1. */
export function generateSamples(): Sample[] {
  const random = seededRandom(3);
  return Array.from({ length: 10_000 }, () => {
    const [a, b] = [4 * random() - 2, 4 * random() - 2];
    return { features: [1, a, b], label: random() < 1 / (1 + Math.exp(3 * b - 2 * a - 0.5)) ? 1 : 0 };
  });
}
