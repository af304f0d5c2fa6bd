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

export async function startCassandra(): Promise<Cassandra> {
  const jars = await mavenJars(`cassandra-${VERSION}`, [`org.apache.cassandra:cassandra-all:${VERSION}`]);
  const daemons = new Daemons();
  const [port, storagePort] = await freePorts(2);
  const [settings, logging] = ["cassandra.yaml", "logback.xml"].map((name) => join(daemons.folder, name));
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
        endpoint_snitch: "SimpleSnitch",
        commitlog_sync: "periodic",
        commitlog_sync_period: "10s",
        seed_provider: seeds,
        listen_address: HOST,
        rpc_address: HOST,
        storage_port: storagePort,
        native_transport_port: port,
        authenticator: "PasswordAuthenticator",
      },
      null,
      1,
    ),
  );
  writeFileSync(logging, LOGGING);
  const properties = {
    "cassandra-foreground": "yes",
    "cassandra.config": `file://${settings}`,
    "cassandra.storagedir": join(daemons.folder, "data"),
    "cassandra.skip_wait_for_gossip_to_settle": 0,
    "cassandra.superuser_setup_delay_ms": 0,
    "java.net.preferIPv4Stack": true,
    "logback.configurationFile": logging,
  };
  daemons.start("cassandra", [
    ...["java", "-Xmx1g", "-XX:TieredStopAtLevel=1", `-javaagent:${join(jars, "jamm-0.4.0.jar")}`],
    ...OPENED.map((name) => `--add-opens=${name}=ALL-UNNAMED`),
    ...Object.entries(properties).map(([name, value]) => `-D${name}=${value}`),
    ...["-cp", `${jars}/*`, "org.apache.cassandra.service.CassandraDaemon"],
  ]);
  const credentials = { username: "cassandra", password: "cassandra" };
  const connect = (): Client =>
    new Client({ contactPoints: [`${HOST}:${port}`], localDataCenter: "datacenter1", credentials });
  // The port opens before the password is known.
  await daemons.untilReady(async () => {
    const trial = connect();
    await trial
      .execute(
        "CREATE KEYSPACE IF NOT EXISTS test WITH replication = {'class': 'SimpleStrategy', 'replication_factor': 1}",
      )
      .finally(() => trial.shutdown());
    return true;
  });
  const client = connect();
  return {
    url: `cassandra://cassandra:cassandra@${HOST}:${port}/test`,
    client,
    stop: () => client.shutdown().finally(() => daemons.stop()),
  };
}
