import { invalidArgument, serverAt, type Server } from "@rddjs/io/internal";
import { Client, errors, policies, types, type EmptyCallback, type HostMap, type metadata } from "cassandra-driver";
import { unescape } from "node:querystring";

/**
 * A table, and how to reach it.
 *
 * @example
 * ```ts
 * const options: TableOptions = { url: "cassandra://reader:secret@node1:9042/shop", table: "orders" };
 * ```
 */
export interface TableOptions {
  /** `cassandra://user:password@host:port/keyspace`, of any one node. */
  url: string;
  /** An existing table. Its name, like those of its columns, is case-sensitive. */
  table: string;
  /** The columns to read or write. By default all of the table's, or all of a row's. */
  columns?: readonly string[];
  /** The data centre whose nodes to use. By default, that of the node in `url`. */
  dataCenter?: string;
}

export interface Table extends Omit<TableOptions, "url"> {
  readonly server: Server;
  readonly keyspace: string;
}

export interface Session {
  readonly client: Client;
  readonly schema: metadata.TableMetadata;
  /** Quoted, with its keyspace. */
  readonly tableName: string;
  readonly dataCenter: string;
}

export const OPTION_NAMES = ["url", "table", "columns", "dataCenter"];

export const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export function tableOf(operation: string, { url, table, columns, dataCenter }: TableOptions): Table {
  const server = serverAt(operation, url, ["cassandra"]);
  const keyspace = unescape(new URL(url).pathname.slice(1));
  const isName = (name: unknown): boolean => typeof name === "string" && name !== "";
  if (keyspace === "")
    throw invalidArgument(operation, "url must end with a keyspace, as in cassandra://host:9042/shop");
  if (!isName(table)) throw invalidArgument(operation, "table must be the name of a table");
  if (columns !== undefined && !(Array.isArray(columns) && columns.length > 0 && columns.every(isName))) {
    throw invalidArgument(operation, "columns must be an array of names");
  }
  if (dataCenter !== undefined && typeof dataCenter !== "string")
    throw invalidArgument(operation, "dataCenter must be the name of a data centre");
  return { server, keyspace, table, columns, dataCenter };
}

/** The client wraps a refusal, such as a wrong password, in an error about every host that it tried. */
export function reasonOf(error: unknown): unknown {
  return error instanceof errors.NoHostAvailableError
    ? (Object.values((error.innerErrors ?? {}) as object)[0] ?? error)
    : error;
}

/** A quorum is local to its coordinator's data centre, so a coordinator elsewhere may not have the latest writes. */
class OneDataCenter extends policies.loadBalancing.DCAwareRoundRobinPolicy {
  declare localDc: string;

  override init(client: Client, hosts: HostMap, callback: EmptyCallback): void {
    // The node that was contacted is listed before its peers.
    this.localDc ||= hosts.values()[0].datacenter;
    super.init(client, hosts, callback);
  }
}

/**
 * The caller shuts the client down. A client that reads maps as `Map`s, as rows need, cannot read a keyspace's
 * replication, and knows only the first replica of each token.
 */
export async function openSession(
  { server, keyspace, table, dataCenter }: Table,
  purpose: "rows" | "replicas" = "rows",
): Promise<Session> {
  const { host, port, username, password } = new URL(server.url);
  const policy = new OneDataCenter(dataCenter ?? "");
  const client = new Client({
    contactPoints: [host],
    // The client would look for the other nodes on the default port.
    ...(port && { protocolOptions: { port: Number(port) } }),
    policies: { loadBalancing: new policies.loadBalancing.TokenAwarePolicy(policy) },
    ...(username && { credentials: { username: unescape(username), password: unescape(password) } }),
    ...(purpose === "rows" && { encoding: { map: Map, set: Set } }),
    // What one job writes, the next reads. Every statement here can be sent twice.
    queryOptions: { consistency: types.consistencies.localQuorum, prepare: true, isIdempotent: true },
  });
  try {
    await client.connect();
    const schema = await client.metadata.getTable(keyspace, table);
    if (!schema) throw new Error(`there is no table "${table}" in the keyspace "${keyspace}"`);
    return { client, schema, tableName: `${quote(keyspace)}.${quote(table)}`, dataCenter: policy.localDc };
  } catch (error) {
    await client.shutdown();
    throw error;
  }
}
