// Which files belong to an installed package, so that an executor can load them, and which are the user's own.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { PackageFile } from "../plan";
import { mainGlobal } from "../realm";

export interface Manifest {
  name?: string;
  version?: string;
  dependencies?: object;
  devDependencies?: object;
  optionalDependencies?: object;
  peerDependencies?: object;
}

const manifests = new Map<string, Manifest | undefined>();
const roots = new Map<string, string | undefined>();
const linked = new Map<string, boolean>();
const modulesFolder = `${sep}node_modules${sep}`;

export function manifestAt(folder: string): Manifest | undefined {
  if (!manifests.has(folder)) {
    const file = join(folder, "package.json");
    try {
      manifests.set(folder, existsSync(file) ? (JSON.parse(readFileSync(file, "utf8")) as Manifest) : undefined);
    } catch {
      manifests.set(folder, undefined);
    }
  }
  return manifests.get(folder);
}

/** The root of the package that holds a folder. A package.json with no name only sets the module type. */
export function packageRootOf(folder: string): string | undefined {
  const installedAt = folder.lastIndexOf(modulesFolder);
  if (installedAt >= 0) {
    const prefix = folder.slice(0, installedAt + modulesFolder.length);
    const parts = folder.slice(prefix.length).split(sep);
    // Folders such as .cache and .vite hold the user's own code, compiled.
    return parts[0].startsWith(".") ? undefined : prefix + parts.slice(0, parts[0].startsWith("@") ? 2 : 1).join(sep);
  }
  if (!roots.has(folder)) {
    const parent = dirname(folder);
    roots.set(folder, manifestAt(folder)?.name ? folder : parent === folder ? undefined : packageRootOf(parent));
  }
  return roots.get(folder);
}

/** The real folder of the package that `name` means in a folder, by Node's rules. */
export function findPackage(name: string, from: string): string | undefined {
  for (let folder = from; ; folder = dirname(folder)) {
    const candidate = join(folder, "node_modules", name);
    if (existsSync(candidate)) return realpathSync(candidate);
    if (dirname(folder) === folder) return undefined;
  }
}

/**
 * The folders of a package's installed copies, nearest first. Under pnpm a transitive dependency is visible only
 * from the package that declares it, so the search follows declared dependencies, through those that `enters` admits.
 */
export function* copiesOf(name: string, starts: string[], enters: (root: string) => boolean): Generator<string> {
  const folders = new Set(starts);
  for (const folder of folders) {
    const copy = findPackage(name, folder);
    if (copy !== undefined) yield copy;
    const manifest = manifestAt(packageRootOf(folder) ?? folder);
    const development = starts.includes(folder) ? manifest?.devDependencies : undefined;
    const declared = { ...manifest?.dependencies, ...manifest?.optionalDependencies, ...manifest?.peerDependencies };
    for (const dependency of Object.keys({ ...declared, ...development })) {
      const root = findPackage(dependency, folder);
      if (root !== undefined && enters(root)) folders.add(root);
    }
  }
}

let entry: { file: string | undefined } | undefined;

export function entryScript(): string | undefined {
  if (entry === undefined) {
    const { argv, mainModule } = mainGlobal.process;
    // A launcher such as `rddjs submit` is the main module, and puts the script in argv. There it may lack its extension.
    const file = [argv[1], mainModule?.filename].find((one) => one && existsSync(one) && statSync(one).isFile());
    entry = { file: file && realpathSync(file) };
  }
  return entry.file;
}

/** The folders that the program's own imports start from. */
export function projectFolders(): string[] {
  const script = entryScript();
  return script === undefined ? [process.cwd()] : [process.cwd(), dirname(script)];
}

export function isEnginePackage(root: string): boolean {
  return /^(?:rddjs$|@rddjs\/)/.test(manifestAt(root)?.name ?? "");
}

function isLinked(root: string): boolean {
  let answer = linked.get(root);
  if (answer === undefined) {
    answer = false;
    for (const copy of copiesOf(manifestAt(root)!.name!, projectFolders(), (to) => !to.includes(modulesFolder))) {
      if ((answer = copy === root)) break;
    }
    linked.set(root, answer);
  }
  return answer;
}

/** The root of the installed or linked package that a file is part of; undefined for the user's own code. */
export function installedRootOf(file: string): string | undefined {
  // Executors have no loader for TypeScript, and must never run the user's script again.
  if (!/\.(?:[cm]?js|node)$/.test(file) || file === entryScript()) return undefined;
  const root = packageRootOf(dirname(file));
  if (root === undefined) return undefined;
  const isOwn = projectFolders().some((folder) => packageRootOf(folder) === root);
  if (!isOwn && root.includes(modulesFolder)) return root;
  if (isEnginePackage(root) && file.startsWith(join(root, "dist", sep))) return root;
  return !isOwn && isLinked(root) ? root : undefined;
}

/** Names a file so that another machine can find it. The user's own files are in the nameless package at the cwd. */
export function packageFileOf(file: string): PackageFile {
  const installed = installedRootOf(file);
  const root = installed ?? process.cwd();
  const { name = "", version = "" } = (installed && manifestAt(installed)) || {};
  return { name, version, root, file: relative(root, file).split(sep).join("/") };
}
