// The REST protocol. It uses node:http, because fetch fails on the "100 Continue" that a DataNode sends unasked.
import { partsOfUri } from "@rddjs/io/internal";
import { request as httpRequest, type ClientRequest, type IncomingMessage } from "node:http";
import { request as httpsRequest } from "node:https";
import { userInfo } from "node:os";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { nameNodesOf } from "./name-nodes";

export type Method = "GET" | "PUT" | "DELETE";
export type Parameters = Readonly<Record<string, string | number | boolean>>;

const ANSWER_MS = 60_000;
const CONNECTION_ATTEMPTS = 2;
/** About a minute in all, which covers a failover. */
const BUSY_DELAYS_MS = [100, 400, 1000, 2000, 4000, 8000, 15_000, 15_000, 15_000];
/** A NameNode that gives one of these did nothing, and it or another may soon accept the request. */
const BUSY = ["RetriableException", "StandbyException", "ObserverRetryOnActiveException"];
const ADDRESS_ADVICE = "For its web address, set HADOOP_CONF_DIR or RDDJS_WEBHDFS_URL, or use webhdfs://host:port";

const SYSTEM_CODES: Readonly<Record<string, string | undefined>> = {
  FileNotFoundException: "ENOENT",
  AccessControlException: "EACCES",
  DSQuotaExceededException: "EDQUOT",
  NSQuotaExceededException: "EDQUOT",
  PathComponentTooLongException: "ENAMETOOLONG",
};

/** By scheme and authority, with the one that last answered first. */
const nameNodes = new Map<string, string[]>();

/** What a daemon refused. `exception` is the simple name of a Java class. */
export class HdfsFailure extends Error {
  readonly code: string | undefined;

  constructor(
    readonly exception: string,
    detail: string,
    readonly status: number,
  ) {
    const isAboutUser = /AccessControl|Security|401/.test(exception);
    super(
      `HDFS: ${exception}: ${detail.split("\n")[0].slice(0, 500)}${isAboutUser ? ". HADOOP_USER_NAME sets the user; Kerberos is not supported" : ""}`,
    );
    this.code = SYSTEM_CODES[exception];
  }
}

async function accepted(response: IncomingMessage): Promise<IncomingMessage> {
  const { statusCode = 0 } = response;
  if (statusCode < 400) return response;
  const body = await text(response);
  try {
    const { exception, message } = (JSON.parse(body) as { RemoteException: { exception: string; message?: string } })
      .RemoteException;
    return Promise.reject(new HdfsFailure(exception, message ?? "", statusCode));
  } catch {
    throw new HdfsFailure(`status ${statusCode}`, `${response.statusMessage}. ${ADDRESS_ADVICE}`, statusCode);
  }
}

/** The caller writes the body and ends the request. */
export function begin(method: Method, url: string): { request: ClientRequest; response: Promise<IncomingMessage> } {
  // HttpFS refuses data of any other type.
  const headers = method === "PUT" ? { "Content-Type": "application/octet-stream" } : {};
  const request = (url.startsWith("https:") ? httpsRequest : httpRequest)(url, { method, headers });
  const response = new Promise<IncomingMessage>((resolve, reject) =>
    request.on("response", resolve).on("error", reject),
  );
  return { request, response: response.then(accepted) };
}

export async function send(method: Method, url: string): Promise<IncomingMessage> {
  for (let attempt = 1; ; attempt++) {
    const { request, response } = begin(method, url);
    const timer = setTimeout(() => request.destroy(new Error("no answer")), ANSWER_MS);
    request.end();
    try {
      return await response;
    } catch (error) {
      // The daemon may have closed a kept connection just as it was used again.
      if (error instanceof HdfsFailure || !request.reusedSocket || attempt === CONNECTION_ATTEMPTS) throw error;
    } finally {
      clearTimeout(timer);
    }
  }
}

/** The response of the active NameNode. */
export async function call(method: Method, uri: string, op: string, parameters: Parameters): Promise<IncomingMessage> {
  const { authority, path } = partsOfUri(uri);
  const cluster = `${uri.slice(0, uri.indexOf(":"))}://${authority}`;
  const candidates = nameNodes.get(cluster) ?? nameNodesOf(uri);
  const query = Object.entries({ op, "user.name": process.env.HADOOP_USER_NAME || userInfo().username, ...parameters })
    .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
    .join("&");
  const resource = `/webhdfs/v1${path.split("/").map(encodeURIComponent).join("/")}?${query}`;
  for (let round = 0; ; round++) {
    let busy: HdfsFailure | undefined;
    let unreachable: Error | undefined;
    for (const nameNode of candidates) {
      try {
        const response = await send(method, nameNode + resource);
        nameNodes.set(cluster, [nameNode, ...candidates.filter((other) => other !== nameNode)]);
        return response;
      } catch (error) {
        if (!(error instanceof HdfsFailure)) unreachable = error as Error;
        else if (BUSY.includes(error.exception)) busy = error;
        else throw error;
      }
    }
    if (busy === undefined || round === BUSY_DELAYS_MS.length) {
      const reason = (busy ?? unreachable)?.message;
      throw new Error(`no NameNode answers at ${candidates.join(" or ")}: ${reason}. ${ADDRESS_ADVICE}`);
    }
    await sleep(BUSY_DELAYS_MS[round]);
  }
}

/** Asks the active NameNode, and gives its JSON. */
export async function ask<Answer>(
  method: Method,
  uri: string,
  op: string,
  parameters: Parameters = {},
): Promise<Answer> {
  const body = await text(await call(method, uri, op, parameters));
  return (body === "" ? undefined : JSON.parse(body)) as Answer;
}
