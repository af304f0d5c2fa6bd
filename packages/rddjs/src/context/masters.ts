import type * as Cluster from "@rddjs/cluster/internal";
import { checkOptions } from "@rddjs/codec/internal";
import type { Checks } from "@rddjs/rdd-core/internal";
import {
  defaultExecutorMemory,
  localMaster,
  planMemory,
  usableCores,
  type Locality,
  type OpenMaster,
} from "@rddjs/runtime/internal";
import { tmpdir } from "node:os";

/**
 * The settings of the cluster masters. Other masters ignore them.
 *
 * @example
 * ```ts
 * const cluster: ClusterOptions = { workers: 8, cores: 4, conf: { "spark.yarn.queue": "research" } };
 * ```
 */
export interface ClusterOptions {
  /** How many workers to ask Spark for, or to expect under `listen://`. 2 by default. */
  workers?: number;
  /** The executors of each worker. By default 1 on Spark, and under `listen://` one for each of the worker's cores. */
  cores?: number;
  /** Passed to `spark-submit` as `--conf`. `"spark.rddjs.waitSeconds"` is how long a job waits with no worker: 120. */
  conf?: Record<string, string | number | boolean>;
  /** The address of this machine at which Spark's nodes reach the driver. By default it is worked out. */
  driverHost?: string;
  /** What workers must know to join, of at least 16 characters. `listen://` needs one; otherwise a fresh one is made. */
  secret?: string;
}

/** Lets the project's own tests force tiny batches, budgets and timeouts. It is no part of the API. */
export type Tuning = Cluster.ClusterSettings["tuning"] & { readonly resumeHintMs?: number };

export interface MasterOptions {
  readonly master: unknown;
  readonly appName: string;
  readonly executorMemory: number | undefined;
  readonly localDir: string | undefined;
  readonly cluster: ClusterOptions | undefined;
  readonly tuning: Tuning;
}

const MAX_LOCAL_EXECUTORS = 1024;
const MASTERS =
  `"local", "local[N]" with N from 1 to ${MAX_LOCAL_EXECUTORS}, "local[*]", "inline", "local-cluster[W,C]", ` +
  `"spark://host:port", "yarn", "k8s://…" or "listen://host:port"`;

function localExecutors(master: unknown): number | undefined {
  if (master === "local" || master === "inline") return 1;
  if (master === "local[*]") return usableCores();
  const count = Number(/^local\[(\d+)\]$/.exec(String(master))?.[1]);
  return count >= 1 && count <= MAX_LOCAL_EXECUTORS ? count : undefined;
}

function checkCluster(call: Checks, options: ClusterOptions = {}): Pick<Cluster.ClusterSettings, keyof ClusterOptions> {
  checkOptions("RDDContext's cluster", options, ["workers", "cores", "conf", "driverHost", "secret"]);
  const { workers, cores, conf = {}, driverHost, secret } = options;
  const isSetting = (value: unknown): boolean => ["string", "number", "boolean"].includes(typeof value);
  // Neither is shown, since both may hold secrets.
  if (secret !== undefined && typeof secret !== "string") call.refuse("cluster.secret must be a string");
  if (typeof conf !== "object" || conf === null || Array.isArray(conf) || !Object.values(conf).every(isSetting)) {
    call.refuse("cluster.conf must be an object of strings, numbers and booleans");
  }
  call.expect(
    driverHost === undefined || (typeof driverHost === "string" && driverHost !== ""),
    "cluster.driverHost",
    "a host name or address",
    driverHost,
  );
  return {
    workers: workers === undefined ? undefined : call.integer(workers, "cluster.workers", 1),
    cores: cores === undefined ? undefined : call.integer(cores, "cluster.cores", 1),
    conf: Object.fromEntries(Object.entries(conf).map(([name, value]) => [name, String(value)])),
    driverHost,
    secret,
  };
}

/** Where executors run, and how many were asked for. */
export function masterOf(
  call: Checks,
  options: MasterOptions,
): { executors: number; localDir: string; locality: Locality; openMaster: OpenMaster } {
  const { master, executorMemory, localDir = tmpdir(), tuning } = options;
  const cluster = checkCluster(call, options.cluster);
  const cores = localExecutors(master);
  if (cores !== undefined) {
    const plan = planMemory(executorMemory ?? defaultExecutorMemory(cores), tuning.operatorBytes);
    const { batchRows } = tuning;
    return {
      executors: cores,
      localDir,
      locality: master === "inline" ? "inline" : "local",
      openMaster: localMaster({ cores, isInline: master === "inline", localDir, memory: plan, batchRows }),
    };
  }

  // TLS takes longer to load than a local job to run.
  const { clusterFor } = require("@rddjs/cluster/internal") as typeof Cluster;
  const found =
    typeof master === "string" ? clusterFor({ ...options, ...cluster, master, driverLocalDir: localDir }) : undefined;
  call.expect(found !== undefined, "master (or RDDJS_MASTER)", MASTERS, master);
  return {
    ...(found as Cluster.Cluster),
    localDir,
    locality: String(master).startsWith("local-cluster") ? "local" : "remote",
  };
}
