import type { ByteSource } from "@rddjs/codec/internal";
import { piecesOf, type MergeOrder, type ToExecutor, type WorkerHandle } from "@rddjs/runtime/internal";
import type { BlockFile } from "@rddjs/storage/internal";
import type { Connection } from "../wire/connection";
import type { Delivery, FromWorker, Hello, ToWorker } from "../wire/protocol";

/** A worker at the other end of a connection, as the driver holds it. */
export class RemoteWorker implements WorkerHandle {
  readonly host: string;
  private deliveriesSent = 0;
  private readonly filesPut = new Set<string>();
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
    this.connection.send({ kind: "toExecutor", executorId, message });
  }

  killExecutor(executorId: string): void {
    this.connection.send({ kind: "killExecutor", executorId });
  }

  putFile(name: string, source: ByteSource): void {
    if (this.filesPut.has(name)) return;
    this.filesPut.add(name);
    for (const piece of piecesOf(name, source)) this.connection.send({ kind: "filePiece", piece });
  }

  removeFile(name: string): void {
    this.filesPut.delete(name);
    this.connection.send({ kind: "removeFile", name });
  }

  defineMerge(order: MergeOrder): void {
    this.connection.send({ kind: "defineMerge", order });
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
