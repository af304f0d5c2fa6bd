/** Hears that the task it waited for has ended on this executor. */
export type Waiter = (executorId: string) => void;

/** The running tasks that are computing something reusable, across all stages, and the tasks that wait for them. */
export class Producers {
  private readonly waiters = new Map<string, Waiter[]>();

  /** Gives false, and keeps nothing, if no running task produces any of these. */
  waitFor(products: readonly string[], waiter: Waiter): boolean {
    const busy = products.find((product) => this.waiters.has(product));
    if (busy !== undefined) this.waiters.get(busy)!.push(waiter);
    return busy !== undefined;
  }

  claim(products: readonly string[]): void {
    for (const product of products) this.waiters.set(product, []);
  }

  release(products: readonly string[], executorId: string): void {
    for (const product of products) {
      const waiters = this.waiters.get(product) ?? [];
      this.waiters.delete(product);
      for (const waiter of waiters) waiter(executorId);
    }
  }
}
