// What the connectors to databases have in common.
import { RDDError } from "@rddjs/codec/internal";
import { InputError, invalidArgument, messageOf } from "./errors";

/** Where a server is. Only `url` holds credentials, and it must never be shown. */
export interface Server {
  readonly url: string;
  /** Its scheme, host, port and path. */
  readonly shown: string;
}

export function serverAt(operation: string, url: unknown, schemes: readonly string[]): Server {
  const parsed = typeof url === "string" && URL.canParse(url) ? new URL(url) : undefined;
  // An "@" past the host is the end of a password that was not encoded.
  if (
    parsed === undefined ||
    !schemes.includes(parsed.protocol.slice(0, -1)) ||
    `${parsed.pathname}${parsed.hash}`.includes("@")
  ) {
    const starts = schemes.map((scheme) => `${scheme}://`).join(" or ");
    throw invalidArgument(operation, `url must begin with ${starts}, and have its password percent-encoded`);
  }
  return { url: url as string, shown: `${parsed.protocol}//${parsed.host}${parsed.pathname.replace(/\/+$/, "")}` };
}

/** A client's error as users see it. It has no `cause`, whose fields might hold credentials. */
export function serverFailure(action: "read from" | "write to", { shown }: Server, error: unknown): RDDError {
  if (error instanceof RDDError) return error;
  const { cause, code } = error as { cause?: unknown; code?: string };
  const reason = (messageOf(cause ?? error) || String(code)).replace(/\.$/, "");
  const message = `Cannot ${action} ${shown}: ${reason}.`;
  return action === "read from" ? new InputError("INPUT_UNREADABLE", message) : new RDDError("OUTPUT_FAILED", message);
}
