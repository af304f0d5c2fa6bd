import { checkOptions } from "@rddjs/codec/internal";
import type { EngineSettings } from "@rddjs/runtime/internal";
import { basename, resolve } from "node:path";
import type { Call } from "../call";
import { masterOf, type ClusterOptions, type Tuning } from "./masters";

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
  /**
   * Where executors run: `"local"`, `"local[N]"`, `"local[*]"`, `"inline"`, `"local-cluster[W,C]"`, `"spark://…"`,
   * `"yarn"`, `"k8s://…"` or `"listen://host:port"`. By default `RDDJS_MASTER`, else `"local[*]"`.
   */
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
  /** The settings of the cluster masters. */
  cluster?: ClusterOptions;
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
  "cluster",
] satisfies (keyof RDDContextOptions)[];

const TUNING = Symbol.for("rddjs.tuning");

export function settingsOf(call: Call, options: RDDContextOptions): EngineSettings {
  checkOptions("RDDContext", options, NAMES);
  const {
    master = process.env.RDDJS_MASTER || "local[*]",
    appName = basename(process.argv[1] ?? "rddjs"),
    localDir,
    cluster,
  } = options;
  const {
    defaultParallelism,
    executorMemory,
    maxTaskFailures = 4,
    maxResultSize = "1g",
    speculation = false,
  } = options;
  call.expect(typeof appName === "string", "appName", "a string", appName);
  call.expect(
    localDir === undefined || (typeof localDir === "string" && localDir !== ""),
    "localDir",
    "the path of a folder",
    localDir,
  );
  for (const name of ["progress", "ui"] as const) {
    call.expect(!options[name], name, 'false (follow jobs with sc.on("taskEnd", …) instead)', options[name]);
  }
  const { executors, openMaster } = masterOf(call, {
    master,
    appName,
    cluster,
    executorMemory: executorMemory === undefined ? undefined : bytesOf(call, "executorMemory", executorMemory, 2 ** 20),
    localDir: localDir && resolve(localDir),
    tuning: (options as { [TUNING]?: Tuning })[TUNING] ?? {},
  });
  return {
    openMaster,
    maxTaskFailures: call.integer(maxTaskFailures, "maxTaskFailures", 1),
    speculation: call.flag(speculation, "speculation"),
    maxResultBytes: bytesOf(call, "maxResultSize", maxResultSize, 0) || Infinity,
    parallelism: {
      defaultParallelism: call.optionalCount(defaultParallelism) ?? executors,
      isExplicit: defaultParallelism !== undefined,
    },
  };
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
