// What stands for a package in a fingerprint. An installed one changes only with its version. One that is linked, as in
// a workspace, is edited in place, and rddjs from a git URL keeps its version between commits, so those count by their code.
import { findPackage, manifestAt } from "@rddjs/closure/internal";
import { Digest, digestOf } from "@rddjs/codec/internal";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";

const CODE_FILE = /\.([cm]?js|json|node|wasm)$/;

const isEngine = (root: string): boolean => /^(rddjs$|@rddjs\/)/.test(manifestAt(root)?.name ?? "");

function addCode(digest: Digest, folder: string): void {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (entry.name === "node_modules" || entry.name.startsWith(".")) continue;
    if (entry.isDirectory()) addCode(digest.add(entry.name), path);
    else if (entry.isFile() && CODE_FILE.test(entry.name)) digest.add(entry.name).add(readFileSync(path));
  }
}

export interface PackageDigest {
  readonly digest: string;
  /** Whether it, or a package that it needs, can ask for the running task. */
  readonly usesEngine: boolean;
}

/** For one context, whose executors keep the code that they have loaded. */
export class PackageDigests {
  private readonly own = new Map<string, { digest: string; dependencies: string[] }>();
  private readonly whole = new Map<string, PackageDigest>();

  /** Of a package and all that it depends on. */
  of(root: string): PackageDigest {
    let known = this.whole.get(root);
    if (known !== undefined) return known;
    const roots = new Set([root]);
    for (const next of roots) for (const dependency of this.alone(next).dependencies) roots.add(dependency);
    const digests = Array.from(roots, (one) => this.alone(one).digest);
    this.whole.set(root, (known = { digest: digestOf(digests), usesEngine: [...roots].some(isEngine) }));
    return known;
  }

  private alone(root: string): { digest: string; dependencies: string[] } {
    let known = this.own.get(root);
    if (known !== undefined) return known;
    const { name, version, dependencies, optionalDependencies, peerDependencies } = manifestAt(root) ?? {};
    // pnpm names a patch in the folder.
    const digest = new Digest().add([name, version, /patch_hash=(\w+)/.exec(root)?.[1]]);
    if (isEngine(root)) addCode(digest, join(root, "dist"));
    else if (!root.includes(`${sep}node_modules${sep}`)) addCode(digest, root);
    const names = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }).sort();
    this.own.set(
      root,
      (known = { digest: digest.end(), dependencies: names.flatMap((one) => findPackage(one, root) ?? []) }),
    );
    return known;
  }
}
