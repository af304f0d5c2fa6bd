import { seededRandom } from "./random.js";

export interface Sale {
  title: string;
  day: number;
  copies: number;
}

const TITLES = ["Dracula", "Emma", "Frankenstein", "Middlemarch", "Moby-Dick", "Ulysses"];

/** What shops reported over a year. Titles differ in how often they are reported and in how well they sell. */
export function generateSales(): Sale[] {
  const random = seededRandom(5);
  return Array.from({ length: 20_000 }, () => {
    const index = Math.floor(random() ** 2 * TITLES.length);
    const copies = Math.floor(random() * 10 * (1 + ((index * 5) % 7)));
    return { title: TITLES[index], day: 1 + Math.floor(random() * 365), copies };
  });
}
