import { checkOptions } from "@rddjs/codec/internal";
import { defaultExecutorMemory, planMemory, usableCores, type EngineSettings } from "@rddjs/runtime/internal";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import type { Call } from "../call";

/**
 * The options of a context. Sizes are bytes, or strings such as `"512m"`.
 *
 * @example
 * ```ts
 * const options: RDDContextOptions = { master: "local[2]", executorMemory: "512m" };
 * await new RDDContext(options).stop();
 * ```
 */
export interface RDDContextOptions {
  /** Where executors run: `"local"`, `"local[N]"`, `"local[*]"` or `"inline"`. By default `RDDJS_MASTER`, else `"local[*]"`. */
  master?: string;
  /** A name for the program. By default, that of its script. */
  appName?: string;
  /** A source's partitions when none are given. By default, the number of executors. */
  defaultParallelism?: number;
  /** Everything that one executor may use. By default, a share of the machine or container. */
  executorMemory?: number | string;
  /** The folder for shuffle, spill and cache files. By default, the system's temporary folder. */
  localDir?: string;
  /** The attempts at a task before its job fails. 4 by default. */
  maxTaskFailures?: number;
  /** The most that one action may bring to the driver. `"1g"` by default. */
  maxResultSize?: number | string;
  /** Whether to run a second copy of a task that takes far longer than the others. False by default. */
  speculation?: boolean;
  /** Progress bars. There are none to turn on, so only false is accepted. */
  progress?: false;
  /** A web UI. There is none to turn on, so only false is accepted. */
  ui?: false;
}

const NAMES = [
  "master",
  "appName",
  "defaultParallelism",
  "executorMemory",
  "localDir",
  "maxTaskFailures",
  "maxResultSize",
  "speculation",
  "progress",
  "ui",
] satisfies (keyof RDDContextOptions)[];

/** Lets the project's own tests force tiny batches and budgets. It is no part of the API. */
const TUNING = Symbol.for("rddjs.tuning");
type Tuned = { [TUNING]?: { batchRows?: number; operatorBytes?: number } };

const MAX_LOCAL_EXECUTORS = 1024;

export function settingsOf(call: Call, options: RDDContextOptions): EngineSettings {
  checkOptions("RDDContext", options, NAMES);
  const { master = process.env.RDDJS_MASTER || "local[*]", appName = "", localDir = tmpdir() } = options;
  const {
    defaultParallelism,
    executorMemory,
    maxTaskFailures = 4,
    maxResultSize = "1g",
    speculation = false,
  } = options;
  call.expect(typeof appName === "string", "appName", "a string", appName);
  call.expect(typeof localDir === "string" && localDir !== "", "localDir", "the path of a folder", localDir);
  for (const name of ["progress", "ui"] as const) {
    call.expect(!options[name], name, 'false (follow jobs with sc.on("taskEnd", …) instead)', options[name]);
  }
  const executors = executorsOf(call, master);
  const memory = planMemory(
    executorMemory === undefined
      ? defaultExecutorMemory(executors)
      : bytesOf(call, "executorMemory", executorMemory, 2 ** 20),
  );
  const { batchRows, operatorBytes = memory.operatorBytes } = (options as Tuned)[TUNING] ?? {};
  return {
    executors,
    isInline: master === "inline",
    localDir: resolve(localDir),
    memory: { ...memory, operatorBytes },
    batchRows,
    maxTaskFailures: call.integer(maxTaskFailures, "maxTaskFailures", 1),
    speculation: call.flag(speculation, "speculation"),
    maxResultBytes: bytesOf(call, "maxResultSize", maxResultSize, 0) || Infinity,
    parallelism: {
      defaultParallelism: call.optionalCount(defaultParallelism) ?? executors,
      isExplicit: defaultParallelism !== undefined,
    },
  };
}

function executorsOf(call: Call, master: unknown): number {
  if (master === "local" || master === "inline") return 1;
  if (master === "local[*]") return usableCores();
  const count = Number(/^local\[(\d+)\]$/.exec(String(master))?.[1]);
  const wanted = `"local", "local[N]" with N from 1 to ${MAX_LOCAL_EXECUTORS}, "local[*]" or "inline"`;
  call.expect(count >= 1 && count <= MAX_LOCAL_EXECUTORS, "master (or RDDJS_MASTER)", wanted, master);
  return count;
}

function bytesOf(call: Call, name: string, size: unknown, least: number): number {
  const [, amount, unit] =
    (typeof size === "string" && /^\s*(\d+(?:\.\d+)?)\s*(?:([kmgt])i?)?b?\s*$/i.exec(size)) || [];
  const bytes =
    typeof size === "number" ? size : Number(amount) * 1024 ** (unit ? "kmgt".indexOf(unit.toLowerCase()) + 1 : 0);
  const wanted = `a number of bytes or a size such as "512m"${least > 0 ? `, at least ${least / 2 ** 20}m` : ""}`;
  call.expect(bytes >= least && (least === 0 || Number.isFinite(bytes)), name, wanted, size);
  return Math.floor(bytes);
}
