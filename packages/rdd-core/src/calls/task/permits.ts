// An executor's side of rate limits.
import { clearTimeout, idleTime, now, setTimeout } from "../../real-time";
import type { Quota } from "../protocol";
import { checkWeight, transitMs } from "../quota";
import type { CallClient } from "./client";

/** A process's first calls also load their client and connect, so they are given this many times as long to arrive. */
const COLD_TRANSITS = 20;
/** Until the event loop has been idle, a request may still be waiting in this process. It is given as long as a cold one. */
const MIN_IDLE_MS = 3;

/** What an executor has of one `sc.rateLimit()`. */
export class RemoteRateLimit {
  readonly #client: CallClient;
  readonly #quota: Quota;
  #isWarm = false;
  #pausedUntil = 0;

  constructor(client: CallClient, quota: Quota) {
    [this.#client, this.#quota] = [client, quota];
  }

  async take(amount = 1): Promise<void> {
    await this.acquire(checkWeight(this.#quota, amount), this.#client.taskId, 1);
  }

  /** Waits for the turn of one call, and gives the function to call when that has ended. */
  async permit(taskId: number): Promise<() => void> {
    const spend = await this.acquire(1, taskId, this.#isWarm ? 1 : COLD_TRANSITS);
    return () => {
      this.#isWarm = true;
      spend();
    };
  }

  pause(ms: number, taskId: number): void {
    this.#pausedUntil = Math.max(this.#pausedUntil, now() + ms);
    this.#client.tell({ kind: "pause", limitId: this.#quota.id, ms }, taskId);
  }

  [Symbol.for("rddjs.ship")](): { kind: string; data: unknown } {
    return { kind: "rateLimit", data: this.#quota };
  }

  private async acquire(weight: number, taskId: number, transits: number): Promise<() => void> {
    for (;;) {
      const permitId = await this.#client.ask({ kind: "acquire", limitId: this.#quota.id, weight }, taskId);
      let timer: NodeJS.Timeout | undefined;
      const spend = (): void => {
        if (timer !== undefined) this.#client.tell({ kind: "spend", permitId }, taskId);
        timer = void clearTimeout(timer);
      };
      const [transit, grantedAt, idleBefore] = [transitMs(this.#quota), now(), idleTime()];
      const check = (): void => {
        if (idleTime() - idleBefore >= MIN_IDLE_MS || now() - grantedAt >= COLD_TRANSITS * transit) spend();
        else timer = setTimeout(check, MIN_IDLE_MS).unref();
      };
      timer = setTimeout(check, transits * transit).unref();
      if (now() >= this.#pausedUntil) return spend;
      // It was granted before the driver heard of the pause.
      spend();
    }
  }
}

const byClient = new WeakMap<CallClient, Map<number, RemoteRateLimit>>();

export function remoteRateLimit(client: CallClient, quota: Quota): RemoteRateLimit {
  const limits = byClient.get(client) ?? new Map<number, RemoteRateLimit>();
  byClient.set(client, limits.set(quota.id, limits.get(quota.id) ?? new RemoteRateLimit(client, quota)));
  return limits.get(quota.id)!;
}
