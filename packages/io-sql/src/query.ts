import { checkOptions } from "@rddjs/codec/internal";
import {
  exactInteger,
  invalidArgument,
  Misfit,
  serverFailure,
  type InputFormat,
  type Server,
} from "@rddjs/io/internal";
import { connect, databaseAt } from "./connect";
import type { Database } from "./database";

/**
 * A query, and the range of integers by which it is split.
 *
 * @example
 * ```ts
 * const options: SqlQueryOptions = { url: "mysql://db/shop", query: "SELECT * FROM t WHERE id BETWEEN ? AND ?", lowerBound: 1, upperBound: 9, partitions: 2 };
 * ```
 */
export interface SqlQueryOptions {
  /** `postgres://user:password@host:port/database`, or the same with `mysql://`. */
  url: string;
  /** Its first two `?` take a partition's lowest and highest value, both included. PostgreSQL's `$1` works too. */
  query: string;
  /** The lowest value of the first partition. */
  lowerBound: number | bigint;
  /** The highest value of the last partition. */
  upperBound: number | bigint;
  /** How many queries to cut the range into. */
  partitions: number;
  /** The values of the placeholders after the first two. */
  parameters?: readonly unknown[];
}

type Bounds = [low: number | bigint, high: number | bigint];

const MAX_PARTITIONS = 1_000_000;

/** A class, so that tasks get its fields and find its code in this package. */
export class SqlQuery<T> implements InputFormat<T, Bounds> {
  constructor(
    private readonly server: Server,
    private readonly options: Omit<SqlQueryOptions, "url">,
  ) {}

  splits(): Bounds[] {
    const { lowerBound, upperBound, partitions } = this.options;
    const length = BigInt(upperBound) - BigInt(lowerBound) + 1n;
    const start = (index: number): bigint => BigInt(lowerBound) + (BigInt(index) * length) / BigInt(partitions);
    return Array.from({ length: partitions }, (_, index) => [
      exactInteger(start(index)),
      exactInteger(start(index + 1) - 1n),
    ]);
  }

  async *read(bounds: Bounds): AsyncGenerator<T> {
    let database: Database | undefined;
    try {
      database = await connect(this.server);
      yield* database.rows(this.options.query, [...bounds, ...(this.options.parameters ?? [])]) as AsyncIterable<T>;
    } catch (error) {
      if (error instanceof Misfit) throw invalidArgument("sqlQuery", `a parameter cannot be sent: ${error.message}`);
      throw serverFailure("read from", this.server, error);
    } finally {
      await database?.close();
    }
  }
}

/**
 * The rows of a query, for `sc.read`, as in Spark's JdbcRDD. Each partition streams its range over one connection.
 *
 * @example
 * ```ts
 * const query = "SELECT * FROM orders WHERE id >= ? AND id <= ?";
 * await sc.read(sqlQuery({ url: "postgres://db/shop", query, lowerBound: 1, upperBound: 1e6, partitions: 8 })).getNumPartitions(); // => 8
 * ```
 */
export function sqlQuery<T = Record<string, unknown>>(options: SqlQueryOptions): InputFormat<T, unknown> {
  checkOptions("sqlQuery", options, ["url", "query", "lowerBound", "upperBound", "partitions", "parameters"]);
  const { url, ...rest } = options;
  const { query, lowerBound, upperBound, partitions, parameters = [] } = rest;
  const check = (holds: boolean, problem: string): void => {
    if (!holds) throw invalidArgument("sqlQuery", problem);
  };
  const server = databaseAt("sqlQuery", url);
  check(
    typeof query === "string" && /\?.*\?|\$2\b/s.test(query),
    'query needs two placeholders for the bounds, as in "WHERE id >= ? AND id <= ?"',
  );
  check(
    [lowerBound, upperBound].every((bound) => typeof bound === "bigint" || Number.isSafeInteger(bound)),
    "lowerBound and upperBound must be safe integers or bigints",
  );
  check(BigInt(lowerBound) <= BigInt(upperBound) + 1n, "lowerBound must not be past upperBound");
  check(
    Number.isInteger(partitions) && partitions >= 1 && partitions <= MAX_PARTITIONS,
    `partitions must be a whole number from 1 to ${MAX_PARTITIONS}`,
  );
  check(Array.isArray(parameters), "parameters must be an array");
  return new SqlQuery(server, rest);
}
