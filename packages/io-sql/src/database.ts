export type Row = Record<string, unknown>;

export interface Column {
  readonly name: string;
  /** As the server writes it. */
  readonly type: string;
  /** The parameter that stores a value, which is not null, unchanged. It throws a `Misfit` if there is none. */
  readonly encode: (value: unknown) => unknown;
}

export interface TableDescription {
  readonly columns: readonly Column[];
  /** The name of its storage engine, if that cannot roll back. */
  readonly engineWithoutRollback?: string;
}

/** One connection, whose time zone is UTC. */
export interface Database {
  /** How its SQL writes the parameter at this place, counting from 0. */
  placeholder(index: number): string;
  quote(identifier: string): string;
  isSameColumn(a: string, b: string): boolean;
  run(sql: string, parameters?: readonly unknown[]): Promise<void>;
  /** Runs an INSERT whose parameters are rows of these columns. It rejects if the server changed a value. */
  insert(sql: string, parameters: readonly unknown[], columns: readonly Column[]): Promise<void>;
  /** The first two parameters are bounds. Holds only a page of the result at a time. */
  rows(sql: string, parameters: readonly unknown[]): AsyncIterable<Row>;
  /** `table` is quoted. A user who may only insert can call it. */
  describe(table: string): Promise<TableDescription>;
  /**
   * Begins a transaction that holds the named lock, or gives false if another connection has it. That connection is
   * ended if it has been idle for `STALLED_SECONDS`, so a later call succeeds.
   */
  beginWithLock(name: string): Promise<boolean>;
  isDuplicateKey(error: unknown): boolean;
  /** Whatever is not committed is rolled back. It never rejects. */
  close(): Promise<void>;
}

export const CONNECT_MS = 20_000;
export const PAGE_ROWS = 2000;
export const STALLED_SECONDS = 5;
