import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Daemons, freePorts, HOST, QUICK_JVM } from "./daemon";
import { mavenFile } from "./maven";

export interface S3Server {
  readonly port: number;
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  stop(): Promise<void>;
}

/** S3Proxy, which keeps objects in memory and checks signatures. */
export async function startS3(): Promise<S3Server> {
  const jar = await mavenFile("org.gaul:s3proxy:4.1.0:jar:jar-with-dependencies");
  const daemons = new Daemons();
  const [port] = await freePorts(1);
  const [accessKeyId, secretAccessKey] = ["test-access-key", "test-secret-key"];
  const properties = join(daemons.folder, "s3proxy.properties");
  const settings = [
    `s3proxy.endpoint=http://${HOST}:${port}`,
    "s3proxy.authorization=aws-v2-or-v4",
    `s3proxy.identity=${accessKeyId}`,
    `s3proxy.credential=${secretAccessKey}`,
    ...["provider=transient", "identity=none", "credential=none"].map((setting) => `jclouds.${setting}`),
  ];
  writeFileSync(properties, settings.join("\n"));
  const env = { ...process.env, AWS_EC2_METADATA_DISABLED: "true" };
  daemons.start("s3proxy", ["java", "-Xmx1g", ...QUICK_JVM, "-jar", jar, "--properties", properties], env);
  await daemons.untilReady(async () => (await fetch(`http://${HOST}:${port}/healthz`)).ok);
  return { port, accessKeyId, secretAccessKey, stop: () => daemons.stop() };
}
