// One rate limit. Permits are granted in order of arrival and evenly spaced. Spacing alone would not do: an executor
// that is busy starts its calls late and together. So a permit also takes up room in the window from its grant until a
// whole window after its holder reports it spent. Only this process's clock is read.
import { warnOnce } from "@rddjs/codec/internal";
import { clearTimeout, now, setTimeout } from "../../real-time";
import type { Quota } from "../protocol";

/** A timer that fires late may make up for this much. */
const CATCH_UP_MS = 10;
const LONG_PAUSE_MS = 60_000;
const MAX_TIMER_MS = 2 ** 31 - 1;
/** Weights may be fractions, whose sums are not exact. */
const TOLERANCE = 1e-9;

interface Waiter {
  readonly weight: number;
  readonly signal: AbortSignal | undefined;
  readonly grant: (spend: () => void) => void;
  readonly refuse: (reason: unknown) => void;
}

const limiters = new Map<number, WeakRef<RateLimiter>>();
const unreachable = new FinalizationRegistry<number>((id) => limiters.delete(id));
let made = 0;

export class RateLimiter {
  readonly quota: Quota;
  private readonly waiters = new Set<Waiter>();
  private readonly watched = new WeakSet<AbortSignal>();
  /** Spent permits that still count, oldest first. */
  private readonly spent = new Set<{ readonly weight: number; readonly until: number }>();
  private used = 0;
  private nextAt = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    amount: number,
    periodMs: number,
    private readonly site: string,
  ) {
    // Less than one in a period is one in a longer window.
    this.quota = { id: made++, capacity: Math.max(1, amount), windowMs: periodMs / Math.min(1, amount) };
    limiters.set(this.quota.id, new WeakRef(this));
    unreachable.register(this, this.quota.id);
  }

  /** A plan that uses a limiter holds it. */
  static withId(id: number): RateLimiter {
    return limiters.get(id)!.deref()!;
  }

  /** Gives the function to call, once, when the permit has been spent. */
  acquire(weight: number, signal: AbortSignal | undefined): Promise<() => void> {
    return new Promise((grant, refuse) => {
      signal?.throwIfAborted();
      if (signal !== undefined && !this.watched.has(signal)) {
        this.watched.add(signal);
        signal.addEventListener("abort", () => this.withdraw(signal));
      }
      if (this.waiters.add({ weight, signal, grant, refuse }).size > 1) return;
      this.nextAt = Math.max(this.nextAt, now());
      this.serve();
    });
  }

  pause(ms: number): void {
    this.nextAt = Math.max(this.nextAt, now() + ms);
    if (ms <= LONG_PAUSE_MS) return;
    const message = `A Retry-After has paused the rate limit made at ${this.site} for ${Math.round(ms / 1000)} s.`;
    warnOnce(undefined, `paused ${this.site}`, message);
  }

  private withdraw(signal: AbortSignal): void {
    for (const waiter of this.waiters) {
      if (waiter.signal === signal && this.waiters.delete(waiter)) waiter.refuse(signal.reason);
    }
    this.serve();
  }

  private spend(weight: number): void {
    if (this.spent.add({ weight, until: now() + this.quota.windowMs }).size === 1) this.serve();
  }

  /** Frees the room of permits that have left the window, and says when the next will. */
  private expire(time: number): number {
    for (const permit of this.spent) {
      if (permit.until >= time) return permit.until;
      this.spent.delete(permit);
      this.used -= permit.weight;
    }
    return Infinity;
  }

  private serve(): void {
    clearTimeout(this.timer);
    const { capacity, windowMs } = this.quota;
    const time = now();
    const roomAt = this.expire(time);
    for (const waiter of this.waiters) {
      const { weight } = waiter;
      const hasRoom = this.used + weight <= capacity * (1 + TOLERANCE);
      if (!hasRoom || this.nextAt > time) {
        const wait = Math.max(this.nextAt, hasRoom ? 0 : roomAt) - time;
        if (wait < Infinity) this.timer = setTimeout(() => this.serve(), Math.min(Math.ceil(wait), MAX_TIMER_MS));
        return;
      }
      this.waiters.delete(waiter);
      this.used += weight;
      this.nextAt = Math.max(this.nextAt, time - CATCH_UP_MS) + (weight * windowMs) / capacity;
      waiter.grant(() => this.spend(weight));
    }
  }
}
