import { checkOptions } from "@rddjs/codec/internal";
import { RateLimiter } from "../calls/driver/rate-limiter";
import { checkWeight, transitMs } from "../calls/quota";
import { setTimeout } from "../real-time";
import { TaskContext } from "../task-context";
import type { Checks } from "./checks";

/**
 * One limit for all the executors and steps that use it. Pass it as `{ rate }`, and each try of a call waits its turn.
 *
 * @example
 * ```ts
 * const rate = sc.rateLimit({ perSecond: 100 });
 * await sc.range(0, 3).mapAsync((n) => Promise.resolve(n + 1), { rate }).collect(); // => [1, 2, 3]
 * ```
 */
export interface RateLimit {
  /**
   * Waits until `amount` can be spent, as for the tokens of a request. It works in a function and on the driver.
   *
   * @param amount - How much of the limit to spend. 1 by default.
   * @example
   * ```ts
   * const tokens = sc.rateLimit({ perMinute: 90_000 });
   * await sc.parallelize(["a b"]).mapAsync(async (text) => (await tokens.take(text.length), text)).count(); // => 1
   * ```
   */
  take(amount?: number): Promise<void>;
}

/** The argument of `rateLimit`. */
export type Rate = { perSecond: number; perMinute?: undefined } | { perMinute: number; perSecond?: undefined };

/** The limiter behind each `RateLimit` that a program holds. */
export const limiters = new WeakMap<object, RateLimiter>();

class DriverRateLimit implements RateLimit {
  readonly #limiter: RateLimiter;

  constructor(limiter: RateLimiter) {
    limiters.set(this, (this.#limiter = limiter));
  }

  async take(amount = 1): Promise<void> {
    const { quota } = this.#limiter;
    const spend = await this.#limiter.acquire(checkWeight(quota, amount), TaskContext.get()?.signal);
    setTimeout(spend, transitMs(quota));
  }

  [Symbol.for("rddjs.ship")](): { kind: string; data: unknown } {
    return { kind: "rateLimit", data: this.#limiter.quota };
  }
}

/** `rateLimit` of either kind of context. */
export function newRateLimit(call: Checks, rate: Rate): RateLimit {
  checkOptions("rateLimit", rate, ["perSecond", "perMinute"]);
  const { perSecond, perMinute } = rate ?? {};
  if ((perSecond === undefined) === (perMinute === undefined))
    call.refuse("give one of perSecond and perMinute, as in { perSecond: 50 }");
  const [name, amount, periodMs] =
    perSecond === undefined ? ["perMinute", perMinute, 60_000] : ["perSecond", perSecond, 1000];
  call.expect(Number.isFinite(amount) && amount > 0, name, "a number above 0", amount);
  return new DriverRateLimit(new RateLimiter(amount, periodMs, call.origin.site));
}
