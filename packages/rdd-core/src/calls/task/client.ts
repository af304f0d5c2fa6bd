import { RDDError, withoutRetry } from "@rddjs/codec/internal";
import { Outbox } from "../outbox";
import type { AnswerTo, CallRequest, Envelope, Reply, RequestKind } from "../protocol";
import { JournalSpace } from "./journal-space";

/** What one call added to accumulators, as plain data. */
export type Terms = readonly unknown[];

/** Lets what a call adds to accumulators count whenever its result is used, though the call is made only once. */
export interface AccumulatorLog {
  /** Holds back what `call` adds, and gives that to `keep` when it has settled. */
  record<T>(call: () => Promise<T>, keep: (terms: Terms) => void): Promise<T>;
  /** Adds terms to the work of the operator whose code was last instantiated for this partition. */
  replayer(rddId: number, partition: number): (terms: Terms) => void;
}

interface Awaited {
  readonly resolve: (answer: never) => void;
  readonly reject: (error: unknown) => void;
}

/** An executor's line to the driver's `CallCoordinator`. */
export class CallClient {
  readonly space: JournalSpace;
  /** The task that is running, or that ran last. */
  taskId = -1;
  private readonly outbox: Outbox<Envelope>;
  private readonly awaited = new Map<number, Awaited>();
  private requestsMade = 0;
  private isInTask = false;

  constructor(
    send: (envelopes: Envelope[]) => void,
    scratchDirectory: string,
    readonly accumulators?: AccumulatorLog,
  ) {
    this.outbox = new Outbox(send);
    this.space = new JournalSpace(scratchDirectory);
  }

  startTask(taskId: number): void {
    [this.taskId, this.isInTask] = [taskId, true];
  }

  /** Must come before the driver hears that the task has ended. What still waits is never resumed. */
  endTask(): void {
    this.isInTask = false;
    this.outbox.flush();
    this.awaited.clear();
  }

  ask<K extends RequestKind>(request: CallRequest<K> & { kind: K }, taskId = this.taskId): Promise<AnswerTo<K>> {
    const id = this.requestsMade++;
    this.outbox.add({ taskId, id, request: request as CallRequest });
    return new Promise((resolve, reject) => this.isInTask && this.awaited.set(id, { resolve, reject }));
  }

  tell(request: CallRequest, taskId = this.taskId): void {
    this.outbox.add({ taskId, id: undefined, request });
  }

  receive(replies: readonly Reply[]): void {
    for (const { id, answer, error } of replies) {
      const awaited = this.awaited.get(id);
      this.awaited.delete(id);
      if (error === undefined) awaited?.resolve(answer as never);
      else awaited?.reject(withoutRetry(new RDDError(error.code, error.message)));
    }
  }
}
