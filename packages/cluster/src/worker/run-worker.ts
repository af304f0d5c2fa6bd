import { checkRuntime, RDDError } from "@rddjs/codec/internal";
import { usableCores } from "@rddjs/runtime/internal";
import { hostname, tmpdir } from "node:os";
import { delimiter } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { TLSSocket } from "node:tls";
import { pruneCache } from "../code/archive-cache";
import { describeAddress, parseAddress, type Address } from "../wire/address";
import { Connection } from "../wire/connection";
import { PROTOCOL, SILENCE_SECONDS, type FromWorker, type ToWorker } from "../wire/protocol";
import { dial, keyOf, listen, MIN_SECRET_LENGTH } from "../wire/tls";
import { FileServer } from "./file-server";
import { Membership } from "./membership";

/**
 * How a worker finds its driver, and what it offers.
 *
 * @example
 * ```ts
 * const options: WorkerOptions = { driver: "listen://driver.example:7100", secret: "at least 16 characters" };
 * ```
 */
export interface WorkerOptions {
  /** The driver's `host:port`, with or without `listen://`. */
  driver: string;
  /** The driver's `cluster.secret`. */
  secret: string;
  /** How many executors to run. By default the driver's `cluster.cores`, else one for each core. */
  cores?: number;
  /** The folder for scratch files. By default the driver's `localDir`, else the system's temporary folder. */
  localDir?: string;
  /** The port on which other workers fetch from this one. By default any that is free. */
  port?: number;
  /** Stops the worker. */
  signal?: AbortSignal;
}

/** A worker may start before its driver, or be cut off from it for a while. */
const PATIENCE_MS = 5 * 60_000;
const RETRY_MS = 500;
/** The driver runs users' code, which may keep it from sending heartbeats for long. */
const DRIVER_SILENCE_TIMES = 6;

/** Spark and YARN name a folder on the node's data disks, which they clear when the application ends. */
function defaultLocalDir(): string {
  const { SPARK_EXECUTOR_DIRS, LOCAL_DIRS, CONTAINER_ID } = process.env;
  return (CONTAINER_ID ? LOCAL_DIRS?.split(",") : SPARK_EXECUTOR_DIRS?.split(delimiter))?.[0] || tmpdir();
}

function unavailable(message: string): RDDError {
  return new RDDError("CLUSTER_UNAVAILABLE", message);
}

/** Undefined if the driver has ended, or the worker was stopped. */
async function reach(
  driver: Address,
  key: Buffer,
  hasJoined: boolean,
  signal?: AbortSignal,
): Promise<TLSSocket | undefined> {
  for (const deadline = Date.now() + PATIENCE_MS; !signal?.aborted; await sleep(RETRY_MS)) {
    try {
      return await dial(driver, key, signal);
    } catch (error) {
      const { code = "ERR_SSL", message } = error as NodeJS.ErrnoException;
      const isRejected = code.startsWith?.("ERR_SSL") || code === "EPROTO";
      if (signal?.aborted || (hasJoined && (isRejected || code === "ECONNREFUSED"))) break;
      const where = `The driver at ${describeAddress(driver)}`;
      if (isRejected)
        throw unavailable(`${where} has another secret, or is not rddjs. Give the worker its cluster.secret.`);
      if (Date.now() < deadline) continue;
      throw unavailable(
        `${where} could not be reached for ${PATIENCE_MS / 60_000} minutes (${message}). Check its address.`,
      );
    }
  }
  return undefined;
}

/** Works for the driver until the connection ends. Gives whether that was the driver's wish. */
async function serve(socket: TLSSocket, key: Buffer, options: WorkerOptions): Promise<boolean> {
  const { cores, port = 0, signal } = options;
  const files = new FileServer();
  let membership: Membership | undefined;
  // Others can reach this worker by the interface that reaches the driver.
  const server = await listen({ host: socket.localAddress as string, port }, key, (peer) => files.accept(peer)).catch(
    (error: Error) => {
      socket.destroy();
      throw unavailable(`The worker cannot listen for other workers (${error.message}). Choose another port.`);
    },
  );
  let stop!: () => void;
  try {
    return await new Promise<boolean>((resolve, reject) => {
      stop = (): void => resolve(true);
      signal?.addEventListener("abort", stop);
      const send = (message: FromWorker): void => driver.send(message);
      const join = (welcome: Extract<ToWorker, { kind: "welcome" }>): void => {
        driver.expectHeartbeats(DRIVER_SILENCE_TIMES * (welcome.tuning.silenceSeconds ?? SILENCE_SECONDS));
        try {
          membership = new Membership(welcome, options.localDir ?? welcome.localDir ?? defaultLocalDir(), key, send);
          files.worker = membership.worker;
        } catch (error) {
          send({ kind: "failed", reason: (error as Error).message });
        }
      };
      const driver: Connection<ToWorker, FromWorker> = new Connection(socket, {
        onMessage(message): void {
          if (message.kind === "welcome") join(message);
          else if (message.kind === "stop") stop();
          else if (message.kind === "refused") reject(unavailable(`The driver refused this worker: ${message.reason}`));
          else membership?.receive(message);
        },
        onCongestion: (isCongested) => membership?.worker.setPaused(isCongested),
        onClose: () => resolve(false),
      });
      driver.expectHeartbeats(DRIVER_SILENCE_TIMES * SILENCE_SECONDS);
      send({
        kind: "hello",
        protocol: PROTOCOL,
        host: hostname(),
        address: server.address,
        pid: process.pid,
        cores,
        usableCores: usableCores(),
      });
      if (socket.destroyed || signal?.aborted) resolve(false);
    });
  } finally {
    signal?.removeEventListener("abort", stop);
    server.close();
    files.close();
    // The socket closes last, so a driver that sees that knows the scratch files are gone.
    await membership?.end();
    socket.destroy();
  }
}

/**
 * Works for a driver whose master is `listen://…`, and settles once that driver is gone. After a broken connection it
 * joins again, as a new worker.
 *
 * @example
 * ```ts
 * await runWorker({ driver: "driver.example:7100", secret: "at least 16 characters", signal: AbortSignal.abort() });
 * ```
 */
export async function runWorker(options: WorkerOptions): Promise<void> {
  checkRuntime("A worker");
  const driver = parseAddress(options.driver);
  if (driver === undefined) {
    throw new RDDError(
      "INVALID_ARGUMENT",
      `"${options.driver}" is not the address of a driver. Write it as listen://host:port.`,
    );
  }
  if (typeof options.secret !== "string" || options.secret.length < MIN_SECRET_LENGTH) {
    throw new RDDError(
      "INVALID_ARGUMENT",
      `The secret must be the driver's cluster.secret, which has at least ${MIN_SECRET_LENGTH} characters.`,
    );
  }
  const key = keyOf(options.secret);
  pruneCache();
  for (let hasJoined = false; ; hasJoined = true) {
    const socket = await reach(driver, key, hasJoined, options.signal);
    if (socket === undefined || (await serve(socket, key, options))) return;
  }
}
