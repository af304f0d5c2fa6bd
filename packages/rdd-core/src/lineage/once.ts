/** A value that is worked out once and shared. If the caller doing the work fails, the next one tries afresh. */
export class Once<T, Argument> {
  private result: { readonly value: T } | undefined;
  private running: Promise<T> | undefined;

  constructor(private work: ((argument: Argument) => Promise<T>) | undefined) {}

  /** Undefined until `get` has succeeded. */
  get value(): T | undefined {
    return this.result?.value;
  }

  async get(argument: Argument): Promise<T> {
    while (this.running !== undefined) await this.running.catch(() => undefined);
    if (this.work === undefined) return this.value as T;
    const work = this.work;
    this.running = (async (): Promise<T> => {
      this.result = { value: await work(argument) };
      // What the work refers to, such as a whole lineage, need not be kept.
      this.work = undefined;
      return this.result.value;
    })().finally(() => (this.running = undefined));
    return this.running;
  }
}
