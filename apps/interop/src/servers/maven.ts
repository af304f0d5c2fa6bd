import { readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { $ } from "zx";
import { cached } from "../cache";

const PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1";

/** A cached folder with the jars of these "group:artifact:version" and all that they need. */
export function mavenJars(name: string, artifacts: readonly string[]): Promise<string> {
  const coordinates = (artifact: string): string => {
    const [group, id, version] = artifact.split(":");
    return `<groupId>${group}</groupId><artifactId>${id}</artifactId><version>${version}</version>`;
  };
  return cached(name, (folder) => {
    const pom = join(dirname(folder), "pom.xml");
    const dependencies = artifacts.map((artifact) => `<dependency>${coordinates(artifact)}</dependency>`).join("");
    const project = `${coordinates(`local:${name}:1`)}<packaging>pom</packaging><dependencies>${dependencies}</dependencies>`;
    writeFileSync(pom, `<project><modelVersion>4.0.0</modelVersion>${project}</project>`);
    console.error(`Fetching ${name} with Maven, once.`);
    return $({
      quiet: true,
    })`mvn -B -q -f ${pom} ${PLUGIN}:copy-dependencies -DincludeScope=runtime -DoutputDirectory=${folder}`;
  });
}

/** The cached file of one "group:artifact:version:type[:classifier]". */
export async function mavenFile(artifact: string): Promise<string> {
  const copy = (folder: string): Promise<unknown> =>
    $({ quiet: true })`mvn -B -q ${PLUGIN}:copy -Dartifact=${artifact} -DoutputDirectory=${folder}`;
  const folder = await cached(artifact.split(":").slice(1, 3).join("-"), copy);
  return join(folder, readdirSync(folder)[0]);
}
