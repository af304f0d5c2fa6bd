import { fs, glob, path } from "zx";

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  exports?: unknown;
  files?: string[];
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

export interface WorkspacePackage {
  directory: string;
  manifest: Manifest;
}

export const root = path.resolve(import.meta.dirname, "..");
/** Where the user typed the command. npm runs scripts in the root. */
export const callersDirectory = process.env.INIT_CWD ?? process.cwd();

export function readManifest(directory: string): Manifest {
  return JSON.parse(fs.readFileSync(path.join(directory, "package.json"), "utf8")) as Manifest;
}

export function publicPackages(): WorkspacePackage[] {
  return glob
    .sync("{packages,apps}/*/package.json", { cwd: root, absolute: true })
    .sort()
    .map((file) => ({ directory: path.dirname(file), manifest: readManifest(path.dirname(file)) }))
    .filter(({ manifest }) => !manifest.private);
}

/** A git URL can install only the root, so these optional packages go inside it. */
const OPTIONAL_IN_ROOT = ["@rddjs/cli", "@rddjs/io-hdfs", "@rddjs/io-parquet", "@rddjs/io-s3"];

/** The `rddjs` package, then every workspace package that it needs or that the root carries for it. */
export function facadeAndItsPackages(): WorkspacePackage[] {
  const byName = new Map(publicPackages().map((found) => [found.manifest.name, found]));
  const facade = byName.get("rddjs");
  if (facade === undefined) throw new Error("packages/rddjs is missing.");
  const needed = new Set([facade, ...OPTIONAL_IN_ROOT.map((name) => byName.get(name)!)]);
  for (const { manifest } of needed) {
    for (const name of Object.keys(manifest.dependencies ?? {})) {
      const dependency = byName.get(name);
      if (dependency !== undefined) needed.add(dependency);
    }
  }
  return [...needed];
}
