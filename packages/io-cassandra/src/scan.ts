import { checkOptions } from "@rddjs/codec/internal";
import { invalidArgument, serverFailure, type InputFormat } from "@rddjs/io/internal";
import {
  openSession,
  OPTION_NAMES,
  quote,
  reasonOf,
  tableOf,
  type Session,
  type Table,
  type TableOptions,
} from "./session";
import { fromCql } from "./values";

/**
 * A table to read.
 *
 * @example
 * ```ts
 * const options: ScanOptions = { url: "cassandra://node1/shop", table: "orders", columns: ["id"], partitions: 64 };
 * ```
 */
export interface ScanOptions extends TableOptions {
  /** How many partitions to deal the token ranges into. By default, 8 for each node. */
  partitions?: number;
}

/** The tokens after `start`, up to and including `end`. */
interface TokenRange {
  readonly start: string;
  readonly end: string;
  readonly hosts: string[];
}

const PARTITIONS_PER_NODE = 8;
const MAX_PARTITIONS = 100_000;
const PAGE_ROWS = 2000;

/** The driver's types leave out a token's `toString`. */
const textOf = (token: { toString(): string }): string => token.toString();

/** A class, so that tasks get its fields and find its code in this package. */
export class Scan<T> implements InputFormat<T, TokenRange[]> {
  constructor(
    private readonly table: Table,
    private readonly partitions: number | undefined,
  ) {}

  async splits(): Promise<TokenRange[][]> {
    const { client } = await openSession(this.table).catch((error: unknown) => this.fail(error));
    try {
      const ring = [...client.metadata.getTokenRanges()];
      const count = this.partitions ?? PARTITIONS_PER_NODE * client.hosts.length;
      const ranges = ring.flatMap((whole) => {
        const hosts = client.metadata
          .getReplicas(this.table.keyspace, whole)
          .map(({ address }) => address.replace(/:\d+$/, ""));
        // A query for the range that wraps around the ring would find nothing.
        const parts = whole.splitEvenly(Math.ceil(count / ring.length)).flatMap((part) => part.unwrap());
        return parts.map(({ start, end }) => ({ start: textOf(start), end: textOf(end), hosts }));
      });
      ranges.sort((a, b) => a.hosts.join().localeCompare(b.hosts.join()));
      const startOf = (index: number): number => Math.floor((index * ranges.length) / count);
      return Array.from({ length: count }, (_, index) => ranges.slice(startOf(index), startOf(index + 1)));
    } finally {
      await client.shutdown();
    }
  }

  preferredLocations(ranges: TokenRange[]): string[] {
    return ranges.at(0)?.hosts ?? [];
  }

  async *read(ranges: TokenRange[]): AsyncGenerator<T> {
    let session: Session | undefined;
    try {
      const { client, schema, tableName } = (session = await openSession(this.table));
      const token = `token(${schema.partitionKeys.map(({ name }) => quote(name)).join()})`;
      const query = `SELECT ${this.table.columns?.map(quote).join() ?? "*"} FROM ${tableName} WHERE ${token} > ? AND ${token} <= ?`;
      for (const { start, end } of ranges) {
        let pageState: string | undefined;
        do {
          const page = await client.execute(query, [start, end], { fetchSize: PAGE_ROWS, pageState });
          for (const row of page.rows) yield fromCql(row) as T;
          pageState = page.pageState;
        } while (pageState);
      }
    } catch (error) {
      this.fail(error);
    } finally {
      await session?.client.shutdown();
    }
  }

  private fail(error: unknown): never {
    throw serverFailure("read from", this.table.server, reasonOf(error));
  }
}

/**
 * The rows of a table, split by token range, for `sc.read`.
 *
 * @example
 * ```ts
 * const orders = sc.read(cassandraTable<{ id: number }>({ url: "cassandra://node1/shop", table: "orders" }));
 * ```
 */
export function cassandraTable<T = Record<string, unknown>>(options: ScanOptions): InputFormat<T, unknown> {
  checkOptions("cassandraTable", options, [...OPTION_NAMES, "partitions"]);
  const { partitions } = options;
  if (partitions !== undefined && !(Number.isInteger(partitions) && partitions >= 1 && partitions <= MAX_PARTITIONS)) {
    throw invalidArgument("cassandraTable", `partitions must be a whole number from 1 to ${MAX_PARTITIONS}`);
  }
  return new Scan<T>(tableOf("cassandraTable", options), partitions);
}
