import { findPackage, manifestAt, packageRootOf } from "@rddjs/closure/internal";
import { EXECUTOR_MAIN, newlyUsedPackages } from "@rddjs/runtime/internal";
import { readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import type { Delivery, PackageLink, ShippedPackage, Welcome } from "../wire/protocol";
import { hashOf, pack } from "./archive";

const nameOf = (root: string): string => manifestAt(root)?.name ?? basename(root);

function packagesIn(modules: string): PackageLink[] {
  return readdirSync(modules)
    .filter((name) => !name.startsWith("."))
    .flatMap((name) =>
      name.startsWith("@") ? readdirSync(join(modules, name)).map((inner) => `${name}/${inner}`) : name,
    )
    .map((specifier) => linkTo(specifier, realpathSync(join(modules, specifier))));
}

function linkTo(specifier: string, root: string): PackageLink {
  return { specifier, root, name: nameOf(root) };
}

/** Optional and peer dependencies count where they are installed. */
export function dependenciesOf(root: string): PackageLink[] {
  const { dependencies, optionalDependencies, peerDependencies } = manifestAt(root) ?? {};
  return Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }).flatMap((specifier) => {
    const found = findPackage(specifier, root);
    return found === undefined ? [] : linkTo(specifier, found);
  });
}

/** On the driver: the packages that workers need, which are the executor's and those that functions have used. */
export class Catalogue {
  readonly executorMain: NonNullable<Welcome["executorMain"]>;
  /** It only grows, so each worker is sent the deliveries that it has not had. */
  readonly deliveries: Delivery[] = [];
  private readonly archives = new Map<string, Buffer>();
  private readonly known = new Set<string>();
  private readonly newlyUsed = newlyUsedPackages();

  constructor() {
    const root = packageRootOf(dirname(EXECUTOR_MAIN)) as string;
    this.executorMain = { root, name: nameOf(root), file: relative(root, EXECUTOR_MAIN).replaceAll("\\", "/") };
    this.add([root], []);
  }

  update(): void {
    const used = this.newlyUsed();
    const project = used.flatMap(({ root, specifier }) => (specifier === undefined ? [] : linkTo(specifier, root)));
    if (used.length > 0)
      this.add(
        used.map(({ root }) => root),
        project,
      );
  }

  archive(hash: string): Buffer {
    return this.archives.get(hash) as Buffer;
  }

  private add(roots: string[], project: readonly PackageLink[]): void {
    const packages: ShippedPackage[] = [];
    for (const root of roots) {
      if (this.known.has(root)) continue;
      this.known.add(root);
      const { bytes, nestedModules } = pack(root);
      const hash = hashOf(bytes);
      const dependencies = [...nestedModules.flatMap(packagesIn), ...dependenciesOf(root)];
      this.archives.set(hash, bytes);
      packages.push({ root, name: nameOf(root), hash, dependencies });
      roots.push(...dependencies.map((dependency) => dependency.root));
    }
    this.deliveries.push({ kind: "packages", packages, project });
  }
}
