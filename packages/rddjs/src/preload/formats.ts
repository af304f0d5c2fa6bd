// Whether an executor runs a preloaded module as an ES module or as CommonJS. It must do as the driver does, since
// many packages have a build for each, and a plugin that is added to one is missing from the other.
import { entryScript, manifestAt, sender } from "@rddjs/closure/internal";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { types } from "node:util";
import { esbuild, type ImportGraph } from "./import-graph";

export type Format = "esm" | "cjs";

/** Undefined if the driver has not required it. */
export function requiredFormatOf(file: string | undefined): Format | undefined {
  const module = createRequire(__filename).cache[file ?? ""];
  return module && (types.isModuleNamespaceObject(module.exports) ? "esm" : "cjs");
}

export function programFormat(): Format {
  return requiredFormatOf(entryScript()) ?? "esm";
}

function loadedFormatOf(file: string): Format | undefined {
  const module = sender().userModuleAt(file);
  return requiredFormatOf(file) ?? (module && (module.namespace ? "esm" : "cjs"));
}

function declaredFormatOf(file: string): Format | undefined {
  if (/\.[cm][jt]s$/.test(file)) return file.at(-3) === "m" ? "esm" : "cjs";
  let folder = dirname(file);
  while (manifestAt(folder) === undefined && folder !== dirname(folder)) folder = dirname(folder);
  if ((manifestAt(folder) as { type?: string } | undefined)?.type === "module") return "esm";
  const source = readFileSync(file, "utf8");
  return /\b(?:__dirname|__filename|require\()/.test(source) && !source.includes("import.meta") ? "cjs" : undefined;
}

async function awaitsAtTopLevel(file: string): Promise<boolean> {
  return esbuild()
    .build({ entryPoints: [file], write: false, format: "cjs", logLevel: "silent" })
    .then(
      () => false,
      (error: Error) => error.message.includes("Top-level await"),
    );
}

export async function formatsOf(graph: ImportGraph): Promise<Map<string, Format>> {
  const known = [...graph].map(
    ([file, { syntax }]) =>
      [file, syntax === "cjs" ? syntax : (loadedFormatOf(file) ?? declaredFormatOf(file))] as const,
  );
  const open = known.filter(([, format]) => format === undefined).map(([file]) => file);
  const isModule = programFormat() === "esm" || (await Promise.all(open.map(awaitsAtTopLevel))).includes(true);
  return new Map(known.map(([file, format]) => [file, format ?? (isModule ? "esm" : "cjs")]));
}
