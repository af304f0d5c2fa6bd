import { seededRandom } from "./random.js";

const PAGES = 2000;

/** Every page links to five others, more often to those with low numbers. Some links are repeated. */
export function generateLinks(): [from: string, to: string][] {
  const random = seededRandom(1);
  return Array.from({ length: 5 * PAGES }, (_, i) => [
    `page-${i % PAGES}`,
    `page-${Math.floor(random() ** 3 * PAGES)}`,
  ]);
}
