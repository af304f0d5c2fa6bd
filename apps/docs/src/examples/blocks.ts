import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { packages, root } from "../packages.ts";

/** A fenced block of TypeScript in the documentation. */
export interface Block {
  file: string;
  /** The line of `file` on which the code starts. */
  line: number;
  code: string;
  /** The package whose exports are in scope, besides those of rddjs. */
  owner: string;
  /** False after "```ts no-run", which is for code that needs a server. That is only compiled. */
  runs: boolean;
}

const FENCE = /^[ \t]*```(?:ts|typescript)\b(.*)\n([^]*?)^[ \t]*```/gm;

export function blocksOfMarkdown(file: string, text: string, owner: string): Block[] {
  return Array.from(text.matchAll(FENCE), ({ 1: flags, 2: code, index }) => {
    const line = text.slice(0, index).split("\n").length + 1;
    return { file, line, code, owner, runs: flags.trim() !== "no-run" };
  });
}

export function blocksOfSource(file: string, text: string, owner: string): Block[] {
  const comments = text.replace(/^[ \t]*\* ?/gm, "");
  if (/^(?:\s*\/\*\* )?@example\b(?!.*\s*```ts\b)/m.test(comments)) {
    throw new Error(`${file} has an @example that does not start with \`\`\`ts, so it would not be checked.`);
  }
  return blocksOfMarkdown(file, comments, owner);
}

function filesIn(directory: string, extension: string): string[] {
  const names = existsSync(directory) ? readdirSync(directory, { recursive: true, encoding: "utf8" }).sort() : [];
  return names.filter((name) => name.endsWith(extension)).map((name) => join(directory, name));
}

/** The blocks of the README, of docs/, and of each package's README and doc comments. */
export function allBlocks(): Block[] {
  const read = (path: string, owner: string): Block[] => {
    const blocksOf = path.endsWith(".md") ? blocksOfMarkdown : blocksOfSource;
    return existsSync(path) ? blocksOf(relative(root, path), readFileSync(path, "utf8"), owner) : [];
  };
  return [
    ...[join(root, "README.md"), ...filesIn(join(root, "docs"), ".md")].flatMap((path) => read(path, "rddjs")),
    ...packages.flatMap(({ name, directory }) =>
      [join(directory, "README.md"), ...filesIn(join(directory, "src"), ".ts")].flatMap((path) => read(path, name)),
    ),
  ];
}
