import { serverAt, type Server } from "@rddjs/io/internal";
import type { Database } from "./database";

export function databaseAt(operation: string, url: unknown): Server {
  return serverAt(operation, url, ["postgres", "postgresql", "mysql", "mariadb"]);
}

/** Loads only the client that it needs. */
export async function connect({ url }: Server): Promise<Database> {
  if (/^postgres/i.test(url)) return (await import("./postgres.js")).connectPostgres(url);
  return (await import("./mysql.js")).connectMysql(url);
}
