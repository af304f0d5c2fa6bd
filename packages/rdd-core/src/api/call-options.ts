// The options of `mapAsync` and `mapBatches`, and the node that both make.
import { checkOptions } from "@rddjs/codec/internal";
import { resolve } from "node:path";
import { isUri } from "../calls/memo/memo";
import { MAX_TIMER_MS } from "../calls/task/caller";
import type { LogicalNode, PlanNode } from "../plan/node";
import type { CallCode } from "../plan/operations";
import type { Call } from "./call";
import { limiters, type RateLimit } from "./rate-limit";

/** An error as `retries.when` sees it. Anything can be thrown, so narrow it before you rely on more. */
export type CallError = Error & { readonly status?: number; readonly code?: string | number };

/** How `mapAsync` and `mapBatches` make their calls. */
export interface CallSettings<T> {
  /** The calls in flight in each task. 8 by default. */
  concurrency?: number;
  /**
   * How often to try a failed call again, after a wait that doubles from 0.2 s or that a `Retry-After` sets. A call that
   * has used its retries does not make its task run again. 0 by default.
   */
  retries?:
    | number
    | {
        times: number;
        /**
         * Whether this error is worth another try. By default, every error is.
         *
         * @param error - What the call threw.
         */
        when?(error: CallError): boolean;
      };
  /**
   * The milliseconds after which one try fails. With it, the function gets `{ signal }` as a second argument. None by
   * default.
   */
  timeout?: number;
  /** What `rateLimit` gave. Each try waits its turn, and a `Retry-After` pauses all who share the limit. */
  rate?: RateLimit;
  /**
   * Stores each result in the folder `dir`, so that no later task, action or run calls the function for that key again.
   * Failures are not stored.
   */
  memo?: {
    dir: string;
    /**
     * What decides the result. By default, the whole row.
     *
     * @param row - The row that the function would get.
     */
    key?(row: T): unknown;
  };
}

type Given = CallSettings<unknown> & { rejects?: unknown };

function retriesOf(call: Call, retries: Given["retries"]): { retries?: number; when?: CallCode["when"] } {
  if (retries === undefined) return {};
  if (typeof retries !== "object" || retries === null) return { retries: call.integer(retries, "retries", 0) };
  checkOptions(`${call.origin.operation}'s retries`, retries, ["times", "when"]);
  const { times, when } = retries as { times: unknown; when?: unknown };
  return {
    retries: call.integer(times, "retries.times", 0),
    when: when === undefined ? undefined : call.fn(when, "retries.when"),
  };
}

function memoOf(call: Call, memo: Given["memo"]): { memoDir?: string; key?: CallCode["key"] } {
  if (memo === undefined) return {};
  const { operation } = call.origin;
  call.expect(typeof memo === "object" && memo !== null, "memo", 'an object, as in { dir: "paid" }', memo);
  checkOptions(`${operation}'s memo`, memo, ["dir", "key"]);
  const { dir, key } = memo as { dir: string; key?: unknown };
  call.expect(typeof dir === "string" && dir !== "" && !dir.includes("\0"), "memo.dir", "the path of a folder", dir);
  const { files } = call.backend;
  if (files === undefined && isUri(dir)) call.refuse("in a LocalContext, memo.dir must be a local path");
  return {
    memoDir: files?.absolutePath(operation, dir) ?? resolve(dir),
    key: key === undefined ? undefined : call.fn(key, "memo.key"),
  };
}

/** `size` is that of the batches of `mapBatches`. */
export function callNode(
  call: Call,
  input: PlanNode,
  size: number | undefined,
  f: unknown,
  options?: Given,
): LogicalNode {
  const fn = call.fn(f, size === undefined ? undefined : "the second argument");
  const { rejects, driver } = call.rejectingOption(options, ["concurrency", "retries", "timeout", "rate", "memo"]);
  const { concurrency, timeout, rate } = options ?? {};
  const { retries, when } = retriesOf(call, options?.retries);
  const { memoDir, key } = memoOf(call, options?.memo);
  const limiter = limiters.get(rate as object);
  call.expect(rate === undefined || limiter !== undefined, "rate", "what sc.rateLimit() gives", rate);
  const isTimeout = timeout === undefined || (typeof timeout === "number" && timeout > 0 && timeout <= MAX_TIMER_MS);
  call.expect(isTimeout, "timeout", `a number of milliseconds above 0, up to ${MAX_TIMER_MS}`, timeout);
  const settings = { concurrency: call.integer(concurrency ?? 8, "concurrency", 1), size, retries, timeout, memoDir };
  // As one value, so that the functions share their variables and one operator's part of an accumulator.
  const code = call.ship<CallCode>({ f: fn, ...(key && { key }), ...(when && { when }) });
  return call.node(
    {
      kind: "mapAsync",
      ...settings,
      rate: limiter?.quota,
      accumulates: code.insight?.accumulates() === true,
      rejects,
      driver: { ...driver, limiter },
      code: { call: code },
    },
    [input],
  );
}
