import { checkOptions, estimateSize, preview, RDDError, toJson } from "@rddjs/codec/internal";
import { misfitError, serverFailure, type OutputFormat } from "@rddjs/io/internal";
import { nameOf, type CqlType } from "./cql-type";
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
import { toCql } from "./to-cql";

type Row = Record<string, unknown>;

const REQUESTS_AT_ONCE = 64;
const MAX_BATCH_BYTES = 32 * 1024;

/** Rows of one partition key go together. A batch across keys would only burden its coordinator. */
function batchesOf(rows: readonly unknown[], { schema }: Session): Row[][] {
  const batches: Row[][] = [];
  const open = new Map<string, { rows: Row[]; bytes: number; keys: Set<string> }>();
  for (const row of rows) {
    if (typeof row !== "object" || row === null || Array.isArray(row)) {
      throw new RDDError(
        "INVALID_ROW",
        `A row for a table must be an object with a field for each column, not ${preview(row)}.`,
      );
    }
    const [partition, place] = [schema.partitionKeys, schema.clusteringKeys].map((keys) =>
      toJson(keys.map(({ name }) => (row as Row)[name])),
    );
    let batch = open.get(partition);
    // Within a batch two rows of one key would be merged column by column, since they share a timestamp.
    if (batch === undefined || batch.bytes > MAX_BATCH_BYTES || batch.keys.has(place)) {
      open.set(partition, (batch = { rows: [], bytes: 0, keys: new Set() }));
      batches.push(batch.rows);
    }
    batch.rows.push(row as Row);
    batch.keys.add(place);
    batch.bytes += estimateSize(row);
  }
  return batches;
}

function parameterFor(value: unknown, column: string, type: CqlType): unknown {
  try {
    return toCql(value, type);
  } catch (error) {
    throw misfitError(error, value, column, nameOf(type));
  }
}

/** A class, so that tasks get its fields and find its code in this package. */
export class Insert<T> implements OutputFormat<T, void> {
  constructor(private readonly table: Table) {}

  async write(input: AsyncIterable<T[]>): Promise<void> {
    const session = await openSession(this.table).catch((error: unknown) => this.fail(error));
    try {
      for await (const rows of input) {
        const queue = batchesOf(rows, session).values();
        const sending = Array.from({ length: REQUESTS_AT_ONCE }, async () => {
          for (const batch of queue) await this.send(batch, session);
        });
        await Promise.all(sending);
      }
    } finally {
      await session.client.shutdown();
    }
  }

  private async send(rows: readonly Row[], { client, schema, tableName }: Session): Promise<void> {
    const statements = rows.map((row) => {
      const columns = this.table.columns ?? Object.keys(row);
      const params = columns.map((name) => {
        if (Object.hasOwn(schema.columnsByName, name))
          return parameterFor(row[name], name, schema.columnsByName[name].type);
        throw new RDDError(
          "INVALID_ROW",
          `The table ${tableName} has no column ${preview(name)}. Give cassandraInsert the columns.`,
        );
      });
      return {
        query: `INSERT INTO ${tableName} (${columns.map(quote).join()}) VALUES (${columns.map(() => "?").join()})`,
        params,
      };
    });
    try {
      await (rows.length === 1
        ? client.execute(statements[0].query, statements[0].params)
        : client.batch(statements, { logged: false }));
    } catch (error) {
      this.fail(
        new Error(`${(reasonOf(error) as Error).message}, at the row ${preview(rows[0])} or another of its key`),
      );
    }
  }

  private fail(error: unknown): never {
    throw serverFailure("write to", this.table.server, reasonOf(error));
  }
}

/**
 * Inserts objects into a table, for `rdd.write`. A row replaces any with its key, so a task that runs again adds
 * nothing twice.
 *
 * @example
 * ```ts
 * const totals = cassandraInsert<{ id: number; total: number }>({ url: "cassandra://node1/shop", table: "totals" });
 * ```
 */
export function cassandraInsert<T extends object = object>(options: TableOptions): OutputFormat<T, unknown> {
  checkOptions("cassandraInsert", options, OPTION_NAMES);
  return new Insert<T>(tableOf("cassandraInsert", options));
}
