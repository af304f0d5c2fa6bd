import { once } from "node:events";
import { createServer, request, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { HOST } from "./daemon";

/** Passes a request on, to `url` if that is given, and resolves with the answer once its headers have come. */
export type Forward = (url?: string) => Promise<IncomingMessage>;

/** Gives the answer to relay, or answers by itself and gives nothing. */
export type Interceptor = (
  incoming: IncomingMessage,
  response: ServerResponse,
  forward: Forward,
) => Promise<IncomingMessage | void>;

/** Stands before a real server on loopback, to add the behaviour of one that cannot be run here. */
export async function startProxy(port: number, intercept: Interceptor): Promise<{ port: number; stop: () => void }> {
  const server = createServer((incoming, response) => {
    const forward: Forward = (url = `http://${HOST}:${port}${incoming.url}`) =>
      new Promise((resolve, reject) => {
        const { method, headers } = incoming;
        const outgoing = request(url, { method, headers, agent: false }, resolve).on("error", reject);
        if (incoming.readableEnded) outgoing.end();
        else incoming.pipe(outgoing);
      });
    intercept(incoming, response, forward).then(
      (answer) => answer?.pipe(response.writeHead(answer.statusCode as number, answer.headers)),
      () => response.destroy(),
    );
  });
  await once(server.listen(0, HOST), "listening");
  return { port: (server.address() as AddressInfo).port, stop: () => server.close().closeAllConnections() };
}
