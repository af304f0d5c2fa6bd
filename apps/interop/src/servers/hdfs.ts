import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { connect, createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { $ } from "zx";
import { Daemons, fetchJson, freePorts, HOST, type Daemon } from "./daemon";
import { configureHadoop } from "./hadoop";

export interface Hdfs {
  readonly url: string;
  readonly webPort: number;
  readonly dataPort: number;
  readonly confDirectory: string;
  /** Starts a second DataNode, at another loopback address. */
  addDataNode(): Promise<Daemon>;
  stop(): Promise<void>;
}

const SECOND_HOST = "127.0.0.2";
export const BLOCK_BYTES = 2 ** 20;

/** The NameNode knows a DataNode by the address that it calls from. Gives a port whose calls come from the second. */
async function relayFromSecondHost(port: number): Promise<number> {
  const relay = createServer((socket) => {
    pipeline(socket, connect({ host: HOST, port, localAddress: SECOND_HOST }), socket, () => {});
  });
  await once(relay.listen(0, HOST).unref(), "listening");
  return (relay.address() as AddressInfo).port;
}

/** A NameNode and a DataNode, with small blocks and short pages of listings. */
export async function startHdfs(): Promise<Hdfs> {
  const daemons = new Daemons();
  const [rpcPort, webPort, dataPort, ...others] = await freePorts(5);
  const url = `hdfs://${HOST}:${rpcPort}`;
  const hadoop = await configureHadoop(daemons.folder, {
    "core-site": { "fs.defaultFS": url, "hadoop.tmp.dir": join(daemons.folder, "data") },
    "hdfs-site": {
      "dfs.namenode.http-address": `${HOST}:${webPort}`,
      "dfs.datanode.http.address": `${HOST}:${dataPort}`,
      "dfs.datanode.address": `${HOST}:${others[0]}`,
      "dfs.datanode.ipc.address": `${HOST}:${others[1]}`,
      "dfs.datanode.hostname": HOST,
      "dfs.replication": 2,
      "dfs.namenode.redundancy.considerLoad": false,
      "dfs.client.use.datanode.hostname": true,
      "dfs.datanode.use.datanode.hostname": true,
      "dfs.blocksize": BLOCK_BYTES,
      "dfs.ls.limit": 5,
      "dfs.namenode.safemode.extension": 0,
    },
  });
  // The jars have no web applications, and the daemons do not start without their folders.
  for (const name of ["hdfs", "datanode", "static"])
    mkdirSync(join(hadoop.confDirectory, "webapps", name), { recursive: true });
  // Counts are otherwise cached for ten seconds.
  writeFileSync(join(hadoop.confDirectory, "hadoop-metrics2.properties"), "*.period=1");
  const nameNode = hadoop.command("hdfs.server.namenode.NameNode");
  await $({ env: hadoop.env, quiet: true })`${nameNode} -format -nonInteractive`;
  daemons.start("name-node", nameNode, hadoop.env);
  daemons.start("data-node", hadoop.command("hdfs.server.datanode.DataNode"), hadoop.env);
  const state = `http://${HOST}:${webPort}/jmx?qry=Hadoop:service=NameNode,name=FSNamesystemState`;
  const untilLive = (count: number): Promise<void> =>
    daemons.untilReady(
      async () =>
        (await fetchJson<{ beans: { NumLiveDataNodes: number }[] }>(state)).beans[0].NumLiveDataNodes === count,
    );
  await untilLive(1);
  const addDataNode = async (): Promise<Daemon> => {
    const [web, transfer, ipc] = (await freePorts(3)).map((port) => `${SECOND_HOST}:${port}`);
    const settings = {
      hostname: SECOND_HOST,
      "http.address": web,
      address: transfer,
      "ipc.address": ipc,
      "data.dir": join(daemons.folder, "second"),
    };
    const options = Object.entries(settings).map(([name, value]) => `-Ddfs.datanode.${name}=${value}`);
    const relayed = `-Dfs.defaultFS=hdfs://${HOST}:${await relayFromSecondHost(rpcPort)}`;
    const command = [...hadoop.command("hdfs.server.datanode.DataNode"), relayed, ...options];
    const daemon = daemons.start("second-data-node", command, hadoop.env);
    await untilLive(2);
    return daemon;
  };
  return { url, webPort, dataPort, confDirectory: hadoop.confDirectory, addDataNode, stop: () => daemons.stop() };
}
