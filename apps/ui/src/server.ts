import { RDDError } from "@rddjs/codec/internal";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { Access } from "./access";
import type { History } from "./history";
import { pageAt } from "./pages/routes";

/**
 * A web UI that is being served.
 *
 * @example
 * ```ts
 * const show = (server: UiServer) => console.log(server.url);
 * ```
 */
export interface UiServer {
  /** Its address, with its token if it needs one. */
  readonly url: string;
  /** Stops serving. */
  close(): Promise<void>;
}

const DEFAULT_PORT = 4040;
const ASSETS = new Map([
  ["/style.css", "text/css"],
  ["/refresh.js", "text/javascript"],
]);
const HEADERS = {
  "Content-Security-Policy":
    "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};

function answer(history: History, access: Access, request: IncomingMessage, response: ServerResponse): void {
  const send = (status: number, body: string | Buffer, type = "text/plain"): void =>
    void response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` }).end(body);
  try {
    const url = new URL(`http://ui/${request.url?.slice(1)}`);
    const refusal = access.refusalOf(request, url, response);
    if (refusal !== undefined) return send(...refusal);
    if (request.method !== "GET" && request.method !== "HEAD") return send(405, "The UI only shows pages.");
    const assetType = ASSETS.get(url.pathname);
    if (assetType !== undefined) return send(200, readFileSync(join(__dirname, "../assets", url.pathname)), assetType);
    // A running job's times move on even when nothing happens.
    const isIdle = ![...history.jobs.values()].some(({ status }) => status === "running");
    if (isIdle && request.headers["if-none-match"] === `"${history.version}"`) return send(304, "");
    const { isFound, text } = pageAt(history, url);
    send(isFound ? 200 : 404, text, "text/html");
  } catch (error) {
    // The UI runs in the driver, which no request may bring down.
    send(500, `This page cannot be shown: ${(error as Error).message}`);
  }
}

async function listen(server: Server, host: string, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, host), "listening");
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (port === undefined && code === "EADDRINUSE") return listen(server, host, 0);
    throw new RDDError("INVALID_ARGUMENT", `The UI cannot listen (${message}). Choose another port or host.`, {
      cause,
    });
  }
}

export async function serve(
  history: History,
  { host = "127.0.0.1", port, holdsProcess }: { host?: string; port?: number; holdsProcess: boolean },
): Promise<UiServer> {
  const server = createServer();
  await listen(server, host, port);
  const access = new Access(host, server.address() as AddressInfo);
  server.on("request", (request, response) => answer(history, access, request, response));
  if (!holdsProcess) server.unref().on("connection", (socket) => socket.unref());
  return {
    url: access.url,
    close: async () => {
      server.close();
      server.closeAllConnections();
    },
  };
}
