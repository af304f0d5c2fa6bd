/** Lets one caller at a time do the work for a key. The others wait, and try for themselves if it did not finish. */
export class SingleFlight {
  private readonly running = new WeakMap<object, Promise<unknown>>();

  async run(key: object, isDone: () => boolean, work: () => Promise<unknown>): Promise<void> {
    // Another action may be cancelled while it does this work, which is no reason for this one to fail.
    for (let other; (other = this.running.get(key));) await other.catch(() => undefined);
    if (isDone()) return;
    const running = work().finally(() => this.running.delete(key));
    this.running.set(key, running);
    await running;
  }
}
