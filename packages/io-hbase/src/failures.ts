import { setTimeout as sleep } from "node:timers/promises";
import type { CallFailure } from "./messages";

/** A failure that should pass: a region is moving or splitting, or its server is busy or gone. */
export class TransientError extends Error {}

const TRANSIENT_CLASSES =
  /(NotServingRegion|RegionMoved|RegionOpening|RegionTooBusy|UnknownScanner|ScannerReset|OutOfOrderScannerNext|Lease|ServerNotRunningYet|RegionServer(Stopped|Aborted)|PleaseHold|CallQueueTooBig|CallDropped|RpcThrottling)Exception$/;
/** About two minutes in all, in which a dead server's regions open elsewhere. */
const DELAYS_MS = [100, 200, 500, 1000, 2000, 5000, 10_000, 10_000, 30_000, 30_000, 30_000];
const REASON_CHARACTERS = 300;

export function errorOf({ name, trace }: CallFailure): Error {
  const reason = (Buffer.from(trace).toString().split("\n")[0] || name)
    .replace(/^(\w+\.)+/, "")
    .slice(0, REASON_CHARACTERS);
  return TRANSIENT_CLASSES.test(name) ? new TransientError(reason) : new Error(reason);
}

/** Counts the failures since the last progress. */
export class RetryPolicy {
  private failures = 0;

  constructor(private readonly signal?: AbortSignal) {}

  reset(): void {
    this.failures = 0;
  }

  /** Waits before another try, or throws the error if it is permanent or the tries are used up. */
  async backOff(error: unknown): Promise<void> {
    if (!(error instanceof TransientError) || this.failures === DELAYS_MS.length) throw error;
    await sleep(DELAYS_MS[this.failures++], undefined, { signal: this.signal });
  }
}
