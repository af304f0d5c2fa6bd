// Which packages some shipped code depends on, and so must be the same in an executor as in the driver.
import type { Needs } from "../capture/needs";
import { findPackage, isEnginePackage, manifestAt, packageRootOf, projectFolders } from "../modules/packages";
import { packageModules, sourceOfModule, updateReferences } from "../modules/references";
import type { ModuleSource } from "../plan";
import { patchersOf } from "./builtins";

export interface PackageUse {
  /** A package's root on the driver, or the path of a preloaded module. */
  readonly root: string;
  readonly name: string;
  /** Undefined for a preloaded module. */
  readonly version: string | undefined;
  /** What the code loads of it. None, if it is only reached through something else. */
  readonly entries: ModuleSource[];
  /** Members that it adds to built-ins, and that the code names. */
  readonly patches: string[];
}

/** The dependencies of a package that the program can import too, and so may have set up. */
function sharedDependenciesOf(root: string): string[] {
  const { dependencies, peerDependencies } = manifestAt(root) ?? {};
  const projects = projectFolders().map((folder) => manifestAt(packageRootOf(folder) ?? folder));
  return Object.keys({ ...dependencies, ...peerDependencies })
    .filter((name) => projects.some((project) => name in { ...project?.dependencies, ...project?.devDependencies }))
    .flatMap((name) => findPackage(name, root) ?? []);
}

/** `reached` are the roots of packages that executors load anyway, such as the imports of preloaded modules. */
export function packagesUsedBy(needs: readonly Needs[], reached: readonly string[]): PackageUse[] {
  const uses = new Map<string, PackageUse>();
  const use = (root: string, isPackage = true): PackageUse => {
    const { name = root, version = "" } = (isPackage && manifestAt(root)) || {};
    if (!uses.has(root))
      uses.set(root, { root, name, version: isPackage ? version : undefined, entries: [], patches: [] });
    return uses.get(root)!;
  };
  for (const { modules, sources } of needs) {
    for (const module of modules) {
      if (module.type === "preloaded") use(module.file, false).entries.push(module);
      else if (module.type === "package" && !isEnginePackage(module.root)) use(module.root).entries.push(module);
    }
    for (const [, name] of sources.join().matchAll(/\.\s*([\w$]+)/g))
      for (const root of patchersOf(name)) use(root).patches.push(name);
  }
  const others = needs.flatMap(({ packages }) => packages).filter((root) => !isEnginePackage(root));
  if (uses.size === 0 && others.length === 0) return [];
  updateReferences();
  for (const root of others) {
    const first = packageModules.get(root)?.[0];
    if (first !== undefined && !uses.has(root)) use(root).entries.push(sourceOfModule(first));
  }
  const isSettable = (root: string): boolean => packageModules.has(root) && !isEnginePackage(root);
  if ([...uses.values()].some(({ version }) => version === undefined))
    reached.filter(isSettable).forEach((root) => use(root));
  for (const root of uses.keys())
    sharedDependenciesOf(root)
      .filter(isSettable)
      .forEach((dependency) => use(dependency));
  return [...uses.values()];
}
