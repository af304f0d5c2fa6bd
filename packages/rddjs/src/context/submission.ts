/** What `rddjs submit` leaves for the contexts of the program that it runs. */
export interface Submission<Options = unknown> {
  readonly defaults: Options;
  readonly onUi: (url: string, eventLog: string | undefined) => void;
}

export function submission<Options>(): Submission<Options> | undefined {
  return (globalThis as Record<symbol, Submission<Options> | undefined>)[Symbol.for("rddjs.submission")];
}
