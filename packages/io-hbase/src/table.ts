import { invalidArgument, serverAt, type Server } from "@rddjs/io/internal";
import { unescape } from "node:querystring";

/**
 * A table, and how to reach it.
 *
 * @example
 * ```ts
 * const options: TableOptions = { url: "hbase://analyst@master1:16000", table: "shop:orders" };
 * ```
 */
export interface TableOptions {
  /** `hbase://user@host:port`, of a master. The port is 16000 by default, and the user "rddjs". */
  url: string;
  /** An existing table, as `name` or `namespace:name`. */
  table: string;
}

export interface Table {
  readonly server: Server;
  /** As `hbase:meta` has it. */
  readonly name: string;
  readonly master: string;
  readonly user: string;
}

export function tableOf(operation: string, { url, table }: TableOptions): Table {
  const server = serverAt(operation, url, ["hbase"]);
  const { hostname, port, username, password } = new URL(url);
  if (password !== "") throw invalidArgument(operation, "url may name a user, but HBase takes no password");
  if (typeof table !== "string" || !/^([\p{L}\p{N}_]+:)?[\p{L}\p{N}_.-]+$/u.test(table)) {
    throw invalidArgument(operation, "table must be the name of a table, such as orders or shop:orders");
  }
  return {
    server,
    name: table.replace(/^default:/, ""),
    master: `${hostname}:${port || 16000}`,
    user: unescape(username) || "rddjs",
  };
}
