/**
 * How `pipe` runs its command.
 *
 * @example
 * ```ts
 * await sc.parallelize(["a", "b"]).pipe(["grep", "b"], { okExitCodes: [0, 1] }).collect(); // => ["b"]
 * ```
 */
export interface PipeOptions {
  /** Variables to add to the executor's environment. */
  env?: Readonly<Record<string, string>>;
  /** The folder to run in. */
  cwd?: string;
  /** The exit statuses that count as success. Only 0 by default; `grep` needs `[0, 1]`. */
  okExitCodes?: readonly number[];
}
