export type Row = Record<string, unknown>;

/** One connection, whose time zone is UTC. */
export interface Database {
  /** How its SQL writes the parameter at this place, counting from 0. */
  placeholder(index: number): string;
  quote(identifier: string): string;
  run(sql: string, parameters?: readonly unknown[]): Promise<void>;
  /** Holds only a page of the result at a time. */
  rows(sql: string, parameters: readonly unknown[]): AsyncIterable<Row>;
  isDuplicateKey(error: unknown): boolean;
  /** Whatever is not committed is rolled back. It never rejects. */
  close(): Promise<void>;
}

export const CONNECT_MS = 20_000;
export const PAGE_ROWS = 2000;
