import { invalidArgument, serverAt, type Server } from "@rddjs/io/internal";
import { resolve } from "node:path";
import type { Database } from "./database";

export function isSqlite({ url }: Server): boolean {
  return url.startsWith("sqlite:");
}

/** What follows `sqlite:`, or `sqlite://`, is a path as it stands. */
export function databaseAt(operation: string, url: unknown): Server {
  const path = typeof url === "string" ? /^sqlite:(?:\/\/)?(.*)$/is.exec(url)?.[1] : undefined;
  if (path === undefined) return serverAt(operation, url, ["postgres", "postgresql", "mysql", "mariadb", "sqlite"]);
  if (/^\/?(:memory:)?$|\0/.test(path))
    throw invalidArgument(operation, 'tasks share an SQLite database through its file, as in "sqlite:shop.db"');
  const absolute = `sqlite:${resolve(path)}`;
  return { url: absolute, shown: absolute };
}

/** Loads only the client that it needs. Only an SQLite file is ever created. */
export async function connect(server: Server, access: "read" | "write" | "create" = "write"): Promise<Database> {
  const { url } = server;
  if (isSqlite(server)) return (await import("./sqlite.js")).connectSqlite(url.slice("sqlite:".length), access);
  if (/^postgres/i.test(url)) return (await import("./postgres.js")).connectPostgres(url);
  return (await import("./mysql.js")).connectMysql(url);
}
