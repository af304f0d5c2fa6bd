// An RDD as plain arrays.
import { keyText } from "./values";

export type Pair = [any, any];

/** Two placements are the same partitioner when their ids are equal. */
export interface Placement {
  readonly id: string | symbol;
  readonly count: number;
}

export interface Dataset {
  readonly partitions: any[][];
  readonly placement?: Placement;
}

export const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);

export const rowsOf = ({ partitions }: Dataset): any[] => partitions.flat();

export function sliced<T>(items: readonly T[], count: number): T[][] {
  const start = (i: number) => Math.floor((i * items.length) / count);
  return upTo(count).map((i) => items.slice(start(i), start(i + 1)));
}

export const hashed = (count: number): Placement => ({ id: `hash ${count}`, count });

/** Spark's default partitioner, when `defaultParallelism` was not set. */
export function defaultPlacement(...inputs: Dataset[]): Placement {
  const most = Math.max(...inputs.map(({ partitions }) => partitions.length));
  const [largest] = inputs.flatMap(({ placement }) => placement ?? []).sort((a, b) => b.count - a.count);
  return largest !== undefined && most < 10 * largest.count ? largest : hashed(most);
}

/** Each key, as it first appears, with its values from each side in their order. */
export function groupsOf(...sides: Pair[][]): [any, any[][]][] {
  const groups = new Map<string, [any, any[][]]>();
  sides.forEach((pairs, side) => {
    for (const [key, value] of pairs) {
      const text = keyText(key);
      const group = groups.get(text) ?? [key, sides.map(() => [])];
      groups.set(text, group);
      group[1][side].push(value);
    }
  });
  return [...groups.values()];
}

export const asKeys = (rows: unknown[]): Pair[] => rows.map((row) => [row, row]);
