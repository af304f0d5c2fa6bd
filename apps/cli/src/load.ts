// Lets this process load TypeScript, and find rddjs from a folder that has not installed it.
import { existsSync, readFileSync } from "node:fs";
import Module, { register } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import type * as TsxCommonJs from "tsx/cjs/api";
import { AS_MODULE, isOwnPackage } from "./hooks";

type Resolver = (request: string, ...rest: unknown[]) => string;

export async function installLoaders(): Promise<void> {
  (require("tsx/cjs/api") as typeof TsxCommonJs).register();
  (await import("tsx/esm/api")).register();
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

/**
 * Runs the script as the program's main module. Most projects are CommonJS by default and most jobs await at the top
 * level, so a script that can only be an ES module is run as one.
 */
export async function runScript(path: string): Promise<void> {
  const url = pathToFileURL(path).href;
  if (/\.m[jt]s$/.test(path) || isInModulePackage(path)) return void (await import(url));
  if (path.endsWith(".js") && !isCommonJs(path)) return void (await import(AS_MODULE + url));
  try {
    (Module as unknown as { _load: (...args: unknown[]) => void })._load(path, null, true);
  } catch (error) {
    // This comes from compiling the script, so none of it has run yet.
    const message = String((error as Error | undefined)?.message);
    if (!message.includes("Top-level await") || !message.includes(path)) throw error;
    await import(AS_MODULE + url);
  }
}

function isCommonJs(path: string): boolean {
  try {
    return Boolean(compileFunction(readFileSync(path, "utf8").replace(/^#!/, "//")));
  } catch {
    return false;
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
