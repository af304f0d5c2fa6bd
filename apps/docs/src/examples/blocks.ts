import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { packages, published, root } from "../packages.ts";

/** A fenced block of code in the documentation. */
export interface Block {
  file: string;
  /** The line of `file` on which the code starts. */
  line: number;
  code: string;
  /** The package whose exports are in scope, besides those of rddjs. */
  owner: string;
  /** After "```ts server". The interop tests run those, and here they are only compiled. */
  needsServer: boolean;
  /** After "```js", which is for a package's README. Those run only from its tarball, in a process of their own. */
  isJavaScript: boolean;
}

const FENCE = /^[ \t]*```(ts|typescript|js|javascript)\b(.*)\n([^]*?)^[ \t]*```/gm;

export function blocksOfMarkdown(file: string, text: string, owner: string): Block[] {
  const blocks = [...text.matchAll(FENCE)].filter(({ 2: flags }) => flags.trim() !== "project");
  return blocks.map(({ 1: language, 2: flags, 3: code, index }) => {
    const line = text.slice(0, index).split("\n").length + 1;
    return { file, line, code, owner, needsServer: flags.trim() === "server", isJavaScript: language.startsWith("j") };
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

/** The blocks of the README, of docs/, and of each package's README and doc comments, in this checkout or another. */
export function allBlocks(checkout = root): Block[] {
  const read = (path: string, owner: string): Block[] => {
    const blocksOf = path.endsWith(".md") ? blocksOfMarkdown : blocksOfSource;
    return existsSync(path) ? blocksOf(relative(checkout, path), readFileSync(path, "utf8"), owner) : [];
  };
  const inside = (directory: string, name: string): string => join(checkout, relative(root, directory), name);
  const guides = [inside(root, "README.md"), inside(root, "CONTRIBUTING.md"), ...filesIn(inside(root, "docs"), ".md")];
  return [
    ...guides.flatMap((path) => read(path, "rddjs")),
    ...published.flatMap(({ name, directory }) =>
      read(inside(directory, "README.md"), name).filter((block) => !block.isJavaScript),
    ),
    ...packages.flatMap(({ name, directory }) =>
      filesIn(inside(directory, "src"), ".ts").flatMap((path) => read(path, name)),
    ),
  ];
}
