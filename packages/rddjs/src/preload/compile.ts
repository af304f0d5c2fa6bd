// Compiles each preloaded module to plain JavaScript, so that executors need no loader and a cluster no copy of the
// project. Modules are not bundled: each keeps its own scope and its place in the order of evaluation.
import {
  installation,
  manifestAt,
  notePackage,
  packageFileOf,
  packagesNamedIn,
  PROLOGUE_MARK,
  sender,
  type CompiledModule,
  type Shipment,
} from "@rddjs/closure/internal";
import { RDDError } from "@rddjs/codec/internal";
import type { CompiledPreload } from "@rddjs/runtime/internal";
import type * as Esbuild from "esbuild";
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { formatsOf, programFormat, requiredFormatOf, type Format } from "./formats";
import { describeBuildFailure, esbuild, type ImportGraph } from "./import-graph";
import { packageImportOf, type PackageImport } from "./package-imports";

export type PreloadStep = { readonly name: string } & (
  | { readonly file: string }
  | { readonly specifier: string; readonly importer: string }
  | { readonly shipment: Shipment }
);

const EXTENSIONS = { esm: ".mjs", cjs: ".cjs" };
const NAMED_VARIABLE = /\benv\??\.(\w+)|\benv\["(\w+)"\]|\{([^{}]*)\} = [\w.]*\benv\b/g;

function moduleOf(
  file: string,
  output: string,
  code: CompiledModule["code"],
  imports: Iterable<PackageImport>,
): CompiledModule {
  const roots = new Map([...imports].map(({ name, root }) => [name, root]));
  const packages = [...roots].map(([specifier, root]) => {
    notePackage(root);
    const { name = basename(root), version = "" } = manifestAt(root) ?? {};
    return [specifier, { name, version, root, file: "" }] as const;
  });
  return { file, origin: packageFileOf(file), output, code, packages };
}

/** Names the sources by absolute URL, since the executor's copy is somewhere else. */
function withSourceMap([map, code]: Esbuild.OutputFile[]): string {
  const parsed = JSON.parse(map.text) as { sources: string[] };
  parsed.sources = parsed.sources.map(
    (source) => pathToFileURL(resolve(dirname(map.path), decodeURIComponent(source))).href,
  );
  const inline = Buffer.from(JSON.stringify(parsed)).toString("base64");
  // A directive counts only before any other statement.
  const text = code.text.replace(`${PROLOGUE_MARK}\n"use strict";`, `"use strict";${PROLOGUE_MARK}\n`);
  return `${text}//# sourceMappingURL=data:application/json;base64,${inline}\n`;
}

async function compileFile(
  file: string,
  format: Format,
  graph: ImportGraph,
  outputs: ReadonlyMap<string, string>,
): Promise<CompiledModule> {
  const output = outputs.get(file)!;
  if (file.endsWith(".node")) return moduleOf(file, output, readFileSync(file), []);
  const packages: PackageImport[] = [];
  const redirect = ({ kind, path }: Esbuild.OnResolveArgs): Esbuild.OnResolveResult | undefined => {
    if (kind === "entry-point") return undefined;
    const own = graph.get(file)!.imports.get(path);
    if (own !== undefined) return { path: `../${outputs.get(own)}`, external: true };
    const imported = isBuiltin(path) ? undefined : packageImportOf(path, file);
    if (imported !== undefined) packages.push(imported);
    return path.endsWith(".json") && imported === undefined
      ? undefined
      : { path: imported?.specifier ?? path, external: true };
  };
  const { outputFiles } = await esbuild().build({
    entryPoints: [file],
    outfile: join(dirname(file), "unwritten.js"),
    write: false,
    bundle: true,
    treeShaking: false,
    keepNames: true,
    platform: "node",
    target: `node${process.versions.node}`,
    format,
    define: format === "cjs" ? { "import.meta": "__rddjsMeta" } : {},
    banner: { js: PROLOGUE_MARK },
    sourcemap: "external",
    sourcesContent: false,
    logLevel: "silent",
    plugins: [{ name: "imports", setup: (build): void => build.onResolve({ filter: /./ }, redirect) }],
  });
  const code = withSourceMap(outputFiles!);
  // For a `require` that the module makes for itself.
  if (code.includes("createRequire"))
    for (const { root, specifier } of packagesNamedIn(code, dirname(file))) notePackage(root, specifier);
  return moduleOf(file, output, code, packages);
}

/** A package is preloaded by a module that imports it, in the way that the driver did. */
function importerOf(specifier: string, importer: string, index: number): CompiledModule {
  const imported = packageImportOf(specifier, importer)!;
  const format = requiredFormatOf(imported.required) ?? (imported.required === undefined ? "esm" : programFormat());
  const name = JSON.stringify(imported.specifier);
  const code = format === "esm" ? `import ${name};` : `require(${name});`;
  return moduleOf(`${importer}#${specifier}`, `package-${index}/module${EXTENSIONS[format]}`, code, [imported]);
}

function variablesNamedIn({ code }: CompiledModule): string[] {
  if (typeof code !== "string") return [];
  return [...code.matchAll(NAMED_VARIABLE)].flatMap(
    ([, member, key, pattern]) => member ?? key ?? pattern.match(/\w+/g) ?? [],
  );
}

export async function compilePreload(given: readonly PreloadStep[], graph: ImportGraph): Promise<CompiledPreload> {
  const formats = await formatsOf(graph);
  const outputs = new Map(
    [...formats].map(([file, format], i) => [
      file,
      `${i}/module${file.endsWith(".node") ? ".node" : EXTENSIONS[format]}`,
    ]),
  );
  const modules = await Promise.all(
    [...formats].map(([file, format]) => compileFile(file, format, graph, outputs)),
  ).catch((cause: unknown) => {
    throw new RDDError("INVALID_ARGUMENT", `A module in preload cannot be compiled: ${describeBuildFailure(cause)}.`, {
      cause,
    });
  });
  const steps = given.map(({ name, ...step }, index) => {
    if ("shipment" in step) return { name, bytes: step.shipment.bytes };
    if ("specifier" in step) modules.push(importerOf(step.specifier, step.importer, index));
    return { name, file: "file" in step ? step.file : modules.at(-1)!.file };
  });
  const functions = given.flatMap((step) => ("shipment" in step ? step.shipment : []));
  return {
    program: { compiled: { modules, installation }, steps },
    packages: [...new Set(modules.flatMap(({ packages }) => packages.map(([, { root }]) => root)))],
    variables: [...modules.flatMap(variablesNamedIn), ...functions.flatMap(({ needs }) => needs?.variables ?? [])],
    shipments: functions,
    isSymmetric: functions.length === 0 && [...graph.keys()].every((file) => sender().userModuleAt(file) !== undefined),
  };
}
