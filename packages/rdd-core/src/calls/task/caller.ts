// One call of the user's function, with its turns under the rate limit, its timeout and its retries.
import { warnOnce } from "@rddjs/codec/internal";
import type { Arguments, CallCode } from "../../plan/operations";
import { clearTimeout, setTimeout } from "../../real-time";
import { isRejectable } from "../../rejects/writer";
import type { CallCounts } from "../protocol";
import type { CallClient } from "./client";
import { remoteRateLimit, type RemoteRateLimit } from "./permits";
import { retryAfterMs } from "./retry-after";

const FIRST_BACKOFF_MS = 200;
const MAX_BACKOFF_MS = 30_000;
const LONG_WAIT_MS = 60_000;
export const MAX_TIMER_MS = 2 ** 31 - 1;

/** What a call throws if its pass stopped before it was made. */
export const STOPPED = new Error("The task no longer makes calls.");

function backoffMs(failures: number): number {
  return Math.min(MAX_BACKOFF_MS, FIRST_BACKOFF_MS * 2 ** (failures - 1)) * (0.5 + Math.random() / 2);
}

function timedOut(ms: number): Error {
  const error = new Error(`The call took longer than its timeout of ${ms} ms.`);
  return Object.assign(error, { name: "TimeoutError", code: "ETIMEDOUT" });
}

export class Caller {
  /** Whether a call is only that of the function. */
  readonly isPlain: boolean;
  private readonly limit: RemoteRateLimit | undefined;
  private isStopped = false;
  /** Each ends a wait for a turn or a retry. */
  private readonly waits = new Set<() => void>();
  private readonly tries = new Set<AbortController>();

  constructor(
    private readonly args: Arguments<"mapAsync">,
    private readonly code: CallCode,
    private readonly counts: CallCounts,
    client: CallClient,
    private readonly taskId: number,
  ) {
    this.limit = args.rate && remoteRateLimit(client, args.rate);
    this.isPlain = !args.retries && args.timeout === undefined && args.rate === undefined;
  }

  /** `argumentOf` is called for each try. */
  async call(argumentOf: () => unknown): Promise<unknown> {
    const { args, code, counts, limit, taskId } = this;
    const { when } = code;
    for (let failures = 0; ;) {
      if (this.isStopped) throw STOPPED;
      const spend = limit && (await this.unlessStopped(limit.permit(taskId)));
      let askedMs: number | undefined;
      counts.calls++;
      if (failures > 0) counts.retries++;
      try {
        return await this.attempt(argumentOf()).finally(spend);
      } catch (error) {
        askedMs = retryAfterMs(error);
        if (askedMs !== undefined) limit?.pause(askedMs, taskId);
        if (failures++ >= (args.retries ?? 0) || !isRejectable(error) || (when && !(await when(error)))) throw error;
      }
      if (limit === undefined && askedMs !== undefined && askedMs > LONG_WAIT_MS)
        warnOnce(undefined, "Retry-After", `A call waits ${Math.round(askedMs / 1000)} s, as its Retry-After asks.`);
      await this.sleep((askedMs ?? 0) + backoffMs(askedMs ? 1 : failures));
    }
  }

  /** No more tries begin. */
  stop(): void {
    this.isStopped = true;
    for (const end of this.waits) end();
  }

  /** Aborts the signals of the tries that are in flight. */
  abort(): void {
    for (const controller of this.tries) controller.abort();
  }

  /** Rejects with `STOPPED` as soon as it is stopped. */
  unlessStopped<T>(awaited: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const end = (): void => reject(STOPPED);
      if (this.isStopped) end();
      this.waits.add(end);
      void awaited.then(resolve, reject).then(() => this.waits.delete(end));
    });
  }

  private async sleep(ms: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const slept = new Promise((wake) => (timer = setTimeout(wake, Math.min(ms, MAX_TIMER_MS))));
    await this.unlessStopped(slept).finally(() => clearTimeout(timer));
  }

  private async attempt(argument: unknown): Promise<unknown> {
    const [{ timeout }, { f }] = [this.args, this.code];
    if (timeout === undefined) return f(argument);
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(() => controller.abort(timedOut(timeout)), timeout);
    this.tries.add(controller);
    try {
      // This listener comes before the function's own, whose error would hide the cause.
      return await new Promise((resolve, reject) => {
        signal.addEventListener("abort", () => reject(signal.reason as Error));
        Promise.resolve(f(argument, { signal })).then(resolve, reject);
      });
    } finally {
      clearTimeout(timer);
      this.tries.delete(controller);
    }
  }
}
