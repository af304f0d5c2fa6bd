// A link to a file of the repository opens a page that shows it, where TypeDoc would offer a download.
import { readFileSync } from "node:fs";
import { basename, dirname, extname, join, relative } from "node:path";
import type { CommentDisplayPart, ProjectReflection } from "typedoc";
import ts from "typescript";
import { root } from "../packages.ts";
import { addPage, code, fileOf, modulesOf, text } from "./model.ts";

/** By extension. Other files, such as pictures and binary samples, are copied. */
const LANGUAGES = new Map([
  [".ts", "ts"],
  [".mts", "ts"],
  [".js", "js"],
  [".mjs", "js"],
  [".json", "json"],
  [".py", "python"],
  [".scala", "scala"],
  ["", "text"],
]);

export function addSourcePages(project: ProjectReflection): void {
  const guides = [...(project.documents ?? [])];
  const parts = [project, ...modulesOf(project)].flatMap((it) => it.readme ?? []);
  for (const part of [...parts, ...guides.flatMap((it) => it.content)]) {
    if (part.kind !== "relative-link" || part.target === undefined) continue;
    const path = project.files.resolve(part.target, project);
    if (typeof path !== "string") continue;
    if (extname(path) === ".md") throw new Error(`A page links to ${path}. Add it to projectDocuments.`);
    if (!LANGUAGES.has(extname(path))) continue;
    const readme = guides.find((it) => path.startsWith(join(root, fileOf(it)?.replace(/README\.md$/, "") ?? "none")));
    addPage(readme ?? project, basename(path), contentOf(path), path);
  }
}

function contentOf(path: string): CommentDisplayPart[] {
  const file = relative(root, path);
  const show = (one: string): CommentDisplayPart => code(readFileSync(one, "utf8"), LANGUAGES.get(extname(one))!);
  const intro = text(`This is \`${file}\` in the repository.`);
  if (!file.startsWith("apps/examples/")) return [intro, show(path)];
  const run = file.startsWith("apps/examples/src/")
    ? [text(" Run it from the root:"), code(`npm run setup\nnpx tsx ${file}`, "sh")]
    : [];
  const imports = importsOf(path).flatMap((one) => [text(`## ${relative(dirname(path), one)}`), show(one)]);
  return [intro, ...run, show(path), ...imports];
}

/** The files that a program needs beside it. */
function importsOf(path: string): string[] {
  const files = new Set([path]);
  for (const file of files) {
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
      if (fileName.startsWith(".")) files.add(join(dirname(file), fileName.replace(/\.js$/, ".ts")));
    }
  }
  return [...files].slice(1);
}
