// Plain HTTP, because each vendor's client refuses the other's server.
import { toJson } from "@rddjs/codec/internal";
import { invalidArgument, parseExactly, serverAt, type Server } from "@rddjs/io/internal";
import { unescape } from "node:querystring";
import { setTimeout as sleep } from "node:timers/promises";

/**
 * An index, and how to reach it.
 *
 * @example
 * ```ts
 * const options: IndexOptions = { url: "https://reader:secret@search.internal:9200", index: "books" };
 * ```
 */
export interface IndexOptions {
  /** Any node or proxy. A user and password in it are sent as basic authentication. */
  url: string;
  /** An index or alias. For reading, also a pattern or a comma list. */
  index: string;
  /** An Elasticsearch API key, in its encoded form. */
  apiKey?: string;
}

export interface Cluster {
  readonly server: Server;
  /** Ready to be part of a path. */
  readonly index: string;
  readonly authorization: string | undefined;
}

export interface Reason {
  readonly type?: string;
  readonly reason?: string;
  readonly caused_by?: Reason;
  readonly root_cause?: readonly Reason[];
}

export const BUSY = 429;
export const RETRY_DELAYS_MS = [200, 1000, 3000, 10_000, 30_000];

export function clusterOf(operation: string, { url, index, apiKey }: IndexOptions): Cluster {
  const server = serverAt(operation, url, ["http", "https"]);
  if (typeof index !== "string" || /^\.{0,2}$/.test(index))
    throw invalidArgument(operation, "index must be the name of an index");
  if (apiKey !== undefined && !(typeof apiKey === "string" && /^[\w+/=-]+$/.test(apiKey))) {
    throw invalidArgument(operation, "apiKey must be an API key in its encoded form");
  }
  const { username, password } = new URL(url);
  const basic =
    username === "" ? undefined : `Basic ${Buffer.from(unescape(`${username}:${password}`)).toString("base64")}`;
  return { server, index: encodeURIComponent(index), authorization: apiKey === undefined ? basic : `ApiKey ${apiKey}` };
}

export function describeReason(error: Reason | string | undefined): string {
  if (typeof error !== "object") return error ?? "no reason given";
  const { type, reason, caused_by: cause } = error.root_cause?.[0] ?? error;
  // A search that lacks a shard has an empty reason, and says so in its cause.
  return !reason && cause !== undefined ? describeReason(cause) : `${type}: ${reason}`;
}

/** A string is sent as it is, as JSON Lines. A busy server is asked again; nothing else is, since a scroll would skip a page. */
export async function request<Answer>(
  cluster: Cluster,
  method: string,
  path: string,
  body?: object | string,
  signal?: AbortSignal,
): Promise<Answer> {
  const { server, authorization } = cluster;
  const headers = {
    "content-type": typeof body === "string" ? "application/x-ndjson" : "application/json",
    ...(authorization && { authorization }),
  };
  for (let attempt = 0; ; attempt++) {
    const response = await fetch(`${server.shown}/${path}`, {
      method,
      headers,
      signal,
      body: typeof body === "object" ? toJson(body) : body,
    });
    const text = await response.text();
    if (response.ok) return parseExactly(text, 0, "") as Answer;
    if (response.status === BUSY && attempt < RETRY_DELAYS_MS.length)
      await sleep(RETRY_DELAYS_MS[attempt], undefined, { signal });
    else {
      const error = text.startsWith("{") ? (JSON.parse(text) as { error?: Reason }).error : response.statusText;
      throw new Error(`status ${response.status}, ${describeReason(error)}`);
    }
  }
}
