import { RDDError } from "@rddjs/codec/internal";
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { Access } from "./access";
import type { History } from "./history";
import { Responder } from "./responder";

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

export interface LiveServer extends UiServer {
  /** Tells open pages how the run ended, without waiting. */
  sendFinalPages(): void;
}

const DEFAULT_PORT = 4040;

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
): Promise<LiveServer> {
  const server = createServer();
  await listen(server, host, port);
  const access = new Access(host, server.address() as AddressInfo);
  const responder = new Responder(history, access);
  server.on("request", (request, response) => responder.answer(request, response));
  if (!holdsProcess) server.unref().on("connection", (socket) => socket.unref());
  return {
    url: access.url,
    sendFinalPages: () => responder.sendFinalPages(),
    close: async () => {
      responder.sendFinalPages();
      server.close();
      server.closeAllConnections();
    },
  };
}
