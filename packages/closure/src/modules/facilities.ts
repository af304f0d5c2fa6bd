// The `require`, `import()` and `import.meta` that a file would have, for a function that has left that file.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { ModuleFacilityNode } from "../plan";
import { nodeModule } from "../realm";

type Importer = (specifier: string, options?: object) => Promise<unknown>;

const importers = new Map<string, Importer>();

export function requireFrom(file: string): NodeJS.Require {
  return nodeModule().createRequire(file);
}

export function importFrom(file: string): Importer {
  let importer = importers.get(file);
  if (importer === undefined) {
    // Compiled as a CommonJS module of that name: node:vm can do the same only with an experimental warning.
    const host = new (nodeModule())(file) as NodeJS.Module & { _compile(source: string, file: string): void };
    host._compile("module.exports = (specifier, options) => import(specifier, options);", `${file}.cjs`);
    importers.set(file, (importer = host.exports as Importer));
  }
  return importer;
}

/** Vite rewrites specifiers to start at "/@fs" or at the project's root. */
function withoutViteRoot(specifier: string): string {
  if (typeof specifier !== "string" || !specifier.startsWith("/") || existsSync(specifier)) return specifier;
  const file = specifier.startsWith("/@fs/") ? specifier.slice("/@fs".length) : join(process.cwd(), specifier);
  return existsSync(file) ? pathToFileURL(file).href : specifier;
}

export function facilityOf(facility: ModuleFacilityNode["facility"], file: string): unknown {
  if (facility === "require") return requireFrom(file);
  if (facility === "import") {
    return (specifier: string, options?: object) => importFrom(file)(withoutViteRoot(specifier), options);
  }
  const url = pathToFileURL(file).href;
  const resolve = (specifier: string): string => {
    if (/^(?:\.{0,2}\/|[a-z]+:)/.test(specifier)) return new URL(specifier, url).href;
    if (nodeModule().isBuiltin(specifier)) return `node:${specifier}`;
    return pathToFileURL(requireFrom(file).resolve(specifier)).href;
  };
  return { url, filename: file, dirname: dirname(file), resolve };
}
