// Finds the web addresses of the NameNodes that a URI means.
import { partsOfUri } from "@rddjs/io/internal";
import { XMLParser } from "fast-xml-parser";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

interface SiteFile {
  configuration?: { property?: { name?: string; value?: string }[] };
}

const DEFAULT_PORTS = { http: 9870, https: 9871 };

function readConfiguration(): (name: string) => string | undefined {
  const { HADOOP_CONF_DIR, HADOOP_HOME } = process.env;
  const folder = HADOOP_CONF_DIR || (HADOOP_HOME ? join(HADOOP_HOME, "etc/hadoop") : "/etc/hadoop/conf");
  const parser = new XMLParser({ parseTagValue: false, isArray: (tag): boolean => tag === "property" });
  const properties = new Map<string | undefined, string | undefined>();
  for (const file of ["core-site.xml", "hdfs-site.xml"].map((name) => join(folder, name)).filter(existsSync)) {
    const { configuration } = parser.parse(readFileSync(file, "utf8")) as SiteFile;
    for (const { name, value } of configuration?.property ?? []) properties.set(name, value);
  }
  return (name) =>
    properties.get(name)?.replace(/\$\{([^}]+)\}/g, (whole, other: string) => properties.get(other) ?? whole);
}

const hostOf = (address: string): string => address.replace(/:\d+$/, "");

/** More than one for a name service with standbys. */
export function nameNodesOf(uri: string): string[] {
  const isWeb = /^webhdfs:/i.test(uri);
  const { RDDJS_WEBHDFS_URL } = process.env;
  if (RDDJS_WEBHDFS_URL && !isWeb) return RDDJS_WEBHDFS_URL.split(",").map((url) => url.trim().replace(/\/+$/, ""));

  const setting = readConfiguration();
  const home = /^hdfs:\/\/([^/]+)/.exec(setting("fs.defaultFS") ?? "")?.[1];
  const authority = partsOfUri(uri).authority || home;
  if (authority === undefined) {
    throw new Error("it names no NameNode, and there is no fs.defaultFS. Name one, or set HADOOP_CONF_DIR");
  }
  const protocol = !isWeb && setting("dfs.http.policy") === "HTTPS_ONLY" ? "https" : "http";
  const key = `dfs.namenode.${protocol}-address`;
  const members = setting(`dfs.ha.namenodes.${authority}`)?.split(",") ?? [];
  const addresses = members.flatMap((member) => setting(`${key}.${authority}.${member.trim()}`) ?? []);
  if (addresses.length > 0) return addresses.map((address) => `${protocol}://${address}`);
  if (isWeb && hostOf(authority) !== authority && authority !== home) return [`http://${authority}`];
  // The configured address is that of the default cluster alone, and may be a wildcard to listen on.
  const isHome = home === undefined || hostOf(home) === hostOf(authority);
  const configured = setting(`${key}.${authority}`) ?? (isHome ? setting(key) : undefined);
  const address =
    configured?.replace(/^0\.0\.0\.0/, hostOf(authority)) ?? `${hostOf(authority)}:${DEFAULT_PORTS[protocol]}`;
  return [`${protocol}://${address}`];
}
