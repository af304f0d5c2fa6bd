import { join } from "node:path";
import { Daemons, fetchJson, freePorts, HOST } from "./daemon";
import { configureHadoop } from "./hadoop";

export interface Yarn {
  readonly confDirectory: string;
  readonly stagingDirectory: string;
  metrics(): Promise<{ activeNodes: number; appsRunning: number; appsCompleted: number }>;
  stop(): Promise<void>;
}

const ADDRESSES = [
  ...["webapp.", "", "scheduler.", "resource-tracker.", "admin."].map((name) => `yarn.resourcemanager.${name}address`),
  ...["webapp.", "", "localizer."].map((name) => `yarn.nodemanager.${name}address`),
];

/** A ResourceManager, and a NodeManager that runs under `wrapper`. Applications are staged on the local disk. */
export async function startYarn(wrapper: readonly string[]): Promise<Yarn> {
  const daemons = new Daemons();
  const ports = await freePorts(ADDRESSES.length);
  const hadoop = await configureHadoop(daemons.folder, {
    "core-site": { "hadoop.tmp.dir": join(daemons.folder, "data") },
    "yarn-site": {
      ...Object.fromEntries(ADDRESSES.map((name, i) => [name, `${HOST}:${ports[i]}`])),
      "yarn.resourcemanager.hostname": HOST,
      "yarn.nodemanager.hostname": HOST,
      "yarn.nodemanager.log-dirs": join(daemons.folder, "logs"),
      "yarn.nodemanager.resource.memory-mb": 8192,
      "yarn.nodemanager.resource.cpu-vcores": 8,
      "yarn.nodemanager.vmem-check-enabled": false,
      // Without this, no container is ever killed for its memory.
      "yarn.nodemanager.resource.memory.enforced": false,
      "yarn.nodemanager.disk-health-checker.enable": false,
      "yarn.nodemanager.env-whitelist": "JAVA_HOME,PATH,LANG,TMPDIR,SPARK_LOCAL_IP,SPARK_LOCAL_HOSTNAME",
      "yarn.scheduler.minimum-allocation-mb": 128,
    },
    "capacity-scheduler": {
      "yarn.scheduler.capacity.root.queues": "default",
      "yarn.scheduler.capacity.root.default.capacity": 100,
      "yarn.scheduler.capacity.maximum-am-resource-percent": 1,
    },
  });
  const env = { ...hadoop.env, TMPDIR: daemons.folder, SPARK_LOCAL_IP: HOST, SPARK_LOCAL_HOSTNAME: HOST };
  daemons.start("resource-manager", hadoop.command("yarn.server.resourcemanager.ResourceManager"), env);
  daemons.start("node-manager", [...wrapper, ...hadoop.command("yarn.server.nodemanager.NodeManager")], env);
  type Metrics = Awaited<ReturnType<Yarn["metrics"]>>;
  const metrics = async (): Promise<Metrics> =>
    (await fetchJson<{ clusterMetrics: Metrics }>(`http://${HOST}:${ports[0]}/ws/v1/cluster/metrics`)).clusterMetrics;
  await daemons.untilReady(async () => (await metrics()).activeNodes === 1);
  return {
    confDirectory: hadoop.confDirectory,
    stagingDirectory: join(daemons.folder, "staging"),
    metrics,
    stop: () => daemons.stop(),
  };
}
