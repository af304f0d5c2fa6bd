/** What is asked of Spark. */
export interface Submission {
  readonly master: string;
  readonly appName: string;
  readonly workers: number;
  readonly cores: number;
  readonly executorMemory: number;
  readonly conf: Readonly<Record<string, string>>;
  readonly driverHost: string | undefined;
}

/** The JVM only waits, so it gets little memory and a quick start. */
const JVM_MB = 512;
const SMALL_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
/** For the worker's process, and the JVM's own overhead. */
const SLACK_MB = 512;

export function overheadMb({ cores, executorMemory }: Submission): number {
  return Math.ceil((cores * executorMemory) / 2 ** 20) + SLACK_MB;
}

/** The options of spark-submit. */
export function submitOptions(submission: Submission): string[] {
  const { master, appName, workers, cores, conf, driverHost } = submission;
  const settings: Record<string, string | number> = {
    "spark.app.name": appName,
    "spark.executor.instances": workers,
    "spark.cores.max": workers * cores,
    "spark.executor.cores": cores,
    // Then each Spark executor holds one worker.
    "spark.task.cpus": cores,
    "spark.executor.memory": `${JVM_MB}m`,
    "spark.executor.memoryOverhead": `${overheadMb(submission)}m`,
    "spark.executor.extraJavaOptions": SMALL_JVM,
    "spark.driver.extraJavaOptions": SMALL_JVM,
    // Spark's defaults would end every worker at the fourth loss of one.
    "spark.task.maxFailures": 1_000_000,
    "spark.executor.maxNumFailures": 1_000_000,
    "spark.yarn.max.executor.failures": 1_000_000,
    "spark.scheduler.minRegisteredResourcesRatio": 0,
    ...(driverHost && { "spark.driver.host": driverHost }),
    ...conf,
    "spark.speculation": "false",
    "spark.dynamicAllocation.enabled": "false",
  };
  const pairs = Object.entries(settings).flatMap(([name, value]) => ["--conf", `${name}=${value}`]);
  return ["--master", master, "--deploy-mode", "client", ...pairs, "--class", "Host"];
}
