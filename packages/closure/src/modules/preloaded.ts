// The receiving side of `preload`. The driver compiles the user's modules to plain JavaScript, and an executor writes
// each to a folder of its own, beside links to the packages that it imports, so Node loads them with no hooks.
// Across processes a module is named by its path on the driver.
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { PackageFile } from "../plan";
import { importFrom, requireFrom } from "./facilities";
import { locate } from "./locate";
import { noteCopy } from "./preloaded-files";

export interface CompiledModule {
  readonly file: string;
  /** Where `import.meta` and `__dirname` point. */
  readonly origin: PackageFile;
  /** Its path among the compiled modules, by which they import each other. The extension gives its format. */
  readonly output: string;
  readonly code: string | Uint8Array;
  readonly packages: readonly (readonly [specifier: string, target: PackageFile])[];
}

export interface CompiledModules {
  readonly modules: readonly CompiledModule[];
  /** The folder of the sender's copy of this package. */
  readonly installation: string;
}

/** The compiler leaves this on a line of its own, for the statements that tell a module where it is. */
export const PROLOGUE_MARK = "/* rddjs prologue */";

const copies = new Map<string, string>();
/** Set in the driver's process, where copies are a last resort. */
let writeLater: (() => void) | undefined;

function locationPrologue(output: string, file: string): string {
  const [name, folder, url] = [file, dirname(file), pathToFileURL(file).href].map((text) => JSON.stringify(text));
  const meta = `{ url: ${url}, filename: ${name}, dirname: ${folder} }`;
  return output.endsWith(".mjs")
    ? `Object.assign(import.meta, ${meta});`
    : `__filename = ${name}; __dirname = ${folder}; var __rddjsMeta = ${meta};`;
}

function writeCopies({ modules, installation }: CompiledModules, directory: string): void {
  for (const { file, origin, output, code, packages } of modules) {
    const path = join(directory, output);
    mkdirSync(dirname(path), { recursive: true });
    const prologue = locationPrologue(output, locate(origin, installation));
    writeFileSync(path, typeof code === "string" ? code.replace(PROLOGUE_MARK, () => prologue) : code);
    for (const [specifier, target] of packages) {
      const link = join(dirname(path), "node_modules", specifier);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(locate(target, installation), link, "junction");
    }
    copies.set(file, path);
    noteCopy(path, file);
  }
  // So that stacks name the user's files and lines.
  process.setSourceMapsEnabled(true);
}

/** Makes the modules loadable in this process, and loads none. */
export function defineModules(compiled: CompiledModules, directory: string, isDriver: boolean): void {
  if (isDriver) writeLater = (): void => writeCopies(compiled, directory);
  else writeCopies(compiled, directory);
}

/** Gives a module's exports, boxed because they may have a `then`. `loadedAt` finds those that the driver has loaded. */
export async function importPreloaded(
  file: string,
  loadedAt: (file: string) => { exports: unknown } | undefined,
): Promise<[unknown]> {
  const own = copies.size === 0 || writeLater !== undefined ? loadedAt(file) : undefined;
  if (own !== undefined) return [own.exports];
  if (!copies.has(file)) {
    try {
      // The driver's own loader shares the imports that the driver has loaded already.
      if (existsSync(file)) return [await importFrom(__filename)(pathToFileURL(file).href)];
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (writeLater === undefined || !/^ERR_(UNKNOWN_FILE|MODULE_NOT|UNSUPPORTED)/.test(code)) throw error;
    }
    writeLater?.();
  }
  const path = copies.get(file);
  if (path === undefined) throw new Error(`${file} is not preloaded in this context.`);
  return path.endsWith(".mjs") ? [await importFrom(__filename)(pathToFileURL(path).href)] : [requireFrom(path)(path)];
}
