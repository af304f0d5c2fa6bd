import { findPackage, installedRootOf, manifestAt, packageRootOf } from "@rddjs/closure/internal";
import { createRequire } from "node:module";
import { dirname, relative, sep } from "node:path";

export interface PackageImport {
  /** As the import names it. */
  readonly name: string;
  readonly root: string;
  /** The import, as plain Node can follow it. */
  readonly specifier: string;
  /** The file that `require` would load, if any. */
  readonly required: string | undefined;
  /** Whether that is the user's own source, as in a workspace package that is not built. */
  readonly isSource: boolean;
}

function tryResolve(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** Undefined unless `specifier` names an installed package. */
export function packageImportOf(specifier: string, importer: string): PackageImport | undefined {
  const name = /^(?:@[^/]+\/)?[^./#][^/]*/.exec(specifier)?.[0];
  if (name === undefined) return undefined;
  // `rddjs submit` serves folders that have not installed rddjs.
  const own =
    name === "rddjs" ? packageRootOf(__dirname) : name.startsWith("@rddjs/") ? findPackage(name, __dirname) : undefined;
  const root = findPackage(name, dirname(importer)) ?? own;
  if (root === undefined) return undefined;
  const required = tryResolve(specifier, importer);
  // Loaders such as tsx let an ES module leave out the extension, as in "dayjs/plugin/utc".
  const needsPath = required !== undefined && specifier !== name && !("exports" in (manifestAt(root) ?? {}));
  return {
    name,
    root,
    specifier: needsPath ? `${name}/${relative(root, required).split(sep).join("/")}` : specifier,
    required,
    isSource: required !== undefined && /\.[cm]?tsx?$/.test(required) && installedRootOf(required) === undefined,
  };
}
