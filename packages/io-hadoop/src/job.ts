import { invalidArgument } from "@rddjs/io/internal";
import { existsSync } from "node:fs";
import { resolve } from "node:path";

/**
 * What a Hadoop format needs in order to run.
 *
 * @example
 * ```ts
 * const options: HadoopOptions = { jars: ["lib/*"], conf: { "fs.defaultFS": "hdfs://namenode:8020" } };
 * ```
 */
export interface HadoopOptions {
  /** For a format that reads or writes files. A comma list or glob when reading. */
  path?: string;
  /** Hadoop properties, on top of those in `HADOOP_CONF_DIR`. */
  conf?: Readonly<Record<string, string | number | boolean>>;
  /**
   * The class path: jars, folders of classes, and `folder/*` for all the jars in one. It must hold Hadoop itself,
   * unless `SPARK_HOME` is set.
   */
  jars?: readonly string[];
  /** Flags for the JVM, whose heap is otherwise 512 MB. */
  javaOptions?: readonly string[];
  /** A Java class that implements `java.util.function.Function`, through which each key passes. */
  keyConverter?: string;
  /** As `keyConverter`, for each value. */
  valueConverter?: string;
}

export type Api = "old" | "new";

/** Plain data, for any process. */
export interface HadoopJob {
  readonly operation: string;
  readonly jars: readonly string[];
  readonly javaOptions: readonly string[];
  readonly conf: Readonly<Record<string, string>>;
  /** For the helper itself. */
  readonly settings: Readonly<Record<string, string | number | undefined>>;
}

export const OPTION_NAMES = ["path", "conf", "jars", "javaOptions", "keyConverter", "valueConverter"];

export function jobOf(
  operation: string,
  api: Api,
  [formatOption, format]: [string, unknown],
  options: HadoopOptions,
): HadoopJob {
  const { path, conf = {}, jars = [], javaOptions = [], keyConverter, valueConverter } = options;
  const isText = (value: unknown): value is string => typeof value === "string" && value !== "";
  if (!isText(format)) throw invalidArgument(operation, `${formatOption} must be the full name of a Java class`);
  for (const [name, value] of Object.entries({ path, keyConverter, valueConverter })) {
    if (value !== undefined && !isText(value)) throw invalidArgument(operation, `${name} must be a string`);
  }
  for (const [name, list] of Object.entries({ jars, javaOptions })) {
    if (!Array.isArray(list) || !list.every(isText))
      throw invalidArgument(operation, `${name} must be an array of strings`);
  }
  const isScalar = (value: unknown): boolean => ["string", "number", "boolean"].includes(typeof value);
  if (typeof conf !== "object" || conf === null || !Object.values(conf).every(isScalar)) {
    throw invalidArgument(operation, "conf must be an object of strings, numbers and booleans");
  }
  // Java would pass over it in silence.
  const missing = jars.find((jar) => !existsSync(jar.replace(/\*$/, ".")));
  if (missing !== undefined) throw invalidArgument(operation, `jars names "${missing}", which does not exist`);
  return {
    operation,
    jars: jars.map((jar) => resolve(jar)),
    javaOptions,
    conf: Object.fromEntries(Object.entries(conf).map(([name, value]) => [name, String(value)])),
    settings: { api, format, path, keyConverter, valueConverter },
  };
}

/** Java's messages may quote the configuration. */
export function withoutSecrets(text: string, { conf }: HadoopJob): string {
  const secrets = Object.entries(conf).filter(
    ([name, value]) => value !== "" && /password|secret|token|credential|\.key$/i.test(name),
  );
  return secrets
    .reduce((shown, [, secret]) => shown.replaceAll(secret, "***"), text)
    .replace(/(\/\/[^\s/:@]*:)[^\s@]*@/g, "$1***@")
    .replace(/(password=)[^\s&;]*/gi, "$1***");
}
