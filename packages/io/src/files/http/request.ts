// GET with redirects and retries. `fetch` is of no use here: it undoes a content encoding, and so moves every offset.
// No error shows a query, a password or a header, which may all be credentials.
import type * as http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";

export interface Resource {
  readonly url: string;
  readonly headers?: Readonly<Record<string, string>>;
}

export const RETRY_DELAYS_MS = [100, 500, 2000];
const MAX_REDIRECTS = 10;
const MAX_RETRY_AFTER_MS = 30_000;
const IDLE_MS = 60_000;
const TRANSIENT_STATUSES = [408, 429, 500, 502, 503, 504];
const TRANSIENT_CODES = /^(ECONN|ETIMEDOUT|EPIPE|EAI_AGAIN)/;

function send(url: URL, headers: Readonly<Record<string, string>>): Promise<http.IncomingMessage> {
  const { get } = (url.protocol === "https:" ? require("node:https") : require("node:http")) as typeof http;
  return new Promise((resolve, reject) => {
    const request = get(url, { headers, timeout: IDLE_MS }, resolve).on("error", reject);
    request.on("timeout", () => request.destroy(Object.assign(new Error("the server stalled"), { code: "ETIMEDOUT" })));
  });
}

async function follow({ url, headers }: Resource, range: Record<string, string>): Promise<http.IncomingMessage> {
  const first = new URL(url);
  for (let target = first, count = 0; count <= MAX_REDIRECTS; count++) {
    // The user's headers go only to the server that they named.
    const own = target.origin === first.origin ? headers : undefined;
    const response = await send(target, { "user-agent": "rddjs", ...own, "accept-encoding": "identity", ...range });
    const { location } = response.headers;
    if (location === undefined || ![301, 302, 303, 307, 308].includes(response.statusCode!)) return response;
    response.destroy();
    const next = URL.canParse(location, target.href) ? new URL(location, target) : undefined;
    if (next?.protocol !== "https:" && next?.protocol !== target.protocol) {
      throw new Error("the server redirected to an address that is not valid, or is less secure");
    }
    target = next;
  }
  throw new Error(`the server redirected more than ${MAX_REDIRECTS} times`);
}

/** The response has the status 200, 206 or 416. */
export async function request(resource: Resource, first?: number, last?: number): Promise<http.IncomingMessage> {
  for (let failures = 0; ; failures++) {
    let delay = RETRY_DELAYS_MS.at(failures);
    try {
      const response = await follow(resource, first === undefined ? {} : { range: `bytes=${first}-${last}` });
      const status = response.statusCode!;
      if ([200, 206, 416].includes(status)) return response;
      response.destroy();
      if (delay === undefined || !TRANSIENT_STATUSES.includes(status)) {
        const advice = status === 401 || status === 403 ? "; credentials go in the option headers" : "";
        const code = status === 404 || status === 410 ? "ENOENT" : undefined;
        throw Object.assign(new Error(`the server answered ${status}${advice}`), { code });
      }
      delay = Math.min(MAX_RETRY_AFTER_MS, 1000 * Number(response.headers["retry-after"]) || delay);
    } catch (error) {
      if (delay === undefined || !TRANSIENT_CODES.test((error as { code?: string }).code ?? "")) throw error;
    }
    await sleep(delay);
  }
}
