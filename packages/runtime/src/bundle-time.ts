const MANY_TASKS = 1000;

/** How long a bundle of a stage's tasks should take. In a long stage, fewer round trips matter more than an even end. */
export function bundleMs(partitions: number): number {
  return partitions > MANY_TASKS ? 50 : 20;
}
