import { checkOptions, preview } from "@rddjs/codec/internal";
import {
  InputError,
  invalidArgument,
  Misfit,
  recordBuilder,
  serverFailure,
  type InputFormat,
} from "@rddjs/io/internal";
import { fromCql } from "./from-cql";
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

function rowReader(
  names: readonly string[],
  { schema, tableName }: Session,
): (row: Record<string, unknown>) => unknown {
  const build = recordBuilder(names);
  const valueOf = (row: Record<string, unknown>, name: string): unknown => {
    try {
      return fromCql(row[name], schema.columnsByName[name].type);
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
      const problem = `A value in the column ${preview(name)} of ${tableName} ${error.message}.`;
      throw new InputError("INPUT_MALFORMED", `${problem} Leave it out of cassandraTable's columns.`);
    }
  };
  return (row) => build(names.map((name) => valueOf(row, name)));
}

/** A class, so that tasks get its fields and find its code in this package. */
export class Scan<T> implements InputFormat<T, TokenRange[]> {
  constructor(
    private readonly table: Table,
    private readonly partitions: number | undefined,
  ) {}

  async splits(): Promise<TokenRange[][]> {
    const { client, dataCenter } = await openSession(this.table, "replicas").catch((error: unknown) =>
      this.fail(error),
    );
    try {
      const ring = [...client.metadata.getTokenRanges()];
      const isLocal = ({ datacenter }: { datacenter: string }): boolean => datacenter === dataCenter;
      const count = this.partitions ?? PARTITIONS_PER_NODE * client.hosts.values().filter(isLocal).length;
      const ranges = ring.flatMap((whole) => {
        const hosts = client.metadata
          .getReplicas(this.table.keyspace, whole)
          .filter(isLocal)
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
          const read = rowReader(
            page.columns.map(({ name }) => name),
            session,
          );
          for (const row of page.rows) yield read(row) as T;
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
