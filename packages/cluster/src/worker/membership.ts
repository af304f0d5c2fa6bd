import { defaultExecutorMemory, planMemory, Worker, type FromExecutor } from "@rddjs/runtime/internal";
import { setMaxListeners } from "node:events";
import { Mirror } from "../code/mirror";
import { SILENCE_SECONDS, type FromWorker, type ToWorker, type Welcome } from "../wire/protocol";
import { Fetcher } from "./fetcher";
import { Peer } from "./peer";

/** Without a reason, each abort would make an error with a stack. */
const TASK_ENDED = "the task has ended";

/** A worker's time with one driver: its executors, its scratch directory, and the driver's orders carried out. */
export class Membership {
  readonly worker: Worker;
  private readonly mirror: Mirror;
  private readonly fetcher: Fetcher;
  private readonly downloads = new Map<string, { archive: Promise<Buffer>; arrive(bytes: Buffer): void }>();
  /** By executor, for the tasks that have fetched something. */
  private readonly taskEnds = new Map<string, AbortController>();
  /** Orders wait behind the installing of the packages that they need. */
  private turn: Promise<void> = Promise.resolve();
  private isEnded = false;

  constructor(
    private readonly welcome: Welcome,
    localDir: string,
    private readonly key: Buffer,
    private readonly send: (message: FromWorker) => void,
  ) {
    const { workerId, cores, tuning, executorMain } = welcome;
    const memory = planMemory(welcome.executorMemory ?? defaultExecutorMemory(cores), tuning.operatorBytes);
    this.worker = new Worker(
      workerId,
      { cores, isInline: false, localDir, memory, batchRows: tuning.batchRows },
      {
        onMessage: (executorId, message) => this.hear(executorId, message),
        onExecutorExit: (executorId, reason) => {
          this.endTask(executorId);
          send({ kind: "executorExited", executorId, reason });
        },
      },
    );
    const directory = this.worker.scratchDirectory;
    this.mirror = new Mirror(directory, (hash) => this.download(hash));
    this.worker.shipped = executorMain && this.mirror.codeFor(executorMain);
    this.fetcher = new Fetcher(workerId, directory);
  }

  receive(order: ToWorker): void {
    if (order.kind === "archive") return this.downloads.get(order.hash)?.arrive(Buffer.from(order.bytes));
    // Pieces that waited for their turn would pile up in memory.
    if (order.kind === "filePiece") return this.worker.appendPiece(order.piece);
    this.turn = this.turn
      .then(() => (this.isEnded ? undefined : this.carryOut(order)))
      .catch((error: unknown) => this.fail(error));
  }

  async end(): Promise<void> {
    this.isEnded = true;
    for (const peer of this.fetcher.peers.values()) peer.close();
    await this.worker.stop();
  }

  private carryOut(order: ToWorker): void | Promise<void> {
    const { worker, fetcher } = this;
    switch (order.kind) {
      case "packages":
        return this.mirror.install(order).finally(() => this.downloads.clear());
      case "peerJoined":
        return void fetcher.peers.set(
          order.workerId,
          new Peer(order.address, this.key, this.welcome.tuning.silenceSeconds ?? SILENCE_SECONDS),
        );
      case "peerLost":
        fetcher.peers.get(order.workerId)?.close();
        return void fetcher.peers.delete(order.workerId);
      case "startExecutors":
        return worker.startExecutors(order.executorIds);
      case "toExecutor":
        return worker.send(order.executorId, order.message);
      case "killExecutor":
        return worker.killExecutor(order.executorId);
      case "removeFile":
        return worker.removeFile(order.name);
      case "defineMerge":
        return worker.defineMerge(order.order);
      case "copyFile":
        return void fetcher
          .copy(order.file)
          .then((file) => this.send({ kind: "fileCopied", copyId: order.copyId, file }));
      case "welcome":
      case "refused":
      case "archive":
      case "filePiece":
      case "stop":
        // These do not wait their turn among the orders.
        return;
    }
  }

  private hear(executorId: string, message: FromExecutor): void {
    if (message.kind === "tasksEnded") this.endTask(executorId);
    if (message.kind !== "fetchWanted") return this.send({ kind: "fromExecutor", executorId, message });
    const { requestId } = message;
    const taskEnd = this.taskEnds.get(executorId) ?? new AbortController();
    this.taskEnds.set(executorId, taskEnd);
    setMaxListeners(0, taskEnd.signal);
    this.fetcher.fetchShuffle(message, taskEnd.signal).then(
      (parts) => taskEnd.signal.aborted || this.worker.send(executorId, { kind: "fetched", requestId, parts }),
      (error: unknown) => this.fail(error),
    );
  }

  private endTask(executorId: string): void {
    this.taskEnds.get(executorId)?.abort(TASK_ENDED);
    this.taskEnds.delete(executorId);
  }

  private download(hash: string): Promise<Buffer> {
    const known = this.downloads.get(hash);
    if (known !== undefined) return known.archive;
    let arrive!: (bytes: Buffer) => void;
    const archive = new Promise<Buffer>((resolve) => (arrive = resolve));
    this.downloads.set(hash, { archive, arrive });
    this.send({ kind: "archiveWanted", hash });
    return archive;
  }

  private fail(error: unknown): void {
    this.send({ kind: "failed", reason: (error as Error).message });
  }
}
