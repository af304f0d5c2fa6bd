import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { $ } from "zx";
import { Daemons, freePorts, HOST, javaHome, UNPRIVILEGED } from "./daemon";
import { mavenFile } from "./maven";

export interface SearchServer {
  /** With the password, for Elasticsearch. */
  readonly url: string;
  call<Answer>(method: string, path: string, body?: object): Promise<Answer>;
  stop(): Promise<void>;
}

const VERSIONS = { opensearch: "2.19.6", elasticsearch: "8.19.4" };
const PASSWORD = "test/p@ssword";

export async function startSearch(name: keyof typeof VERSIONS): Promise<SearchServer> {
  const zip = await mavenFile(`org.${name}.distribution.integ-test-zip:${name}:${VERSIONS[name]}:zip`);
  const daemons = new Daemons();
  const [port, transportPort] = await freePorts(2);
  const home = join(daemons.folder, `${name}-${VERSIONS[name]}`);
  const isSecured = name === "elasticsearch";
  await $`unzip -q ${zip} -d ${daemons.folder}`;
  for (const folder of ["tmp", "logs", "plugins"]) mkdirSync(join(home, folder), { recursive: true });
  const settings = {
    "discovery.type": "single-node",
    "network.host": HOST,
    "http.port": port,
    "transport.port": transportPort,
    "cluster.routing.allocation.disk.threshold_enabled": false,
    ...(isSecured && {
      "xpack.security.enabled": true,
      "telemetry.metrics.enabled": false,
      "telemetry.tracing.enabled": false,
    }),
  };
  writeFileSync(
    join(home, `config/${name}.yml`),
    Object.entries(settings)
      .map(([key, value]) => `${key}: ${value}\n`)
      .join(""),
  );
  await daemons.handOver(home);
  const prefix = isSecured ? "ES" : "OPENSEARCH";
  const java = {
    JAVA_HOME: await javaHome(),
    JAVA_OPTS: "-Xms512m -Xmx512m -XX:TieredStopAtLevel=1",
    TMPDIR: join(home, "tmp"),
  };
  const env = {
    ...process.env,
    ...Object.fromEntries(Object.entries(java).map(([key, value]) => [`${prefix}_${key}`, value])),
  };
  if (isSecured) {
    const keystore = [...UNPRIVILEGED, join(home, "bin/elasticsearch-keystore")];
    await $({ cwd: home, env, input: PASSWORD, quiet: true })`${keystore} add -x -f bootstrap.password`;
  }
  daemons.start(name, [...UNPRIVILEGED, join(home, "bin", name)], env);
  const headers = { "content-type": "application/json", authorization: `Basic ${btoa(`elastic:${PASSWORD}`)}` };
  const call = async <Answer>(method: string, path: string, body?: object): Promise<Answer> => {
    const response = await fetch(`http://${HOST}:${port}/${path}`, { method, headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(await response.text());
    return (await response.json()) as Answer;
  };
  await daemons.untilReady(() => call("GET", "_cluster/health?wait_for_status=yellow&timeout=1s").then(() => true));
  const login = isSecured ? `elastic:${encodeURIComponent(PASSWORD)}@` : "";
  return { url: `http://${login}${HOST}:${port}`, call, stop: () => daemons.stop() };
}
