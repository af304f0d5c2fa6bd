import { closeSync, existsSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const directory = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "rddjs-bench");

/** The path of a generated file, which is written on first use. Change `name` whenever the content changes. */
export function cachedFile(name: string, write: (descriptor: number) => void): string {
  const path = join(directory, name);
  if (existsSync(path)) return path;
  console.error(`Generating ${path}`);
  mkdirSync(directory, { recursive: true });
  const partial = `${path}.${process.pid}.partial`;
  const file = openSync(partial, "w");
  try {
    write(file);
    renameSync(partial, path);
  } finally {
    closeSync(file);
    rmSync(partial, { force: true });
  }
  return path;
}

/** A `cachedFile` of these chunks. */
export function cachedInput(name: string, chunks: () => Iterable<string | Uint8Array>): string {
  return cachedFile(name, (file) => {
    for (const chunk of chunks()) writeFileSync(file, chunk);
  });
}
