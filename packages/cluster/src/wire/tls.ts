// Every socket is TLS 1.3 with the application's pre-shared key, and no certificate counts for anything.
import { hkdfSync } from "node:crypto";
import { connect, createServer, type Server, type TLSSocket } from "node:tls";
import type { Address } from "./address";

/** A recorded handshake lets anyone test guesses at the secret, so it must not be short. */
export const MIN_SECRET_LENGTH = 16;

const IDENTITY = "rddjs";
const HANDSHAKE_MS = 10_000;
const TLS = { minVersion: "TLSv1.3", ciphers: "TLS_AES_128_GCM_SHA256" } as const;

export function keyOf(secret: string): Buffer {
  return Buffer.from(hkdfSync("sha256", secret, "", "rddjs pre-shared key", 32));
}

export interface Listener {
  readonly address: Address;
  close(): void;
}

/** `accept` gets only peers that have the key. The listener never keeps the process alive. */
export async function listen(
  { host, port }: Address,
  key: Buffer,
  accept: (socket: TLSSocket) => void,
): Promise<Listener> {
  const server: Server = createServer({ ...TLS, handshakeTimeout: HANDSHAKE_MS, pskCallback: () => key }, accept);
  server.on("tlsClientError", (_, socket) => socket.destroy());
  server.on("connection", (socket: TLSSocket) => socket.unref());
  await new Promise<void>((resolve, reject) => server.unref().on("error", reject).listen(port, host, resolve));
  return { address: { host, port: (server.address() as { port: number }).port }, close: () => void server.close() };
}

export function dial(address: Address, key: Buffer, signal?: AbortSignal): Promise<TLSSocket> {
  return new Promise((resolve, reject) => {
    const socket = connect({
      ...TLS,
      ...address,
      pskCallback: () => ({ identity: IDENTITY, psk: key }),
      checkServerIdentity: () => undefined,
    });
    const fail = (error: Error): void => {
      settle();
      socket.destroy();
      reject(error);
    };
    const timer = setTimeout(
      () => fail(Object.assign(new Error("it did not answer"), { code: "ETIMEDOUT" })),
      HANDSHAKE_MS,
    );
    const abort = (): void => fail(signal?.reason as Error);
    const settle = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    };
    signal?.addEventListener("abort", abort);
    socket.on("error", fail).once("secureConnect", () => {
      // TLS 1.3 shows by this flag that the key was used. A peer may offer a valid certificate instead.
      if (!socket.isSessionReused()) return fail(new Error("The peer does not have the key."));
      settle();
      resolve(socket);
    });
  });
}
