import { seededRandom } from "./random.js";

export type Point = [x: number, y: number];

const CENTRES: Point[] = [
  [0, 0],
  [6, 1],
  [3, 7],
  [-4, 5],
];

/** Four clouds of points that overlap at their edges. */
export function generatePoints(): Point[] {
  const random = seededRandom(2);
  const noise = (): number => 3 * (random() + random() + random() - 1.5);
  return Array.from({ length: 20_000 }, () => {
    const [x, y] = CENTRES[Math.floor(random() * CENTRES.length)];
    return [x + noise(), y + noise()];
  });
}
