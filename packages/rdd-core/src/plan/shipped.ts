/** A user's function or value, with its variables, in the form that the context's executors can rebuild. */
export interface Shipped<T = unknown> {
  /** Only the context's own `CodeLoader` interprets this. */
  readonly portable: unknown;
  /** The shared variables that it refers to, which must live as long as it does. */
  readonly handles: readonly object[];
  /** What it expects of an executor, such as packages and environment variables. */
  readonly needs?: unknown;
  /** Never set: it carries the type. */
  readonly rebuildsAs?: T;
}
