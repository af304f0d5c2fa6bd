// The `preload` option. Its modules and their imports are found when the context is made, since functions that are
// captured from then on must refer to their exports. They are compiled at the first action (compile.ts).
import { entryScript, installedRootOf, preloadedFiles } from "@rddjs/closure/internal";
import type { Checks } from "@rddjs/rdd-core/internal";
import { shipClosure, type Preload } from "@rddjs/runtime/internal";
import { realpathSync, statSync } from "node:fs";
import { relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type * as Tinyglobby from "tinyglobby";
import { compilePreload, type PreloadStep } from "./compile";
import { importGraphOf } from "./import-graph";
import { packageImportOf } from "./package-imports";

const CODE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$/;
const EXTENSIONS = ["", ".ts", ".tsx", ".mts", ".cts", ".js", ".mjs", ".cjs", "/index.ts", "/index.js"];

/** As in an import, the extension may be left out, or be that of the compiled file. */
function fileAt(path: string): string | undefined {
  const candidates = [...EXTENSIONS.map((extension) => path + extension), path.replace(/\.([cm]?)js$/, ".$1ts")];
  return candidates.find((candidate) => statSync(candidate, { throwIfNoEntry: false })?.isFile());
}

function stepsOf(call: Checks, given: string): PreloadStep[] {
  const moduleStep = (path: string): PreloadStep => {
    const file = realpathSync(path);
    const name = relative(process.cwd(), file);
    if (installedRootOf(file) !== undefined)
      call.refuse(`preload names a file of a package, ${name}. Name the package instead`);
    return { name, file };
  };
  const isBare = !/^[./]|^[a-z]:[\\/]/i.test(given);
  const isFile = statSync(given, { throwIfNoEntry: false })?.isFile();
  if (isBare && !isFile && packageImportOf(given, resolve("index.js")) !== undefined)
    return [{ name: given, specifier: given, importer: resolve("index.js") }];
  const file = fileAt(resolve(given));
  if (file !== undefined) return [moduleStep(file)];
  const { globSync, isDynamicPattern } = require("tinyglobby") as typeof Tinyglobby;
  const isGlob = isDynamicPattern(given);
  const matches = isGlob
    ? globSync(given, { absolute: true, ignore: ["**/node_modules/**"] }).filter((path) => CODE_FILE.test(path))
    : [];
  if (matches.length > 0) return matches.sort().map(moduleStep);
  const problem = isGlob ? "matches no module" : `is no file${isBare ? " and no installed package" : ""}`;
  return call.refuse(`"${given}" in preload ${problem}. Paths start from the working directory, ${process.cwd()}`);
}

export function preloadOf(call: Checks, option: unknown): Preload | undefined {
  if (option === undefined) return undefined;
  call.expect(Array.isArray(option), "preload", "an array of modules and functions", option);
  const given = (option as unknown[]).flatMap((entry): (PreloadStep | (() => unknown))[] => {
    if (typeof entry === "function") return [entry as () => unknown];
    const text = entry instanceof URL ? entry.href : entry;
    call.expect(
      typeof text === "string" && text !== "",
      "each entry of preload",
      "a string, a URL or a function",
      entry,
    );
    if (!/^[a-z][a-z\d+.-]+:/i.test(text as string)) return stepsOf(call, text as string);
    call.expect(/^file:/i.test(text as string), "a URL in preload", "a file: URL", text);
    return stepsOf(call, fileURLToPath(text as string));
  });
  if (given.length === 0) return undefined;

  const named = given.flatMap((step) => (typeof step !== "function" && "file" in step ? step.file : []));
  const script = entryScript() ?? "";
  const remedy = "Executors must not run the job again: move what tasks need into a module of its own";
  if (named.includes(script))
    call.refuse(`preload names the entry script, ${relative(process.cwd(), script)}. ${remedy}`);
  const graph = importGraphOf(call, named);
  if (graph.has(script))
    call.refuse(`a preloaded module imports the entry script, ${relative(process.cwd(), script)}. ${remedy}`);
  const files = new Set(graph.keys());
  for (const file of files) preloadedFiles.add(file);

  const steps = given.map((step) =>
    typeof step === "function"
      ? {
          name: step.name ? `the function ${step.name}` : "a function",
          shipment: shipClosure(step, call.origin, files),
        }
      : step,
  );
  return {
    files,
    site: call.origin.site,
    handles: steps.flatMap((step) => ("shipment" in step ? step.shipment.handles : [])),
    compile: () => compilePreload(steps, graph),
  };
}
