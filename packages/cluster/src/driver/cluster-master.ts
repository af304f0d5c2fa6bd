import { RDDError } from "@rddjs/codec/internal";
import type { Master, MasterListener } from "@rddjs/runtime/internal";
import { createScratch, removeScratch } from "@rddjs/storage/internal";
import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { TLSSocket } from "node:tls";
import { Catalogue } from "../code/catalogue";
import { describeAddress } from "../wire/address";
import { Connection } from "../wire/connection";
import {
  PROTOCOL,
  SILENCE_SECONDS,
  type Delivery,
  type FromWorker,
  type Hello,
  type ToWorker,
  type WorkerSettings,
} from "../wire/protocol";
import { keyOf, listen, type Listener } from "../wire/tls";
import type { LaunchPlan } from "./launcher";
import { RemoteWorker } from "./remote-worker";

export interface MasterSettings extends WorkerSettings {
  readonly secret: string | undefined;
  readonly cores: number | undefined;
  readonly driverLocalDir: string;
  readonly patienceSeconds: number;
}

type WorkerConnection = Connection<FromWorker, ToWorker>;

const FAREWELL_MS = 5000;

/** Listens for workers, and tells the driver and each other of those that join and are lost. */
export class ClusterMaster implements Master {
  readonly scratchDirectory: string;
  readonly absence: Master["absence"];
  private readonly workers = new Set<RemoteWorker>();
  private catalogue: Catalogue | undefined;
  private server: Listener | undefined;
  private lastLoss: string | undefined;
  private isStopped = false;

  constructor(
    private readonly plan: LaunchPlan,
    private readonly settings: MasterSettings,
    private readonly listener: MasterListener,
  ) {
    this.scratchDirectory = createScratch(settings.driverLocalDir);
    this.absence = { timeoutMs: 1000 * settings.patienceSeconds, explain: (): Error => this.explainAbsence() };
    this.start().catch((error: unknown) => this.fail(error as Error));
  }

  wake(): void {
    this.plan.launcher.wake?.();
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    this.server?.close();
    removeScratch(this.scratchDirectory);
    const connections = [...this.workers].map(({ connection }) => connection);
    const farewells = connections.map((connection) => {
      connection.send({ kind: "stop" });
      return new Promise((resolve) => connection.socket.ref().once("close", resolve));
    });
    const launcherStopped = this.plan.launcher.stop();
    await Promise.race([Promise.all(farewells), sleep(FAREWELL_MS, undefined, { ref: false })]);
    for (const connection of connections) connection.close("the driver stopped");
    await launcherStopped;
  }

  private async start(): Promise<void> {
    const secret = this.settings.secret ?? randomBytes(32).toString("hex");
    const address = await this.plan.address();
    this.server = await listen(address, keyOf(secret), (socket) => this.accept(socket)).catch((error: Error) => {
      const remedy = "Use an address of this machine, and a port that is free.";
      throw new RDDError(
        "CLUSTER_UNAVAILABLE",
        `The driver cannot listen on ${describeAddress(address)} (${error.message}). ${remedy}`,
      );
    });
    if (this.isStopped) return this.server.close();
    if (!this.plan.sharesFiles) this.catalogue = new Catalogue();
    await this.plan.launcher.start({ driver: this.server.address, secret }, (error) => this.fail(error));
  }

  private accept(socket: TLSSocket): void {
    let worker: RemoteWorker | undefined;
    const connection: WorkerConnection = new Connection(socket.unref(), {
      onMessage: (message): void => {
        if (this.isStopped) return connection.send({ kind: "stop" });
        if (worker !== undefined) this.hear(worker, message);
        else if (message.kind === "hello") worker = this.admit(connection, message);
      },
      onClose: (reason) => worker && this.lose(worker, reason),
    });
    connection.expectHeartbeats(this.settings.tuning.silenceSeconds ?? SILENCE_SECONDS);
  }

  private admit(connection: WorkerConnection, hello: Hello): RemoteWorker | undefined {
    if (hello.protocol !== PROTOCOL) {
      const reason = `It speaks protocol ${hello.protocol}, and the driver ${PROTOCOL}. Install the same rddjs on both.`;
      this.lastLoss = `A worker on ${hello.host} was refused. ${reason}`;
      return void connection.send({ kind: "refused", reason });
    }
    const { executorMemory, localDir, tuning } = this.settings;
    const [workerId, cores] = [this.listener.nextWorkerId(), hello.cores ?? this.settings.cores ?? hello.usableCores];
    const executorMain = this.catalogue?.executorMain;
    connection.send({ kind: "welcome", workerId, cores, executorMain, executorMemory, localDir, tuning });
    for (const other of this.workers) {
      connection.send({ kind: "peerJoined", workerId: other.id, address: other.hello.address });
      other.connection.send({ kind: "peerJoined", workerId, address: hello.address });
    }
    const worker = new RemoteWorker(workerId, cores, hello, connection, () => this.deliveries());
    this.workers.add(worker);
    this.listener.onWorkerJoined(worker);
    return worker;
  }

  private deliveries(): readonly Delivery[] {
    try {
      this.catalogue?.update();
    } catch (error) {
      // Later, since the driver is in the middle of a launch.
      queueMicrotask(() => this.fail(error as Error));
    }
    return this.catalogue?.deliveries ?? [];
  }

  private hear(worker: RemoteWorker, message: FromWorker): void {
    switch (message.kind) {
      case "hello":
        // Only a worker's first message introduces it.
        return;
      case "fromExecutor":
        return this.listener.onMessage(message.executorId, message.message);
      case "executorExited":
        return this.listener.onExecutorExit(message.executorId, message.reason);
      case "fileCopied":
        return worker.endCopy(message.copyId, message.file);
      case "archiveWanted":
        return worker.connection.send({
          kind: "archive",
          hash: message.hash,
          bytes: this.catalogue!.archive(message.hash),
        });
      case "failed":
        // It would most likely fail again, so the user hears of it rather than wait for ever.
        return this.fail(
          new RDDError("CLUSTER_UNAVAILABLE", `The worker on ${worker.host} cannot work: ${message.reason}`),
        );
    }
  }

  private lose(worker: RemoteWorker, reason: string): void {
    this.workers.delete(worker);
    worker.abandonCopies();
    if (this.isStopped) return;
    this.lastLoss = `The last worker, on ${worker.host}, was lost because ${reason}.`;
    for (const other of this.workers) other.connection.send({ kind: "peerLost", workerId: worker.id });
    this.plan.launcher.onWorkerLost?.(worker.hello.pid);
    this.listener.onWorkerLost(worker.id, reason);
  }

  private fail(error: Error): void {
    if (!this.isStopped) this.listener.onFailure(error);
  }

  private explainAbsence(): Error {
    const sentences = [
      `The job waited ${this.settings.patienceSeconds} s without a worker.`,
      this.lastLoss,
      this.plan.launcher.explainAbsence(),
      'To wait longer, set "spark.rddjs.waitSeconds" in cluster.conf.',
    ];
    return new RDDError("CLUSTER_UNAVAILABLE", sentences.filter(Boolean).join(" "));
  }
}
