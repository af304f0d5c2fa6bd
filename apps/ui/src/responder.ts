// Answers the UI's requests.
import { readFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import type { Access } from "./access";
import type { History } from "./history";
import { pageAt } from "./pages/routes";

const ASSETS = new Map([
  ["/style.css", (): string => join(__dirname, "../assets/style.css")],
  ["/refresh.js", (): string => join(__dirname, "../assets/refresh.js")],
  ["/morphdom.js", (): string => require.resolve("morphdom/dist/morphdom-esm.js")],
]);
const HEADERS = {
  "Content-Security-Policy":
    "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};

/** A browser makes only six connections to one server, for all its tabs. */
const MAX_WAITING = 4;

function send(response: ServerResponse, status: number, body: string | Buffer = "", type = "text/plain"): void {
  response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` }).end(body);
}

export class Responder {
  /** Requests for a page as it will be when the program ends, oldest first. By then it is too late to ask. */
  private readonly waiting = new Map<ServerResponse, URL>();

  constructor(
    private readonly history: History,
    private readonly access: Access,
  ) {}

  answer(request: IncomingMessage, response: ServerResponse): void {
    this.guard(response, () => {
      const url = new URL(`http://ui/${request.url?.slice(1)}`);
      const refusal = this.access.refusalOf(request, url, response);
      if (refusal !== undefined) return send(response, ...refusal);
      if (request.method !== "GET" && request.method !== "HEAD") return send(response, 405, "The UI only shows pages.");
      const asset = ASSETS.get(url.pathname)?.();
      if (asset !== undefined)
        return send(response, 200, readFileSync(asset), asset.endsWith(".css") ? "text/css" : "text/javascript");
      if (request.headers.prefer === "final" && this.history.isLive) return this.hold(response, url);
      const { version } = this.history;
      if (version !== undefined && request.headers["if-none-match"] === `"${version}"`) return send(response, 304);
      this.sendPage(response, url);
    });
  }

  /** It writes before it returns, and so serves a process that is exiting. */
  sendFinalPages(): void {
    this.history.close();
    for (const [response, url] of this.waiting) this.guard(response, () => this.sendPage(response, url));
    this.waiting.clear();
  }

  private hold(response: ServerResponse, url: URL): void {
    this.waiting.set(response, url);
    response.on("close", () => this.waiting.delete(response));
    if (this.waiting.size <= MAX_WAITING) return;
    const [oldest] = this.waiting.keys();
    this.waiting.delete(oldest);
    send(oldest, 204);
  }

  private sendPage(response: ServerResponse, url: URL): void {
    const { isFound, text } = pageAt(this.history, url);
    send(response, isFound ? 200 : 404, text, "text/html");
  }

  /** The UI runs in the driver, which no request may bring down. */
  private guard(response: ServerResponse, respond: () => void): void {
    try {
      respond();
    } catch (error) {
      send(response, 500, `This page cannot be shown: ${(error as Error).message}`);
    }
  }
}
