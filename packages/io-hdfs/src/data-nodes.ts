// Moves the data of one file. The NameNode redirects to a DataNode, and goes on naming a dead one for about ten minutes.
import { lookup } from "node:dns/promises";
import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { begin, call, HdfsFailure, send, type Method, type Parameters } from "./web-hdfs";

const RETRY_DELAYS_MS = [0, 0, 0, 100, 100, 200, 500, 1000, 2000, 4000];
const CONNECT_MS = 20_000;

/** The addresses that failed in this process, and when. */
const failedAt = new Map<string, number>();
const EXCLUDED_MS = 600_000;

/** The NameNode redirects to a host name, but excludes only by IP address. */
async function exclude(url: string): Promise<void> {
  const found = await lookup(new URL(url).hostname, { all: true, family: 4 }).catch(() => []);
  for (const { address } of found) failedAt.set(address, Date.now());
}

/** The response to `op`, which avoids the hosts that have failed unless the NameNode finds no other. */
async function redirect(method: Method, uri: string, op: string, parameters: Parameters): Promise<IncomingMessage> {
  const hosts = [...failedAt].filter(([, time]) => Date.now() - time < EXCLUDED_MS).map(([host]) => host);
  if (hosts.length === 0) return call(method, uri, op, parameters);
  return call(method, uri, op, { ...parameters, excludedatanodes: hosts.join() }).catch((error: unknown) => {
    if (!(error instanceof HdfsFailure) || error.code === "ENOENT") throw error;
    failedAt.clear();
    return call(method, uri, op, parameters);
  });
}

/** Tries `transfer` on one DataNode after another, until one can be reached. */
async function onDataNode<T>(
  ask: () => Promise<IncomingMessage>,
  transfer: (url: string) => Promise<T>,
  direct: (response: IncomingMessage) => T,
): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    const response = await ask();
    const { location } = response.headers;
    if (location === undefined) return direct(response);
    response.resume();
    try {
      return await transfer(location);
    } catch (error) {
      if (error instanceof HdfsFailure) throw error;
      if (attempt === RETRY_DELAYS_MS.length) {
        const problem = `the DataNode at ${new URL(location).host} does not answer: ${(error as Error).message}`;
        throw new Error(`${problem}. Every machine must reach the DataNodes' web ports`, { cause: error });
      }
      await exclude(location);
      await sleep(RETRY_DELAYS_MS[attempt]);
    }
  }
}

/** A range of a file. HttpFS sends it without a redirect. */
export function beginRead(uri: string, parameters: Parameters): Promise<IncomingMessage> {
  return onDataNode(
    () => redirect("GET", uri, "OPEN", parameters),
    (url) => send("GET", url),
    (response) => response,
  );
}

/** A connected request that creates a file. The caller writes the body and ends it. */
export function beginWrite(uri: string, parameters: Parameters): Promise<ReturnType<typeof begin>> {
  return onDataNode(
    () => redirect("PUT", uri, "CREATE", parameters),
    async (url) => {
      const { request, response } = begin("PUT", url);
      // The caller reports a failure that comes after the connection is made.
      response.catch(() => undefined);
      const timer = setTimeout(() => request.destroy(new Error("no answer")), CONNECT_MS);
      try {
        const [socket] = (await once(request, "socket")) as [Socket];
        if (socket.connecting) await Promise.race([once(socket, "connect"), response]);
      } finally {
        clearTimeout(timer);
      }
      return { request, response };
    },
    (response) => {
      throw new Error(`HDFS answered CREATE with status ${response.resume().statusCode}, and no redirect`);
    },
  );
}
