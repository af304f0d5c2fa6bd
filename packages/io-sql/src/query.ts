import { checkOptions, parseSchema, structOf, type StructType } from "@rddjs/codec/internal";
import type { RowOf, Schema } from "@rddjs/io";
import {
  exactInteger,
  FieldMisfit,
  FROM_TEXT,
  InputError,
  valueConverter,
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
  /** `postgres://user:password@host:port/database`, the same with `mysql://`, or `sqlite:` and a path. */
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
  /** The fields that rows have, and their types. A value that does not fit is an error. */
  schema?: Schema;
}

type Range = Pick<SqlQueryOptions, "lowerBound" | "upperBound" | "partitions">;
/** A query without a range is read by one task, and all its placeholders take `parameters`. */
type AnyQueryOptions = Omit<SqlQueryOptions, keyof Range> & (Range | { [Name in keyof Range]?: undefined });

type Bounds = [low: number | bigint, high: number | bigint] | [];

const MAX_PARTITIONS = 1_000_000;

/** A class, so that tasks get its fields and find its code in this package. */
export class SqlQuery<T> implements InputFormat<T, Bounds> {
  constructor(
    private readonly server: Server,
    private readonly query: string,
    private readonly parameters: readonly unknown[],
    private readonly range: Range | undefined,
    private readonly declared: StructType | undefined,
  ) {}

  splits(): Bounds[] {
    if (this.range === undefined) return [[]];
    const { lowerBound, upperBound, partitions } = this.range;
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
      database = await connect(this.server, "read");
      const rows = database.rows(this.query, [...bounds, ...this.parameters], bounds.length > 0) as AsyncIterable<T>;
      if (this.declared === undefined) return void (yield* rows);
      const convert = valueConverter(this.declared, FROM_TEXT, "");
      for await (const row of rows) yield convert(row) as T;
    } catch (error) {
      if (error instanceof FieldMisfit)
        throw new InputError("INPUT_MALFORMED", `In a row from ${this.server.shown}, ${error.problem}.`);
      if (error instanceof Misfit) throw invalidArgument("sqlQuery", `a parameter cannot be sent: ${error.message}`);
      throw serverFailure("read from", this.server, error);
    } finally {
      await database?.close();
    }
  }

  /** A query that cannot be described, such as a CALL, has no type. */
  async rowType([bounds]: readonly Bounds[]): Promise<StructType | undefined> {
    if (this.declared !== undefined) return this.declared;
    const database = await connect(this.server, "read").catch(() => undefined);
    const fields = await database?.fieldsOf(this.query, [...bounds, ...this.parameters]).catch(() => undefined);
    await database?.close();
    return fields && structOf(fields.filter(({ name }, i) => fields.findIndex((field) => field.name === name) === i));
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
export function sqlQuery<const S extends Schema>(
  options: AnyQueryOptions & { schema: S },
): InputFormat<RowOf<S>, unknown>;
/** Without a schema, nothing checks that the rows are of type `T`. */
export function sqlQuery<T = Record<string, unknown>>(options: AnyQueryOptions): InputFormat<T, unknown>;
export function sqlQuery(options: AnyQueryOptions): InputFormat<unknown, unknown> {
  checkOptions("sqlQuery", options, ["url", "query", "lowerBound", "upperBound", "partitions", "parameters", "schema"]);
  const { url, query, lowerBound, upperBound, partitions, parameters = [], schema } = options as SqlQueryOptions;
  const check = (holds: boolean, problem: string): void => {
    if (!holds) throw invalidArgument("sqlQuery", problem);
  };
  const server = databaseAt("sqlQuery", url);
  const rowType = schema === undefined ? undefined : parseSchema("sqlQuery", schema);
  check(Array.isArray(parameters), "parameters must be an array");
  check(typeof query === "string", "query must be a string");
  if ((lowerBound ?? upperBound ?? partitions) === undefined)
    return new SqlQuery(server, query, parameters, undefined, rowType);
  check(/\?.*\?|\$2\b/s.test(query), 'query needs two placeholders for the bounds, as in "WHERE id >= ? AND id <= ?"');
  check(
    [lowerBound, upperBound].every((bound) => typeof bound === "bigint" || Number.isSafeInteger(bound)),
    "lowerBound and upperBound must be safe integers or bigints",
  );
  check(BigInt(lowerBound) <= BigInt(upperBound) + 1n, "lowerBound must not be past upperBound");
  check(
    Number.isInteger(partitions) && partitions >= 1 && partitions <= MAX_PARTITIONS,
    `partitions must be a whole number from 1 to ${MAX_PARTITIONS}`,
  );
  return new SqlQuery(server, query, parameters, { lowerBound, upperBound, partitions }, rowType);
}
