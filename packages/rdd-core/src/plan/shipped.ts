import type { FunctionFacts, Splitting } from "@rddjs/codec/internal";

/** What the optimizer can ask about shipped code. Nothing is analysed until it does. */
export interface Insight<T> {
  /** Of the function, or of one that is a member of the value. */
  factsOf(member?: string): FunctionFacts | undefined;
  hasMember(name: string): boolean;
  /** Whether a call is sure to leave nothing behind for the next one in its task. */
  isStateless(): boolean;
  /** What could tell a second run of the code from the first, if anything. */
  effect(): string | undefined;
  /** Whether it can reach an accumulator. */
  accumulates(): boolean;
  /** Of a function that does nothing but split its argument. */
  splitting(): Splitting | undefined;
  /** The same code with short loops unrolled, and perhaps with quicker ways to split text and parse numbers. */
  quickened(parsesText: boolean): Shipped<T>;
}

/** A user's function or value, with its variables, in the form that the context's executors can rebuild. */
export interface Shipped<T = unknown> {
  /** Only the context's own `CodeLoader` interprets this. */
  readonly portable: unknown;
  /** The shared variables that it refers to, which must live as long as it does. */
  readonly handles: readonly object[];
  /** What it expects of an executor, such as packages and environment variables. */
  readonly needs?: unknown;
  /** Absent where functions are called rather than shipped. */
  readonly insight?: Insight<T>;
  /** Never set: it carries the type. */
  readonly rebuildsAs?: T;
}
