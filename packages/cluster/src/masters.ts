import { RDDError } from "@rddjs/codec/internal";
import { defaultExecutorMemory, type OpenMaster } from "@rddjs/runtime/internal";
import { ClusterMaster, type MasterSettings } from "./driver/cluster-master";
import type { LaunchPlan } from "./driver/launcher";
import { listening } from "./launch/listening";
import { localCluster } from "./launch/local-cluster";
import { onSpark } from "./launch/spark/spark-launcher";
import { parseAddress } from "./wire/address";
import { MIN_SECRET_LENGTH } from "./wire/tls";

/** A context's options, with their types checked. */
export interface ClusterSettings extends Omit<MasterSettings, "patienceSeconds"> {
  readonly master: string;
  readonly appName: string;
  readonly workers: number | undefined;
  readonly conf: Readonly<Record<string, string>>;
  readonly driverHost: string | undefined;
}

export interface Cluster {
  readonly executors: number;
  readonly openMaster: OpenMaster;
}

const WAIT_SETTING = "spark.rddjs.waitSeconds";
/** Nothing is known of the nodes, so this is as modest as Spark's own default. */
const SPARK_EXECUTOR_MEMORY = 2 ** 30;
const MAX_LOCAL_PROCESSES = 1024;

function refuse(problem: string): never {
  throw new RDDError("INVALID_ARGUMENT", `RDDContext: ${problem}.`);
}

/** Undefined if `master` names no kind of cluster. */
export function clusterFor(settings: ClusterSettings): Cluster | undefined {
  const { master, secret, conf, workers = 2, cores = 1 } = settings;
  const patienceSeconds = Number(conf[WAIT_SETTING] ?? 120);
  if (!(patienceSeconds > 0 && patienceSeconds <= 2e6))
    refuse(`"${WAIT_SETTING}" must be a number of seconds, up to 2000000`);
  if (secret !== undefined && secret.length < MIN_SECRET_LENGTH) {
    refuse(
      `cluster.secret must have at least ${MIN_SECRET_LENGTH} characters, such as those of "openssl rand -hex 32"`,
    );
  }
  const cluster = (executors: number, plan: () => LaunchPlan, overrides?: Partial<MasterSettings>): Cluster => ({
    executors,
    openMaster: (listener) => new ClusterMaster(plan(), { ...settings, patienceSeconds, ...overrides }, listener),
  });

  const [count, each] = /^local-cluster\[\s*(\d+)\s*,\s*(\d+)\s*\]$/.exec(master)?.slice(1).map(Number) ?? [];
  if (count * each >= 1 && count * each <= MAX_LOCAL_PROCESSES) {
    const executorMemory = settings.executorMemory ?? defaultExecutorMemory(count * each);
    return cluster(count * each, () => localCluster(count), { cores: each, executorMemory });
  }
  if (master.startsWith("listen://")) {
    const address = parseAddress(master);
    if (!address?.port) refuse(`the master "${master}" must be listen://host:port`);
    if (secret === undefined) refuse("a listen:// master needs cluster.secret, which its workers are given too");
    return cluster(workers * cores, () => listening(address));
  }
  const isStandalone = master.startsWith("spark://") && master.split(",").every((one) => parseAddress(one)?.port);
  if (!isStandalone && master !== "yarn" && !/^k8s:\/\/./.test(master)) return undefined;
  const { executorMemory = SPARK_EXECUTOR_MEMORY } = settings;
  return cluster(workers * cores, () => onSpark({ ...settings, workers, cores, executorMemory }), {
    cores,
    executorMemory,
  });
}
