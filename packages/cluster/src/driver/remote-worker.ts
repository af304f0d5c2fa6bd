import type { BlockFile, ToExecutor, WorkerHandle } from "@rddjs/runtime/internal";
import type { Connection } from "../wire/connection";
import type { FromWorker, Hello, Delivery, ToWorker } from "../wire/protocol";

/** A worker at the other end of a connection, as the driver holds it. */
export class RemoteWorker implements WorkerHandle {
  readonly host: string;
  private deliveriesSent = 0;
  /** The offsets that it has, by variable. */
  private readonly piecesSent = new Map<number, Set<number>>();
  private readonly copies = new Map<number, (file: BlockFile | undefined) => void>();
  private copiesMade = 0;

  constructor(
    readonly id: string,
    readonly cores: number,
    readonly hello: Hello,
    readonly connection: Connection<FromWorker, ToWorker>,
    private readonly deliveries: () => readonly Delivery[],
  ) {
    this.host = hello.host;
  }

  startExecutors(executorIds: readonly string[]): void {
    this.sendPackages();
    this.connection.send({ kind: "startExecutors", executorIds });
  }

  send(executorId: string, message: ToExecutor): void {
    if (message.kind === "launch") this.sendPackages();
    else if (message.kind === "dropShared") this.piecesSent.delete(message.id);
    else if (message.kind === "sharedPiece") {
      const { kind, id, variable, encoding, offset } = message;
      const sent = this.piecesSent.get(id) ?? new Set();
      if (sent.has(offset)) {
        return this.connection.send({
          kind: "shareAgain",
          executorId,
          piece: { kind, id, variable, encoding, offset },
        });
      }
      this.piecesSent.set(id, sent.add(offset));
    }
    this.connection.send({ kind: "toExecutor", executorId, message });
  }

  killExecutor(executorId: string): void {
    this.connection.send({ kind: "killExecutor", executorId });
  }

  removeFile(name: string): void {
    this.connection.send({ kind: "removeFile", name });
  }

  copyFile(file: BlockFile): Promise<BlockFile | undefined> {
    const copyId = this.copiesMade++;
    this.connection.send({ kind: "copyFile", copyId, file });
    return new Promise((resolve) => this.copies.set(copyId, resolve));
  }

  endCopy(copyId: number, file: BlockFile | undefined): void {
    this.copies.get(copyId)?.(file);
    this.copies.delete(copyId);
  }

  abandonCopies(): void {
    for (const copyId of this.copies.keys()) this.endCopy(copyId, undefined);
  }

  private sendPackages(): void {
    const deliveries = this.deliveries();
    while (this.deliveriesSent < deliveries.length) this.connection.send(deliveries[this.deliveriesSent++]);
  }
}
