import { Client } from "cassandra-driver";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Daemons, freePorts, HOST } from "./daemon";
import { mavenJars } from "./maven";

export interface Cassandra {
  /** Of the keyspace "test". */
  readonly url: string;
  readonly client: Client;
  readonly stop: () => Promise<void>;
}

const VERSION = "5.0.9";
const OPENED = [
  ...[
    "jdk.internal.misc",
    "jdk.internal.ref",
    "sun.nio.ch",
    "java.io",
    "java.nio",
    "java.lang",
    "java.lang.reflect",
  ].map((name) => `java.base/${name}`),
  ...["", ".concurrent", ".concurrent.atomic"].map((name) => `java.base/java.util${name}`),
  "java.rmi/sun.rmi.registry",
  "java.management/com.sun.jmx.remote.security",
  "jdk.management/com.sun.management.internal",
];
const LOGGING = `<configuration><appender name="out" class="ch.qos.logback.core.ConsoleAppender"><encoder><pattern>%level %msg%n</pattern></encoder></appender>
<root level="WARN"><appender-ref ref="out"/></root></configuration>`;

/** Node 1 is the seed. Each node is a data centre of its own, on its own loopback address. */
function startNode(
  daemons: Daemons,
  jars: string,
  node: number,
  [port, storagePort]: number[],
  isSecured: boolean,
): void {
  const host = `127.0.0.${node}`;
  const [settings, logging, place] = ["cassandra.yaml", "logback.xml", "rackdc.properties"].map((name) =>
    join(daemons.folder, `${node}-${name}`),
  );
  const seeds = [
    {
      class_name: "org.apache.cassandra.locator.SimpleSeedProvider",
      parameters: [{ seeds: `${HOST}:${storagePort}` }],
    },
  ];
  // JSON is YAML too.
  writeFileSync(
    settings,
    JSON.stringify(
      {
        num_tokens: 16,
        partitioner: "org.apache.cassandra.dht.Murmur3Partitioner",
        endpoint_snitch: "GossipingPropertyFileSnitch",
        auto_bootstrap: false,
        commitlog_sync: "periodic",
        commitlog_sync_period: "10s",
        seed_provider: seeds,
        listen_address: host,
        rpc_address: host,
        storage_port: storagePort,
        native_transport_port: port,
        authenticator: isSecured ? "PasswordAuthenticator" : "AllowAllAuthenticator",
      },
      null,
      1,
    ),
  );
  writeFileSync(logging, LOGGING);
  writeFileSync(place, `dc=datacenter${node}\nrack=rack1\n`);
  const properties = {
    "cassandra-foreground": "yes",
    "cassandra.config": `file://${settings}`,
    "cassandra.storagedir": join(daemons.folder, `${node}-data`),
    "cassandra-rackdc.properties": `file://${place}`,
    "cassandra.skip_wait_for_gossip_to_settle": 0,
    "cassandra.auth_bcrypt_gensalt_log2_rounds": 4,
    "cassandra.superuser_setup_delay_ms": 0,
    "java.net.preferIPv4Stack": true,
    "logback.configurationFile": logging,
  };
  daemons.start(`cassandra-${node}`, [
    ...["java", "-Xmx1g", "-XX:TieredStopAtLevel=1", `-javaagent:${join(jars, "jamm-0.4.0.jar")}`],
    ...OPENED.map((name) => `--add-opens=${name}=ALL-UNNAMED`),
    ...Object.entries(properties).map(([name, value]) => `-D${name}=${value}`),
    ...["-cp", `${jars}/*`, "org.apache.cassandra.service.CassandraDaemon"],
  ]);
}

/** With several data centres there are no passwords, which only one of the nodes would know. */
export async function startCassandra(dataCenters = 1): Promise<Cassandra> {
  const jars = await mavenJars(`cassandra-${VERSION}`, [`org.apache.cassandra:cassandra-all:${VERSION}`]);
  const daemons = new Daemons();
  const ports = await freePorts(2);
  const [port] = ports;
  const credentials = { username: "cassandra", password: "cassandra" };
  const connect = (node: number): Client =>
    new Client({
      contactPoints: [`127.0.0.${node}`],
      protocolOptions: { port },
      localDataCenter: `datacenter${node}`,
      credentials,
    });
  const replication = "{'class': 'NetworkTopologyStrategy', 'datacenter1': 1}";
  for (let node = 1; node <= dataCenters; node++) {
    startNode(daemons, jars, node, ports, dataCenters === 1);
    // The port opens before the password is known.
    await daemons.untilReady(async () => {
      const trial = connect(node);
      await trial
        .execute(`CREATE KEYSPACE IF NOT EXISTS test WITH replication = ${replication}`)
        .finally(() => trial.shutdown());
      return true;
    });
  }
  const client = connect(1);
  return {
    url: `cassandra://cassandra:cassandra@${HOST}:${port}/test`,
    client,
    stop: () => client.shutdown().finally(() => daemons.stop()),
  };
}
