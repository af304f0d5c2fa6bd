import { fs, glob, path } from "zx";

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  exports?: unknown;
  files?: string[];
  main?: string;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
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

/** These packages and the public ones that they need, each after those that it needs. */
export function withNeeded(wanted: readonly WorkspacePackage[]): WorkspacePackage[] {
  const all = publicPackages();
  const ordered = new Map<string, WorkspacePackage>();
  const visit = (one: WorkspacePackage): void => {
    if (ordered.has(one.manifest.name)) return;
    const declared = { ...one.manifest.dependencies, ...one.manifest.peerDependencies };
    all.filter(({ manifest }) => manifest.name in declared).forEach(visit);
    ordered.set(one.manifest.name, one);
  };
  wanted.forEach(visit);
  return [...ordered.values()];
}

/** A git URL can install only the root, so that carries them all: the `rddjs` package, and then the others. */
export function facadeAndItsPackages(): WorkspacePackage[] {
  return publicPackages().sort((a, b) => Number(b.manifest.name === "rddjs") - Number(a.manifest.name === "rddjs"));
}

/** The root itself, and those that are used only through a URI. */
const WITHOUT_SUBPATH = ["rddjs", "@rddjs/io-hdfs", "@rddjs/io-s3"];

/** A project cannot import a package inside the root by its name, so the root offers those that it may need as `rddjs/…`. */
export function subpathFolders(): string[] {
  return publicPackages()
    .filter(({ manifest }) => manifest.main !== undefined && !WITHOUT_SUBPATH.includes(manifest.name))
    .map(({ directory }) => path.basename(directory));
}
