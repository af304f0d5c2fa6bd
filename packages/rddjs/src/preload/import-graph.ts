// Finds the user's modules that some modules import, with esbuild, which resolves as tsx does: tsconfig aliases,
// missing extensions, and ".js" for ".ts".
import type { Checks } from "@rddjs/rdd-core/internal";
import type * as Esbuild from "esbuild";
import { isBuiltin } from "node:module";
import { resolve } from "node:path";
import { packageImportOf } from "./package-imports";

export interface UserModule {
  readonly syntax: "esm" | "cjs" | undefined;
  /** The user's modules that it imports, by specifier. */
  readonly imports: ReadonlyMap<string, string>;
}

export type ImportGraph = ReadonlyMap<string, UserModule>;

/** A JSON file becomes part of each module that imports it, and so is not in the graph. */
const JSON_INPUT = /\.json(?: with .*)?$/;

export function esbuild(): typeof Esbuild {
  return require("esbuild") as typeof Esbuild;
}

export function describeBuildFailure(error: unknown): string {
  const { text, location } = (error as Partial<Esbuild.BuildFailure>).errors?.[0] ?? { text: String(error) };
  return `${text.replace(/\.$/, "")}${location ? `, at ${location.file}:${location.line}:${location.column + 1}` : ""}`;
}

function inputsOf(call: Checks, entries: readonly string[]): Esbuild.Metafile["inputs"] {
  try {
    return esbuild().buildSync({
      entryPoints: entries.map((file, i) => ({ in: file, out: String(i) })),
      absWorkingDir: process.cwd(),
      outdir: "unwritten",
      write: false,
      bundle: true,
      metafile: true,
      platform: "node",
      format: "esm",
      packages: "external",
      loader: { ".node": "copy" },
      logLevel: "silent",
    }).metafile.inputs;
  } catch (error) {
    return call.refuse(`a module in preload cannot be compiled: ${describeBuildFailure(error)}`);
  }
}

export function importGraphOf(call: Checks, entries: readonly string[]): ImportGraph {
  const graph = new Map<string, UserModule>();
  for (let pending = [...new Set(entries)]; pending.length > 0;) {
    for (const [path, input] of Object.entries(inputsOf(call, pending))) {
      const file = resolve(path);
      if (JSON_INPUT.test(path)) continue;
      const imports = new Map<string, string>();
      for (const { path: target, original, external } of input.imports) {
        const linked = external && !isBuiltin(target) ? packageImportOf(target, file) : undefined;
        if (linked?.isSource) imports.set(target, linked.required!);
        else if (!external && !JSON_INPUT.test(target)) imports.set(original ?? target, resolve(target));
      }
      graph.set(file, { syntax: input.format, imports });
    }
    const imported = [...graph.values()].flatMap(({ imports }) => [...imports.values()]);
    pending = [...new Set(imported)].filter((file) => !graph.has(file) && !pending.includes(file));
  }
  return graph;
}
