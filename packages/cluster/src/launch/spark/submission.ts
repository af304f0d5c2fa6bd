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
/**
 * These follow the site's defaultJavaOptions, whose -Xms may be past our heap. They name no collector, because a JVM
 * that is given two does not start.
 */
const SMALL_JVM = "-XX:TieredStopAtLevel=1 -Xms64m";
/** For the worker's process, and the JVM's own overhead. */
const SLACK_MB = 512;

export function overheadMb({ cores, executorMemory }: Submission): number {
  return Math.ceil((cores * executorMemory) / 2 ** 20) + SLACK_MB;
}

/** The options of spark-submit. */
export function submitOptions(submission: Submission): string[] {
  const { master, appName, workers, cores, conf, driverHost } = submission;
  const afterSmallJvm = (name: string): object => ({ [name]: `${SMALL_JVM} ${conf[name] ?? ""}`.trim() });
  const settings: Record<string, string | number> = {
    "spark.app.name": appName,
    "spark.executor.instances": workers,
    "spark.cores.max": workers * cores,
    "spark.executor.cores": cores,
    // Then each Spark executor holds one worker.
    "spark.task.cpus": cores,
    "spark.executor.memory": `${JVM_MB}m`,
    "spark.executor.memoryOverhead": `${overheadMb(submission)}m`,
    // Spark's defaults would end every worker at the fourth loss of one.
    "spark.task.maxFailures": 1_000_000,
    "spark.executor.maxNumFailures": 1_000_000,
    "spark.yarn.max.executor.failures": 1_000_000,
    "spark.scheduler.minRegisteredResourcesRatio": 0,
    ...(driverHost && { "spark.driver.host": driverHost }),
    ...conf,
    ...afterSmallJvm("spark.executor.extraJavaOptions"),
    ...afterSmallJvm("spark.driver.extraJavaOptions"),
    "spark.speculation": "false",
    "spark.dynamicAllocation.enabled": "false",
  };
  const pairs = Object.entries(settings).flatMap(([name, value]) => ["--conf", `${name}=${value}`]);
  return ["--master", master, "--deploy-mode", "client", ...pairs, "--class", "Host"];
}
