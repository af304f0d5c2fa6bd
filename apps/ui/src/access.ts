// Who may see the UI.
import { randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { isIP, type AddressInfo } from "node:net";
import { hostname, networkInterfaces } from "node:os";

const isLoopback = (address: string): boolean => /^(::ffff:)?127\.|^::1$/.test(address);

function reachableAddress(bound: string): string {
  if (bound !== "0.0.0.0" && bound !== "::") return bound;
  const outward = Object.values(networkInterfaces())
    .flat()
    .find((one) => one?.family === "IPv4" && !one.internal);
  return outward?.address ?? "127.0.0.1";
}

export class Access {
  readonly url: string;
  private readonly token: string | undefined;
  private readonly names: readonly string[];
  /** Cookies ignore ports, so two UIs on one machine need two names. */
  private readonly cookie: string;

  constructor(host: string, { address, port }: AddressInfo) {
    this.token = isLoopback(address) ? undefined : randomBytes(24).toString("base64url");
    this.names = ["localhost", host, ...(this.token === undefined ? [] : [hostname()])].map((name) =>
      name.toLowerCase(),
    );
    this.cookie = `rddjs-${port}`;
    const shown = isIP(host) ? reachableAddress(address) : host;
    this.url = `http://${isIP(shown) === 6 ? `[${shown}]` : shown}:${port}/${this.token === undefined ? "" : `?token=${this.token}`}`;
  }

  /** Why the request is refused, if it is. Otherwise a browser is given the token to keep. */
  refusalOf(
    request: IncomingMessage,
    url: URL,
    response: ServerResponse,
  ): [status: number, reason: string] | undefined {
    if (!this.answersTo(request.headers.host ?? ""))
      return [403, "The UI does not answer to this host name. Use its address."];
    if (this.token === undefined) return undefined;
    const kept = request.headers.cookie?.split(/;\s*/).find((pair) => pair.startsWith(`${this.cookie}=`));
    const given = Buffer.from(url.searchParams.get("token") ?? kept?.slice(this.cookie.length + 1) ?? "");
    if (given.length !== this.token.length || !timingSafeEqual(given, Buffer.from(this.token))) {
      return [401, "The UI needs its token. Use the whole address that uiUrl() or rddjs ui gave."];
    }
    response.setHeader("Set-Cookie", `${this.cookie}=${this.token}; HttpOnly; SameSite=Strict; Path=/`);
    return undefined;
  }

  /** A page elsewhere can point its own name at this machine, and so read the UI. The port may be a tunnel's. */
  private answersTo(header: string): boolean {
    const name = header
      .toLowerCase()
      .replace(/:\d+$/, "")
      .replace(/^\[(.*)\]$/, "$1");
    return this.names.includes(name) || (isIP(name) !== 0 && (this.token !== undefined || isLoopback(name)));
  }
}
