import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Daemons, freePorts, HOST, QUICK_JVM } from "./daemon";
import { writeConfiguration } from "./hadoop";
import { mavenJars } from "./maven";

export interface HBase {
  readonly url: string;
  /** A command of java/HBaseShell.java. */
  readonly shell: (command: string) => Promise<string>;
  readonly stop: () => Promise<void>;
}

const SHELL = join(import.meta.dirname, "../../java/HBaseShell.java");
const OPENED = [
  "java.nio",
  "sun.nio.ch",
  "java.lang",
  "java.lang.reflect",
  "java.io",
  "java.util",
  "java.util.concurrent",
  "jdk.internal.ref",
  "jdk.internal.misc",
];

/** A master, two region servers and ZooKeeper, in one JVM. */
export async function startHBase(): Promise<HBase> {
  const jars = await mavenJars("hbase-2.6.4", ["org.apache.hbase:hbase-server:2.6.4-hadoop3"]);
  const daemons = new Daemons();
  const [port, zooKeeperPort] = await freePorts(2);
  const conf = writeConfiguration(daemons.folder, {
    "hbase-site": {
      "hbase.tmp.dir": join(daemons.folder, "tmp"),
      "hbase.rootdir": `file://${daemons.folder}/root`,
      "hbase.unsafe.stream.capability.enforce": false,
      "hbase.wal.provider": "filesystem",
      "hbase.zookeeper.quorum": HOST,
      "hbase.zookeeper.property.clientPort": zooKeeperPort,
      "hbase.master.hostname": HOST,
      "hbase.master.ipc.address": HOST,
      "hbase.master.port": port,
      "hbase.master.info.port": -1,
      "hbase.unsafe.regionserver.hostname": HOST,
      "hbase.regionserver.ipc.address": HOST,
      "hbase.regionserver.port": 0,
      "hbase.regionserver.info.port": -1,
    },
  });
  const options = [
    ...["-Xmx1g", ...QUICK_JVM, "-Djava.net.preferIPv4Stack=true", "-cp", `${conf}:${jars}/*`],
    ...OPENED.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
  ];
  const server = daemons.start("hbase", [
    "java",
    ...options,
    "org.apache.hadoop.hbase.master.HMaster",
    "--localRegionServers=2",
    "start",
  ]);
  await daemons.untilReady(async () => server.log().includes("Master has completed initialization"));
  const client = spawn("java", [...options, SHELL], { stdio: ["pipe", "pipe", "ignore"] });
  const lines = createInterface(client.stdout)[Symbol.asyncIterator]();
  const shell = async (command: string): Promise<string> => {
    client.stdin.write(`${command}\n`);
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (line.value.startsWith("answer ")) return line.value.slice("answer ".length);
    }
    throw new Error(`HBase's client failed at "${command}".\n${server.log().slice(-3000)}`);
  };
  return {
    url: `hbase://tester@${HOST}:${port}`,
    shell,
    stop: () => daemons.stop().finally(() => client.kill("SIGKILL")),
  };
}
