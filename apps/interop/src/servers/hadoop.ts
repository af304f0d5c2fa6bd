// What Hadoop's daemons have in common.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { javaHome, QUICK_JVM } from "./daemon";
import { mavenJars } from "./maven";

const VERSION = "3.5.0";
// The ResourceManager does not start without the timeline service.
const MODULES = [
  "common",
  "hdfs",
  "hdfs-client",
  "yarn-server-resourcemanager",
  "yarn-server-nodemanager",
  "yarn-server-timelineservice",
];
const LOGGING = `log4j.rootLogger=INFO,out
log4j.appender.out=org.apache.log4j.ConsoleAppender
log4j.appender.out.layout=org.apache.log4j.SimpleLayout
`;

export interface Hadoop {
  /** For HADOOP_CONF_DIR. */
  readonly confDirectory: string;
  readonly env: NodeJS.ProcessEnv;
  /** Runs a class of org.apache.hadoop. */
  command(className: string): string[];
}

function hadoopJars(): Promise<string> {
  return mavenJars(
    `hadoop-${VERSION}`,
    MODULES.map((module) => `org.apache.hadoop:hadoop-${module}:${VERSION}`),
  );
}

type Files = Record<string, Record<string, string | number | boolean>>;

/** `files` has the properties of each configuration file, by its name without ".xml". Gives the folder that holds them. */
export function writeConfiguration(folder: string, files: Files): string {
  const confDirectory = join(folder, "conf");
  mkdirSync(confDirectory);
  writeFileSync(join(confDirectory, "log4j.properties"), LOGGING);
  for (const [file, properties] of Object.entries(files)) {
    const elements = Object.entries(properties).map(
      ([name, value]) => `<property><name>${name}</name><value>${value}</value></property>`,
    );
    writeFileSync(join(confDirectory, `${file}.xml`), `<configuration>\n${elements.join("\n")}\n</configuration>\n`);
  }
  return confDirectory;
}

export async function configureHadoop(folder: string, files: Files): Promise<Hadoop> {
  const confDirectory = writeConfiguration(folder, files);
  const JAVA_HOME = await javaHome();
  const java = [join(JAVA_HOME, "bin/java"), "-Xmx512m", ...QUICK_JVM, "--add-opens=java.base/java.lang=ALL-UNNAMED"];
  const classPath = `${confDirectory}:${await hadoopJars()}/*`;
  return {
    confDirectory,
    env: { ...process.env, JAVA_HOME },
    command: (className) => [...java, "-cp", classPath, `org.apache.hadoop.${className}`],
  };
}
