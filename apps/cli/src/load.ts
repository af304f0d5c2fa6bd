// Lets this process load TypeScript, and find rddjs from a folder that has not installed it.
import { existsSync } from "node:fs";
import Module, { register } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as TsxCommonJs from "tsx/cjs/api";
import type * as TsxModules from "tsx/esm/api";
import { AS_MODULE, isOwnPackage } from "./hooks";

type Resolver = (request: string, ...rest: unknown[]) => string;

export function installLoaders(): void {
  (require("tsx/cjs/api") as typeof TsxCommonJs).register();
  (require("tsx/esm/api") as typeof TsxModules).register();
  register(pathToFileURL(join(__dirname, "hooks.js")));
  // Node 20 has no public hook for `require`.
  const loader = Module as unknown as { _resolveFilename: Resolver };
  const resolve = loader._resolveFilename.bind(Module);
  loader._resolveFilename = (request, ...rest) => {
    try {
      return resolve(request, ...rest);
    } catch (error) {
      if (!isOwnPackage(request)) throw error;
      return resolve(request, module);
    }
  };
}

/** Runs the script as the program's main module. */
export async function runScript(path: string): Promise<void> {
  const url = pathToFileURL(path).href;
  try {
    if (/\.m[jt]s$/.test(path) || isInModulePackage(path)) await import(url);
    else (Module as unknown as { _load: (...args: unknown[]) => void })._load(path, null, true);
  } catch (error) {
    // Most projects are CommonJS by default, and most jobs await at the top level. Nothing of the script has run yet.
    const message = String((error as Error | undefined)?.message);
    const awaits =
      error instanceof SyntaxError
        ? /^await is only valid/.test(message) && error.stack?.startsWith(path)
        : /Top-level await/.test(message) && message.includes(path);
    if (!awaits) throw error;
    await import(AS_MODULE + url);
  }
}

function isInModulePackage(path: string): boolean {
  if (/\.c[jt]s$/.test(path)) return false;
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    const manifest = join(folder, "package.json");
    if (existsSync(manifest)) return (require(manifest) as { type?: string }).type === "module";
    if (folder === dirname(folder)) return false;
  }
}
